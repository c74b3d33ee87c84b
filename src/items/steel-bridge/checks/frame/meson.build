engine_sources += files(
  'sw-member-forces.c',
  'sw-system-buckling.c',
  'sw-system-checks.c',
  'sw-system-deflection.c',
  'sw-system-forces.c',
  'sw-system-members.c',
  'sw-system-search.c',
  'sw-system-strength.c',
  'sw-system-uplift.c',
)
