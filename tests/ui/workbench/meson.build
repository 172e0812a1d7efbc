foreach subject : ['call', 'examples', 'export', 'float', 'labels', 'run']
  test(
    subject,
    find_program(subject + '_test.sh'),
    args: c64calc,
    suite: 'workbench',
    protocol: 'tap',
    timeout: 600,
  )
endforeach
