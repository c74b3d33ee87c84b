engine_sources += files(
  'sw-service-checks.c',
  'sw-service-in-frame-check.c',
  'sw-service-rating.c',
  'sw-service-splices.c',
  'sw-service-studs.c',
  'sw-service-trial.c',
  'sw-service-uplift.c',
)
