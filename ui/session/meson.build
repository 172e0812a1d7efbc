session = declare_dependency(
  dependencies: [command, state],
  link_with: static_library(
    'session',
    'app.c',
    'app_options.c',
    'call_log.c',
    'editor.c',
    'frame.c',
    'line_kind.c',
    'session.c',
    'undo.c',
    'unicode.c',
    dependencies: [command, state],
  ),
)
