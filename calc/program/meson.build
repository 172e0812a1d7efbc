# The 6502 program, and the header that describes it.
packed_texts = custom_target(
  input: ['keys.asm', 'causes.asm'],
  output: 'packed_texts.inc',
  command: [find_program('../../scripts/pack_texts'), '@INPUT@'],
  capture: true,
)
assemble = [
  tass,
  '-I', meson.project_source_root() / 'assets',
  '-I', meson.current_build_dir(),
  '-M', '@DEPFILE@',
  '-o', '@OUTPUT@',
]
program_image = custom_target(
  input: 'c64calc.asm',
  output: 'c64calc.image',
  depfile: 'c64calc.image.d',
  depends: packed_texts,
  command: [assemble, '--cbm-prg', '@INPUT@'],
)
packed_image = custom_target(
  input: program_image,
  output: 'c64calc.lz4',
  command: [find_program('lz4'), '-q', '-f', '-l', '-12', '@INPUT@', '@OUTPUT@'],
)
program = custom_target(
  input: ['os/unpack.asm', program_image, packed_image],
  output: 'c64calc.prg',
  depfile: 'c64calc.prg.d',
  command: [assemble, '--cbm-prg', '@INPUT0@'],
)

# Text may be longer than the 6502's 64 KiB.
write_text = [assemble, '--flat', '-Wno-pc-wrap', '@INPUT@']
program_header = custom_target(
  input: 'bindings.asm',
  output: 'program.h',
  depfile: 'program.h.d',
  depends: packed_texts,
  command: write_text,
)

custom_target(
  input: 'memory_map.asm',
  output: 'memory_map.txt',
  depfile: 'memory_map.txt.d',
  depends: packed_texts,
  command: write_text,
  build_by_default: true,
)
