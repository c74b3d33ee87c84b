engine_sources += files(
  'sw-own-panels.c',
  'sw-steel-bridge.c',
)
