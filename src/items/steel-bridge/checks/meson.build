engine_sources += files(
  'sw-check-diaphragms.c',
  'sw-check-place.c',
  'sw-check-range.c',
  'sw-common-checks.c',
  'sw-erection.c',
  'sw-flange-check.c',
  'sw-lean-on.c',
  'sw-shear-check.c',
)
