#!/bin/bash
# Keys as arguments, options, help, and the way to the front ends.
# shellcheck source=tests/ui/cli/harness.sh
. "$(dirname "$0")/harness.sh"

test_arguments_are_one_line() {
    gives 14 '2+3*4'
    gives 14 2 + 3 x 4
    gives 2000 1 000 x 2
    gives 3 sqrt '(9)'
}

test_a_leading_minus_is_no_option() {
    gives 2 -3+5
    gives -3.14159265 -pi
    gives -2.71828183 -e
    gives -2 '-floor(2.5)'
    gives 3 --3
    gives 5 2 - -3
    gives 3.14159265 -- --pi
}

test_errors_and_mistakes_set_the_status() {
    ends_with 1 c64calc 1/0
    printed '?DIVISION BY ZERO'
    refuses "<arguments>:1:5: unknown name 'sqtr'; did you mean 'sqrt'?" 2 + sqtr 9
    printed '?SYNTAX'
    ends_with 1 c64calc '2+2= [5]'
    printed 4
    said '<arguments>:1:6: expected [5], but the display reads [4]'
}

test_a_star_that_the_shell_expanded_is_explained() {
    touch notes.txt
    refuses 'notes.txt is a file' 2 notes.txt 3
}

test_bad_usage_is_explained() {
    refuses 'unknown option --jsno' --jsno 1
    refuses 'unknown option --a\x1B' $'--a\e' 1
    refuses '-f needs a value' -f
    refuses '--json takes no value' --json=yes 1
    refuses '--seed is given twice' --seed 1 --seed 2 rnd
    refuses 'not both' -f - 2+2
    refuses 'test needs a file' test
    refuses 'keys takes no arguments' keys sin
    refuses 'unknown option --json' test --json -
    printed
    for seed in -1 4294967296 1x ''; do
        refuses '--seed needs a whole number from 0 to 4294967295' --seed "$seed" rnd
    done
}

test_any_option_may_come_before_the_command() {
    gives '    {0x81, 0x00, 0x00, 0x00, 0x00}, // 1' --format c float 1
    gives '    {0x81, 0x00, 0x00, 0x00, 0x00}, // 1' --bytes --format=c float 8100000000
    printf '\x00\xC0\x60' >run
    ends_with 0 c64calc --start 0xC000 --cycles --max-cycles 9 run run
    said '6 cycles'
    c64calc --screenshot keys --scale 2 gui --help | grep -F 'Usage: c64calc gui'
    c64calc -h float | grep -F 'Usage: c64calc float'
    c64calc --format c help float | grep -F 'Usage: c64calc float'
}

test_an_options_value_is_never_the_command() {
    echo 6x7 >keys
    gives 42 -f keys
    refuses 'float' --roms float 6x7
}

test_rnd_depends_on_the_seed_alone() {
    gives "$(c64calc rnd)" rnd
    gives "$(c64calc --seed 7 rnd)" rnd --seed=7
    [[ $(c64calc --seed 7 rnd) != "$(c64calc rnd)" ]]
}

test_the_trace_goes_to_standard_error() {
    ends_with 0 c64calc --trace '6*7'
    printed 42
    grep -E '^MULT +[$]BA28 +[$]01=[$]37 +6 7 -> 42 +[0-9]+ cycles$' "$scratch/said"
}

test_the_screen_is_printed_whole() {
    c64calc --screen 111x111 >screen
    (($(wc -l <screen) == 24))
    grep ' 12321 ' screen
}

test_help_and_keys() {
    c64calc --version | grep -E '^c64calc [0-9]+\.[0-9]+\.[0-9]+$'
    c64calc -h | grep '^  test FILE'
    c64calc gui --help | grep -e --scale
    c64calc help | grep '^  test FILE'
    c64calc help gui | grep -e --scale
    c64calc keys | grep -E '^ +sto N +w +Store in register'
}

test_the_man_page_has_every_command_and_option() {
    sed 's/\\-/-/g' "$source_root/docs/c64calc.1" >page
    c64calc --help | grep -oE -e '--[a-z-]+' -e '^  [a-z]+ ' | tr -d ' ' >words
    (($(wc -l <words) > 10))
    while read -r word; do
        grep -E -e "^\.B.*$word" page
    done <words
}

completes() {
    COMP_WORDS=(c64calc "${@:2}")
    COMP_CWORD=$(($# - 1))
    _c64calc c64calc "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    diff <(echo "$1") <(echo "${COMPREPLY[*]}")
}

test_completion() {
    # shellcheck source=ui/cli/completion.bash
    . "$source_root/ui/cli/completion.bash"
    completes test te
    completes 'sq sqrt' 2 sq
    completes 'furlong' 5 km to fur
    completes --json --j
    completes '--scale --screenshot' gui --sc
    completes '' test s
    completes '' -f s
}

# A copy of c64calc, with a stand-in beside it and a link to it from elsewhere.
install_beside() {
    mkdir bin
    cp "$program" bin
    printf '#!/bin/sh\necho %s "$@"\n' "$1" >"bin/$1"
    chmod +x "bin/$1"
    ln -s bin/c64calc link
}

test_gui_starts_the_window_program() {
    install_beside c64calc-gui
    ends_with 0 ./link --seed 3 gui --scale=2 --no-state
    printed 'c64calc-gui --seed 3 --scale 2 --no-state'
    refuses "gui takes only options, not '2'" gui 2
}

test_a_terminal_starts_the_terminal_program() {
    needs script
    install_beside c64calc-tui
    script -qec './link --roms dir --no-state' /dev/null | grep 'c64calc-tui --roms dir --no-state'
}

test_a_missing_window_is_explained() {
    install_beside c64calc-tui
    if [[ -e $C64CALC_BINDIR/c64calc-gui ]]; then
        echo 'a window is installed'
        exit $SKIPPED
    fi
    ends_with 2 ./link gui
    said 'the window was not built'
}

run_tests
