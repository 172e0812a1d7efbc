on_any_images = ['arithmetic', 'domains', 'entry', 'evaluator', 'modes']
on_our_images = ['decimal', 'edges', 'formulas', 'functions']

foreach name : on_any_images + on_our_images
  test(name, c64calc, args: ['test', files(name + '.keys')], suite: 'keys', kwargs: tap)
endforeach

foreach name : on_any_images
  test(
    name + ' with Commodore\'s images',
    find_program('with-commodore'),
    args: [c64calc, files(name + '.keys')],
    suite: 'keys',
    kwargs: tap,
  )
endforeach
