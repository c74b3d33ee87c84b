engine_sources += files(
  'sw-erection.c',
)
