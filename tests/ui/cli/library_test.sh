#!/bin/bash
# The shared library as its users meet it. $CC is the compiler, with the flags that the build needs.
# shellcheck source=tests/ui/cli/harness.sh
. "$(dirname "$0")/harness.sh"

build=$(dirname "$program")/..

code_block() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$source_root/docs/library.md"
}

test_the_example_prints_what_the_manual_shows() {
    needs pkg-config
    code_block c >example.c
    read -ra compiler <<<"$CC"
    # shellcheck disable=SC2162 # pkg-config puts a backslash before a blank in a path
    read -a flags < <(PKG_CONFIG_PATH=$build/meson-uninstalled pkg-config --cflags --libs c64calc)
    "${compiler[@]}" -std=c99 -Wall -Wextra -Werror example.c "${flags[@]}" -o example
    LD_LIBRARY_PATH=$build/calc ./example | diff <(code_block text) -
}

test_only_what_the_header_declares_is_exported() {
    grep -oE 'c64calc_[a-z]+\(' "$source_root/calc/c64calc.h" | tr -d '(' | sort >declared
    nm -D --defined-only --format=just-symbols "$build/calc/libc64calc.so.1" |
        grep -v '^_' | sort | diff declared -
}

run_tests
