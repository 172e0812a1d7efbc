key_files = [
  'arithmetic',
  'decimal',
  'domains',
  'edges',
  'entry',
  'evaluator',
  'formulas',
  'functions',
  'modes',
  'operands',
]

foreach name : key_files
  test(name, c64calc, args: ['test', files(name + '.keys')], suite: 'keys', kwargs: tap)
  test(
    name + ' with Commodore\'s images',
    find_program('with-commodore'),
    args: [c64calc, files(name + '.keys')],
    suite: 'keys',
    kwargs: tap,
  )
endforeach

line_files = [
  'bounds',
  'complex',
  'definitions', 'conversions', 'prelude',
  'derivative',
  'formulas',
  'functions',
  'integral',
  'modes',
  'numbers',
  'order',
  'reading',
  'rpn',
  'series',
  'solve',
]

foreach name : line_files
  test(
    name + ' as lines',
    find_program('lines'),
    args: [c64calc, files(name + '.lines')],
    suite: 'keys',
    kwargs: tap,
  )
endforeach
