engine_sources += files(
  'sw-steel-bridge.c',
)
