state = declare_dependency(
  dependencies: script,
  link_with: static_library(
    'state',
    is_web ? [] : 'folder.c', # the web page has ui/web/storage.c in its place
    'format.c',
    'history.c',
    'merge.c',
    'state_sync.c',
    'tape.c',
    dependencies: script,
  ),
)
