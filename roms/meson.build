# One assembly covers $A000 to $FFFF. The images are its first and last 8 KiB.
rom_space = custom_target(
  input: 'rom.asm',
  output: 'rom.bin',
  depfile: 'rom.d',
  command: [tass, '--nostart', '-M', '@DEPFILE@', '-o', '@OUTPUT@', '@INPUT@'],
)
cut_image = [find_program('dd'), 'if=@INPUT@', 'of=@OUTPUT@', 'bs=8192', 'count=1', 'status=none']

basic_image = custom_target(
  input: rom_space,
  output: 'basic.bin',
  command: [cut_image, 'skip=0'],
  build_by_default: true,
)
kernal_image = custom_target(
  input: rom_space,
  output: 'kernal.bin',
  command: [cut_image, 'skip=2'],
  build_by_default: true,
)

rom_offers = custom_target(
  input: 'offers.asm',
  output: 'offers.h',
  depfile: 'offers.d',
  command: [tass, '--nostart', '-M', '@DEPFILE@', '-o', '@OUTPUT@', '@INPUT@'],
)
