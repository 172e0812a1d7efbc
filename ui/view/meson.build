view = declare_dependency(
  dependencies: input,
  link_with: static_library(
    'view',
    'data_page.c',
    'footer.c',
    'help_page.c',
    'hints.c',
    'inspector_page.c',
    'line_field.c',
    'pane.c',
    'screen_rows.c',
    'sheet.c',
    'table_page.c',
    'tape_page.c',
    'view.c',
    dependencies: input,
  ),
)
