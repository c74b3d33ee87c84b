engine_sources += files(
  'sw-frame-lines.c',
  'sw-framing-unused.c',
  'sw-framing-validate.c',
  'sw-framing.c',
  'sw-girder-layout.c',
  'sw-plan.c',
  'sw-web-panels.c',
)
