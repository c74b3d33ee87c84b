engine_sources += files(
  'sw-bracing-advice.c',
  'sw-bracing.c',
  'sw-bridge-actions.c',
)
