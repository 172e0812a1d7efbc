test(
  'against GNU units',
  find_program('gnu_units_test.sh'),
  args: [c64calc, files('../../../calc/script/units/units.txt')],
  suite: 'units',
  kwargs: tap,
)

test(
  'conversions',
  executable('conversions_test', 'conversions_test.c', dependencies: [support, script]),
  suite: 'units',
  kwargs: tap,
)
