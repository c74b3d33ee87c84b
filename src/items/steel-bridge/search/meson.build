engine_sources += files(
  'sw-bridge-search.c',
)
