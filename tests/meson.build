support = declare_dependency(
  link_with: static_library(
    'sw-test',
    'support/sw-random-bridge.c',
    'support/sw-random-framing.c',
    'support/sw-test.c',
    'support/sw-verdict-test.c',
    'support/sw-wander.c',
    c_args: '-DSW_TEST_FOLDER="@0@"'.format(meson.current_source_dir().replace('\\', '/')),
    dependencies: engine,
    build_by_default: false,
  ),
  include_directories: '.',
  dependencies: engine,
)

test_environment = {
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'PYTHONDONTWRITEBYTECODE': '1',
  'SPANWISE': spanwise.full_path(),
  'SPANWISE_CLI': spanwise_cli.full_path(),
}

foreach name : [
  'beam',
  'bracing',
  'buckling',
  'closed-form-items',
  'current-edition',
  'cases',
  'cross-frames',
  'editing',
  'editing-framing',
  'figures',
  'framing',
  'framing-checks',
  'girder-system',
  'hand-calculations',
  'in-service',
  'project-file',
  'properties',
  'quantity',
  'random-projects',
  'space-frame',
  'sparse',
  'steps',
]
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: support, build_by_default: false),
    protocol: 'tap',
    env: test_environment,
    suite: ['code', 'engine'],
    timeout: 600,
  )
endforeach

subdir('verdicts')

benchmark(
  'engine',
  executable('bench-engine', 'bench-engine.c', dependencies: support, build_by_default: false),
  timeout: 600,
)

bench_system = executable('bench-system', 'bench-system.c', dependencies: support, build_by_default: false)
benchmark('system', bench_system, timeout: 600)

# The rest need an X server, and Debian's own Python, which has the modules that they use.
headless = find_program('support/headless')
python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)
in_window = {
  'sources': files('support/sw-test-app.c'),
  'dependencies': [support, app],
  'build_by_default': false,
}

test_app = executable('test-app', 'test-app.c', kwargs: in_window)
test(
  'app',
  headless,
  args: test_app,
  protocol: 'tap',
  env: test_environment + {'GTK_A11Y': 'none'},
  suite: 'code',
  priority: 1,
  timeout: 900,
)

benchmark('sparse-solver', python, args: [files('bench-sparse-solver.py'), bench_system], timeout: 600)

benchmark(
  'window',
  headless,
  args: executable('bench-window', 'bench-window.c', kwargs: in_window),
  env: {'GTK_A11Y': 'none'},
  timeout: 600,
)

foreach name : ['cli', 'examples', 'golden', 'package']
  test(
    name,
    python,
    args: files('test_@0@.py'.format(name)),
    depends: spanwise_cli,
    protocol: 'tap',
    env: test_environment,
    suite: 'programs',
    timeout: 600,
  )
endforeach

# Those that press keys have the machine to themselves.
foreach name, alone : {'install': false, 'translation': false, 'window': true}
  test(
    name,
    headless,
    args: [python.full_path(), files('test_@0@.py'.format(name))],
    depends: [spanwise, spanwise_cli, compiled_schema, test_app],
    protocol: 'tap',
    env: test_environment + {'SPANWISE_TEST_APP': test_app.full_path()},
    suite: 'programs',
    is_parallel: not alone,
    priority: alone ? 0 : 1,
    timeout: 1200,
  )
endforeach

# These link only in the build that build-aux/fuzz sets up.
foreach name : ['formula', 'project', 'quantity']
  executable(
    'fuzz-' + name,
    'fuzz/fuzz-@0@.c'.format(name),
    dependencies: engine,
    link_args: '-fsanitize=fuzzer',
    build_by_default: false,
  )
endforeach
