configure_file(
  output: 'config.h',
  configuration: {
    'GETTEXT_PACKAGE': '"spanwise"',
    'SW_APPLICATION_ID': '"@0@"'.format(application_id),
    'SW_LOCALEDIR': '"@0@"'.format(get_option('prefix') / get_option('localedir')),
    'SW_SCHEMADIR': '"@0@"'.format(get_option('prefix') / datadir / 'glib-2.0/schemas'),
    'SW_VERSION': '"@0@"'.format(meson.project_version()),
  },
)

engine_sources = []
subdir('core')
subdir('mechanics')
subdir('lrfd')
subdir('items')
subdir('items/composite-section')
subdir('items/concrete-girder')
subdir('items/construction-section')
subdir('items/falsework')
subdir('items/field-splice')
subdir('items/glulam-deck')
subdir('items/overhang-bracket')
subdir('items/retaining-wall')
subdir('items/steel-bridge')
subdir('items/steel-bridge/analysis')
subdir('items/steel-bridge/analysis/frame')
subdir('items/steel-bridge/analysis/line')
subdir('items/steel-bridge/analysis/service')
subdir('items/steel-bridge/checks')
subdir('items/steel-bridge/checks/frame')
subdir('items/steel-bridge/checks/line')
subdir('items/steel-bridge/checks/service')
subdir('items/steel-bridge/coverage')
subdir('items/steel-bridge/design')
subdir('items/steel-bridge/framing')
subdir('items/steel-bridge/input')
subdir('items/steel-bridge/results')
subdir('items/steel-bridge/search')
subdir('items/steel-girder')
subdir('document')
subdir('drawing')
subdir('drawing/items')
subdir('drawing/steel')
subdir('report')

# Everything that needs no display.
includes = include_directories('.', '../resources')
engine = declare_dependency(
  link_with: static_library(
    'spanwise-engine',
    engine_sources,
    include_directories: includes,
    dependencies: engine_dependencies,
  ),
  include_directories: includes,
  dependencies: engine_dependencies,
)

spanwise_cli = executable(
  'spanwise-cli',
  'cli/main.c',
  'cli/sw-meter.c',
  dependencies: engine,
  install: true,
)

app_sources = files(
  'app/forms/sw-field-entry.c',
  'app/forms/sw-field-row.c',
  'app/forms/sw-form.c',
  'app/forms/sw-list-form.c',
  'app/forms/sw-package-form.c',
  'app/forms/sw-picker.c',
  'app/forms/sw-row-grid.c',
  'app/manual/sw-manual.c',
  'app/manual/sw-markdown.c',
  'app/steel/sw-bracing-dialog.c',
  'app/steel/sw-run-menu.c',
  'app/steel/sw-scrubber.c',
  'app/steel/sw-span-spacer.c',
  'app/sw-application.c',
  'app/sw-bindable.c',
  'app/sw-editor.c',
  'app/sw-examples.c',
  'app/sw-file-chooser.c',
  'app/sw-item-model.c',
  'app/sw-new-dialog.c',
  'app/sw-page.c',
  'app/sw-settings.c',
  'app/sw-sidebar.c',
  'app/sw-spot-edit.c',
  'app/sw-spot-popover.c',
  'app/sw-start-page.c',
  'app/sw-text-properties.c',
  'app/sw-verdict-bar.c',
  'app/sw-widgets.c',
  'app/sw-window-export.c',
  'app/sw-window-file.c',
  'app/sw-window.c',
  'app/views/sw-checks-view.c',
  'app/views/sw-figure-sampler.c',
  'app/views/sw-figure-view-girders.c',
  'app/views/sw-figure-view-input.c',
  'app/views/sw-figure-view.c',
  'app/views/sw-note-dialog.c',
  'app/views/sw-package-view.c',
  'app/views/sw-sheet-view.c',
  'app/views/sw-stray-marks.c',
  'app/views/sw-topic-row.c',
  'app/views/sw-topic.c',
)

app_dependencies = [
  engine,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('md4c', include_type: 'system'),
]
app = declare_dependency(
  link_whole: static_library(
    'spanwise-app',
    app_sources,
    app_resources,
    dependencies: app_dependencies,
  ),
  dependencies: app_dependencies,
)

spanwise = executable(
  'spanwise',
  'app/main.c',
  dependencies: app,
  install: true,
  win_subsystem: 'windows',
)

# Beside the program, so that it has its settings before it is installed.
compiled_schema = custom_target(
  output: 'gschemas.compiled',
  command: [
    find_program('glib-compile-schemas'),
    '--strict',
    '--targetdir=@OUTDIR@',
    meson.project_source_root() / 'resources',
  ],
  depend_files: schema,
  build_by_default: true,
)
