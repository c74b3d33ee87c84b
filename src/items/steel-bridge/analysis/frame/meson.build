engine_sources += files(
  'sw-system-loads.c',
  'sw-system-mesh.c',
  'sw-system-trace.c',
)
