engine_sources += files(
  'sw-system-report.c',
)
