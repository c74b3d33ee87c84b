engine_sources += files(
  'sw-bridge-input.c',
  'sw-bridge-validate.c',
  'sw-cross-frames.c',
  'sw-erection-input.c',
  'sw-framing-input.c',
)
