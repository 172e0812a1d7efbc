#!/bin/bash
# C programs, built with cc65's own library, print the same on both pairs of images.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

all_tests_need cl65

# run_c NAME OPTION...: the sources are not named *.c, which the host's linters would take.
run_c() {
    cp "$source_root/tests/ui/workbench/cc65/$1.cc65" "$1.c"
    cl65 -t c64 -O -o test.prg "$1.c"
    ends_with 0 c64calc run test.prg "${@:2}"
    said_nothing
}

check_programs() {
    local lines=() row
    for row in {1..30}; do
        lines+=("$(printf '%2d squared is %-4d:%04X' "$row" $((row * row)) $((row * 1000)))")
    done
    run_c report "$@"
    printed 'Hello, World!' "${lines[@]}" 'To stderr' 'There is no drive'

    lines=()
    for row in {0..30}; do lines+=('Term? '); done
    run_c questions "$@" < <(echo 'Ada, Countess of Lovelace' && seq 30 -1 0)
    printed 'Name? ' 'Hello, Ada, Countess of Lovelace' "${lines[@]}" 'Sum: 465'

    run_c stopwatch "$@"
    printed '150 frames take 3 seconds'

    run_c form --screen "$@" <<<$'a+B\nz'
    lines=('' '' '     40 by 25' "$(printf %40s Wrap)" ped '' 'Keys: a+B then z at 9,6')
    for row in {8..25}; do lines+=(''); done
    printed "${lines[@]}"
}

test_the_programs_print_what_they_should() {
    check_programs
}

test_the_programs_print_the_same_on_commodores_images() {
    needs_commodore
    check_programs --roms "$C64CALC_ROMS"
}

run_tests
