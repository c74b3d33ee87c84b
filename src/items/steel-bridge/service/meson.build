engine_sources += files(
  'sw-service-report.c',
)
