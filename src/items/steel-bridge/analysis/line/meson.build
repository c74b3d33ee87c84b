engine_sources += files(
  'sw-flange-model.c',
  'sw-girder-trace.c',
  'sw-line-demands.c',
  'sw-line-girder.c',
)
