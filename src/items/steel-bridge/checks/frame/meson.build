engine_sources += files(
  'sw-system-buckling.c',
  'sw-system-checks.c',
  'sw-system-members.c',
  'sw-system-search.c',
  'sw-system-uplift.c',
)
