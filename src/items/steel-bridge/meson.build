engine_sources += files(
  'sw-bracing-advice.c',
  'sw-bracing.c',
  'sw-bridge-actions.c',
  'sw-bridge-analysis.c',
  'sw-bridge-diagram.c',
  'sw-bridge-notes.c',
  'sw-bridge-tables.c',
  'sw-own-panels.c',
  'sw-steel-bridge.c',
)
