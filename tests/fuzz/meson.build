# CC=clang meson setup fuzzing -Dfuzz=true -Db_sanitize=address,undefined -Db_lundef=false
# ninja -C fuzzing && mkdir -p fuzzing/corpus
# fuzzing/tests/fuzz/fuzz_script -dict=tests/fuzz/script.dict fuzzing/corpus tests/keys
# fuzzing/tests/fuzz/fuzz_column -dict=tests/fuzz/script.dict fuzzing/corpus
# fuzzing/tests/fuzz/fuzz_prg fuzzing/corpus
fuzzers = {
  'column': {'sources': 'column.c', 'dependencies': app},
  'prg': {'sources': ['prg.c', workbench_runner_sources], 'dependencies': calc},
  'script': {'sources': 'script.c', 'dependencies': script},
}

foreach name, parts : fuzzers
  if get_option('fuzz')
    executable('fuzz_' + name, link_args: '-fsanitize=fuzzer', kwargs: parts)
  else
    # Still compiled, so that it keeps up with the code.
    static_library('fuzz_' + name, kwargs: parts)
  endif
endforeach
