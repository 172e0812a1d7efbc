view = declare_dependency(
  dependencies: session,
  link_with: static_library(
    'view',
    'footer.c',
    'help_page.c',
    'hints.c',
    'inspector_page.c',
    'pane.c',
    'screen_rows.c',
    'sheet.c',
    'tape_page.c',
    'view.c',
    dependencies: session,
  ),
)
