project(
  'spanwise',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'warning_level=3', 'buildtype=release'],
)

application_id = 'io.github.spanwise.Spanwise'
cc = meson.get_compiler('c')

add_project_arguments(
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wshadow',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wno-unused-parameter',
    '-Wno-overlength-strings',
    # The same input gives the same numbers on every processor.
    '-ffp-contract=off',
    '-fno-math-errno',
  ),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  '-DG_LOG_DOMAIN="Spanwise"',
  language: 'c',
)
# gcc's "undefined" leaves this check out.
if get_option('b_sanitize').contains('undefined')
  add_project_arguments('-fsanitize=float-cast-overflow', language: 'c')
endif

engine_dependencies = [
  cc.find_library('m', required: false),
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('lapacke', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('json-glib-1.0', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
  dependency('cairo-pdf', include_type: 'system'),
  dependency('xlsxwriter', include_type: 'system'),
]

subdir('resources')
subdir('src')
subdir('po')
subdir('tests')

foreach name : ['describe-inputs', 'describe-provisions']
  executable(name, 'build-aux/@0@.c'.format(name), dependencies: engine, build_by_default: false)
endforeach
