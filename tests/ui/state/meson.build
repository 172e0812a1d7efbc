samples = [
  '-DSAMPLES="@0@"'.format(meson.current_source_dir() / 'state-version-'),
  '-DWRITTEN_BY="@0@"'.format(meson.current_source_dir() / 'written-by-'),
]

foreach subject : ['format', 'released', 'saving']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: user, c_args: samples),
    suite: 'ui',
    kwargs: tap,
  )
endforeach
