foreach name : ['functions', 'line_stream', 'mistakes', 'reader', 'reading_back', 'runner', 'trees']
  test(
    name,
    executable(name + '_test', name + '_test.c', dependencies: [support, script]),
    suite: 'script',
    kwargs: tap,
  )
endforeach
