engine_sources += files(
  'sw-search-states.c',
  'sw-worst.c',
)
