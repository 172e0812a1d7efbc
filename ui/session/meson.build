session = declare_dependency(
  dependencies: [command, state],
  link_with: static_library(
    'session',
    'app.c',
    'app_options.c',
    'app_pages.c',
    'call_log.c',
    'data_edits.c',
    'frame.c',
    'results.c',
    'session.c',
    'table_text.c',
    'trial.c',
    'undo.c',
    'unicode.c',
    dependencies: [command, state],
  ),
)
