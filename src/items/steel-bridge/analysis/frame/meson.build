engine_sources += files(
  'sw-system-coping.c',
  'sw-system-loads.c',
  'sw-system-mesh.c',
  'sw-system-trace.c',
  'sw-system.c',
)
