engine_sources += files(
  'sw-girder-layout.c',
  'sw-web-panels.c',
)
