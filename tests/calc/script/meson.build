foreach name : ['line_stream', 'mistakes', 'reader', 'runner']
  test(
    name,
    executable(name + '_test', name + '_test.c', dependencies: [support, script]),
    suite: 'script',
    kwargs: tap,
  )
endforeach
