engine_sources += files(
  'sw-bridge-state.c',
  'sw-coping.c',
)
