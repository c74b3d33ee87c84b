engine_sources += files(
  'sw-bridge-analysis.c',
  'sw-bridge-diagram.c',
  'sw-bridge-notes.c',
  'sw-bridge-tables.c',
  'sw-line-report.c',
  'sw-plan-note.c',
  'sw-roles.c',
  'sw-service-report.c',
  'sw-system-report.c',
  'sw-system-tables.c',
)
