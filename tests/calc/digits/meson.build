answers = declare_dependency(
  link_with: static_library('answers', 'answers.c', 'functions.c', 'numbers.c', dependencies: typist),
  dependencies: typist,
)

foreach subject : ['accuracy', 'arithmetic', 'cycles', 'random', 'textbook', 'whole_numbers']
  test(
    subject,
    executable(subject + '_test', subject + '_test.c', dependencies: answers),
    suite: 'digits',
    kwargs: tap,
  )
endforeach
