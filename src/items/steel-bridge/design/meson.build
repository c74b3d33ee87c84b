engine_sources += files(
  'sw-brace-sites.c',
  'sw-brace-trial.c',
  'sw-bracing-advice.c',
  'sw-bracing-summary.c',
  'sw-bracing.c',
  'sw-bridge-actions.c',
)
