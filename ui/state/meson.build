state = declare_dependency(
  dependencies: script,
  link_with: static_library(
    'state',
    'folder.c',
    'format.c',
    'history.c',
    'merge.c',
    'state_sync.c',
    'tape.c',
    dependencies: script,
  ),
)
