engine_sources += files(
  'sw-dead-frame.c',
  'sw-system-coping.c',
  'sw-system-deck.c',
  'sw-system-findings.c',
  'sw-system-gauge.c',
  'sw-system-loads.c',
  'sw-system-mesh.c',
  'sw-system-sweep.c',
  'sw-system-trace.c',
  'sw-system.c',
)
