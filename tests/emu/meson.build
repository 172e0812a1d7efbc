bare_machine = static_library('bare_machine', 'bare.c', dependencies: support)

foreach subject : ['boot', 'cia', 'cpu', 'cpu_fast', 'machine', 'pla', 'prg', 'rom_set', 'video']
  test(
    subject,
    executable(
      subject + '_test',
      subject + '_test.c',
      c_args: '-DCPU_VECTORS="@0@"'.format(meson.current_source_dir() / 'cpu_vectors.txt'),
      link_with: bare_machine,
      dependencies: support,
    ),
    suite: 'emu',
    kwargs: tap,
  )
endforeach

executable('choose_superinstructions', 'choose_superinstructions.c', dependencies: [script, support])
