#!/bin/bash
# The programs in docs/examples, on more inputs than the manual shows.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

roms=()

# run_example NAME [SED-SCRIPT]
run_example() {
    sed "${2:-}" "$source_root/docs/examples/$1.asm" | assemble
    ends_with 0 c64calc run "${roms[@]}" test.prg
}

# is_near LINE FORMULA SCALE: the number on that line is the formula's value, within 3E-8 * SCALE.
is_near() {
    cat "$scratch/printed"
    awk "NR == $1 { wanted = $2; error = \$(NF - 3) - wanted; is_near = error ^ 2 <= 1e-15 * ($3) ^ 2 }
         END { exit !is_near }" "$scratch/printed"
}

check_examples() {
    run_example arithmetic
    printed '7 + 4 = 11' '7 - 4 = 3' '7 * 4 = 28' '7 / 4 = 1.75'
    run_example conversions
    printed 'TEXT    -1.5E-03' 'INT8    -100' 'UINT8    200' 'INT16   -30000' 'UINT16   60000' \
        'UINT24   16000000' 'INT32   -123456789'
    run_example errors
    printed '1 / 8     .125' '1 / 0     ERROR 20' 'EXP(100)  ERROR 15' 'LOG(-1)   ERROR 14'
    run_example degrees
    printed 'ALL PASS'
    for x in 0 1 1.99 2 3.99 0.3 1e-37 1e38; do
        run_example newton "/#timed/s/2\$/$x/"
        is_near 1 "sqrt($x)" wanted
    done
    for n in 0 1 2 13 128 255; do
        run_example squaring "s/^TIMES.*/TIMES = $n/; /#timed/s/3\$/-1.25/; /POWER  /d"
        is_near 1 "(-1.25) ^ $n" '4 * wanted'
    done
    for x in 1 0.5 0.999 1.5 10 80 1e-30; do
        run_example shift_add "/#timed/s/10\$/$x/; /#timed/s/2.5\$/-$x/"
        is_near 1 "log($x)" '1 + wanted ^ 2 / 50'
        is_near 3 "exp(-$x)" 'wanted'
    done
}

test_the_examples_are_right() {
    check_examples
}

test_the_examples_are_right_on_commodores_images() {
    needs_commodore
    roms=(--roms "$C64CALC_ROMS")
    check_examples
}

run_tests
