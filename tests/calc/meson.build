typist = declare_dependency(
  link_with: static_library('typist', 'plot_cost.c', 'typist.c', dependencies: [calc, support]),
  dependencies: [calc, support],
)

subdir('program')
subdir('driver')
subdir('script')

test(
  'library',
  executable('c64calc_test', 'c64calc_test.c', link_with: libc64calc, dependencies: support),
  suite: 'calc',
  kwargs: tap,
)

subdir('digits')
subdir('units')
subdir('complex')
subdir('prelude')
