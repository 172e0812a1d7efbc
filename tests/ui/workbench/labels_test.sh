#!/bin/bash
# c64calc float --format: whatever a value's text holds, it stays in its comment.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

# shellcheck disable=SC1003 # The backslashes are meant.
values=('1 ＃ half\' '2 ＃ \ ' '3 ＃ what??/' '4 ＃ /* "' $'5 ＃ \e[2J' '6 ＃ { :' 7)

# holds_the_values FILE
holds_the_values() {
    diff <(c64calc float "${values[@]}" | tr -d ' \n') \
        <(od -An -v -tx1 "$1" | tr -d ' \n' | tr a-f A-F)
}

test_c_keeps_every_row() {
    {
        echo '#include <stdio.h>'
        echo 'unsigned char table[][5] = {'
        c64calc float --format c --explain "${values[@]}"
        echo '}; int main(void) { return !fwrite(table, sizeof table, 1, stdout); }'
    } >table.c
    "${CC:-cc}" -std=c11 -Wall -Werror -o table table.c
    ./table >bytes
    holds_the_values bytes
}

test_ca65_keeps_every_row_with_line_continuations() {
    needs cl65
    { echo '.linecont +' && c64calc float --format ca65 "${values[@]}"; } >table.s
    cl65 -t none -o bytes table.s
    holds_the_values bytes
}

test_64tass_keeps_every_row() {
    c64calc float --format 64tass "${values[@]}" >table.asm
    64tass --quiet --nostart -o bytes table.asm
    holds_the_values bytes
}

run_tests
