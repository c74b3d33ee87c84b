engine_sources += files(
  'sw-system-buckling.c',
  'sw-system-members.c',
  'sw-system-search.c',
  'sw-system-uplift.c',
  'sw-system.c',
)
