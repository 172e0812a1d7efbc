picture = declare_dependency(
  dependencies: session,
  link_with: static_library('picture', 'layout.c', 'picture.c', dependencies: session),
)
