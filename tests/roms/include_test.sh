#!/usr/bin/env bash
# What the assembler makes of c64float.inc. include.asm holds checks of its own.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/support/tap.sh
. "$here/../support/tap.sh"

assemble() {
    64tass --quiet --no-output -I "$here/../../roms" "$@" "$here/include.asm"
}

test_it_assembles_without_regard_to_case() {
    assemble
}

test_only_a_number_too_large_is_refused() {
    assemble -D SCALE=1.7e38
    assemble -D SCALE=1.8e38 2>said && return 1
    grep 'error: too large for a float: 1.8e+38' said
    [[ $(grep -c 'error:' said) == 1 ]]
}

run_tests
