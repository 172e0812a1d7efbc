support = declare_dependency(
  link_with: static_library(
    'support',
    'commodore.c',
    'formulas.c',
    'random.c',
    dependencies: [emu, cmocka, libm],
  ),
  dependencies: [emu, cmocka, libm],
)

# Meson then counts each cmocka case, and shows the skipped ones.
tap = {'protocol': 'tap', 'env': ['CMOCKA_MESSAGE_OUTPUT=TAP'], 'timeout': 600}
