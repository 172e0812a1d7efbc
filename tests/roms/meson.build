rom_folder = meson.project_build_root() / 'roms'
rom_images = [basic_image, kernal_image]

# Calling and judging any pair of images. The benchmark uses it too.
rom_judge = declare_dependency(
  link_with: static_library(
    'rom_judge',
    'harness.c',
    'judge.c',
    'workloads.c',
    dependencies: [support, floats],
  ),
  dependencies: [support, floats],
)
rom_fixture = static_library(
  'rom_fixture',
  'fixture.c',
  c_args: '-DROM_FOLDER="@0@"'.format(rom_folder),
  dependencies: rom_judge,
)

include_program = custom_target(
  input: 'include.asm',
  output: 'include.prg',
  depend_files: '../../roms/c64float.inc',
  command: [tass, '-o', '@OUTPUT@', '@INPUT@'],
)

subjects = ['accuracy', 'functions', 'include', 'interface', 'libraries', 'text']
subjects += ['basic', 'files', 'kernal', 'screen']
foreach subject : subjects
  test(
    subject,
    executable(
      subject + '_test',
      subject + '_test.c',
      c_args: '-DINCLUDE_PROGRAM="@0@"'.format(include_program.full_path()),
      link_with: rom_fixture,
      dependencies: rom_judge,
    ),
    depends: [rom_images, include_program],
    suite: 'roms',
    kwargs: tap,
  )
endforeach

test('include, assembled', find_program('include_test.sh'), protocol: 'tap', suite: 'roms')
