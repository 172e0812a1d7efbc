#!/bin/bash
# Scripts from files and pipes, JSON, TAP, and input or output that fails.
# shellcheck source=tests/ui/cli/harness.sh
. "$(dirname "$0")/harness.sh"

test_a_script_gives_a_result_a_line() {
    printf '# prices\n\n6*7 # comment\n/4\n' >script
    ends_with 0 c64calc -f script
    printed 42 10.5
    ends_with 0 c64calc <script
    printed 42 10.5
    ends_with 0 c64calc -f /dev/null
    printed
    [[ ! -e $XDG_STATE_HOME ]]
}

test_a_script_goes_on_and_the_worst_status_stays() {
    printf '2\r\n\r\n√4 + foo\r\n1/0\r\n*3\r\n' >script
    refuses "script:3:6: unknown name 'foo'" -f script
    printed 2 '?SYNTAX' '?DIVISION BY ZERO' 6
    ends_with 1 c64calc -f - <<<$'1e1000\n1'
    printed '?OVERFLOW' 1
}

test_a_coprocess_gets_each_answer_at_once() {
    local answer
    coproc c64calc
    for exchange in $'7\n=7' $'# none\n\n*2\r=14' $'\n2+\n=?SYNTAX' $'ans\n=14'; do
        printf %s "${exchange%=*}" >&"${COPROC[1]}"
        read -r -t 60 answer <&"${COPROC[0]}"
        [[ $answer == "${exchange#*=}" ]]
    done
}

test_a_line_may_hold_a_mebibyte() {
    { printf '%*s' $(((1 << 20) - 3)) '' && echo 2+3; } >script
    gives 5 -f script
    head -c $((1 << 20)) /dev/zero | tr '\0' '(' | sed 's/.$/1/' >script
    ends_with 1 c64calc -f script
    printed '?FORMULA TOO COMPLEX'
}

test_what_is_no_script_ends_quickly() {
    refuses 'cannot read missing: No such file' -f missing
    refuses 'cannot read .: Is a directory' -f .
    refuses 'cannot read a\x0A\x1B[2J:' -f $'a\n\e[2J'
    refuses ':1:1: this is binary data' -f "$program"
    refuses '/dev/zero:1:1: this is binary data' -f /dev/zero
    yes 1+ | tr -d '\n' | refuses '<stdin>:1:1: the line is too long'
}

test_lost_output_ends_the_script() {
    ends_with 2 sh -c 'yes 1 | c64calc >/dev/full'
    said 'cannot write the output: No space left on device'
    ends_with 2 sh -c 'c64calc keys >/dev/full'
    for action in - "''"; do
        ends_with 0 sh -c "trap $action PIPE; yes 1 2>/dev/null | c64calc | head -n 1"
        printed 1
        said_nothing
    done
}

test_a_warning_leaves_the_answer_and_the_status() {
    ends_with 0 c64calc -f - <<<$'1\nln e^2'
    printed 1 1
    grep -F ':2:1: warning: read as ln(e)^2' "$scratch/said"
}

test_strict_makes_a_warning_a_mistake_that_changes_nothing() {
    ends_with 2 c64calc --strict -f - <<<$'5 ms\n7 ms ac ln e^2\n8 ms ac -40 >> 3\nmr'
    printed 5 '?SYNTAX' '?SYNTAX' 5
    said ':2:9: read as ln(e)^2'
    said ':3:13: this shifts zeros'
    gives 2 --strict 'ln(e^2)'
}

test_an_error_has_its_cause_and_a_warning_its_member() {
    ends_with 1 c64calc '2 + 1/0'
    printed '?DIVISION BY ZERO'
    said '?DIVISION BY ZERO: the divisor is 0'
    ends_with 0 c64calc --json 'ln e^2'
    grep -F '"warning":"read as ln(e)^2' "$scratch/printed"
}

test_a_definition_prints_its_head_and_has_no_value() {
    gives 'f(x; y)' 'f(x,y) = x y'
    ends_with 0 c64calc --json 'f(x) = 1'
    grep -E '"display":"f\(x\)","bytes":null,"error":null,.*"value":null' "$scratch/printed"
}

test_json() {
    printf '%s\n' 138.375 1/0 '1 [2]' $'1 # "\\\t\e\x81' >script
    ends_with 1 c64calc --json -f script
    sed -i 's/"cycles":[1-9][0-9]*/N/' "$scratch/printed"
    printed \
        '{"input":"138.375","display":"138.375","bytes":"88 0A 60 00 00","error":null,N,"value":"138.375","bound":"0","imaginary":null}' \
        '{"input":"1/0","display":"?DIVISION BY ZERO","bytes":null,"error":"?DIVISION BY ZERO",N,"cause":"the divisor is 0","value":null,"bound":null,"imaginary":null}' \
        '{"input":"1 [2]","display":"1","bytes":"81 00 00 00 00","error":"?CHECK",N,"column":3,"cause":"expected [2], but the display reads [1]","value":"1","bound":"0","imaginary":null}' \
        '{"input":"1 # \"\\\u0009\u001b\ufffd","display":"1","bytes":"81 00 00 00 00","error":null,N,"value":"1","bound":"0","imaginary":null}'

    ends_with 2 c64calc --json '2"'
    printed '{"input":"2\"","display":"?SYNTAX","bytes":null,"error":"?SYNTAX","cycles":0,"column":2,"cause":"unexpected character '\''\"'\''","value":null,"bound":null,"imaginary":null}'
    c64calc --json --screen 5 | grep -E '"screen":"([^"]*\\n){24}"}$'
}

test_each_case_starts_from_power_on() {
    printf '5 ms rad [5]\n# comment\nmr [0] 90 sin [1] # TODO\n' >cases
    ends_with 0 c64calc test cases
    printed 'TAP version 13' 'ok 1 - cases:1: 5 ms rad [5]' 'ok 2 - cases:3: mr [0] 90 sin [1]' 1..2
}

test_failed_cases_are_explained() {
    echo '2 + 2 [4]' >'# TODO'
    ends_with 1 c64calc test '# TODO'
    printed 'TAP version 13' 'not ok 1 - \x23 TODO:1: 2 + 2 [4]' \
        '# # TODO:1:7: expected [4], but the display reads [2]' 1..1

    refuses '<stdin>:1:8: a test case needs a check, such as [4]' test - <<<'2 + 2 ='
    grep '^not ok 1' "$scratch/printed"
    refuses 'cannot read missing' test missing - <<<'[0]'
    printed 'TAP version 13' 'not ok 1 - missing cannot be read' 'ok 2 - <stdin>:1: [0]' 1..2
}

test_prove_accepts_the_tap() {
    needs prove
    echo '1 [1]' >good.keys
    printf '1 [1]\n1 [2] # SKIP\n' >bad.keys
    prove -e 'c64calc test' good.keys
    ends_with 1 prove -e 'c64calc test' bad.keys
    grep 'Failed test:  2' "$scratch/printed"
}

# patch_basic ADDRESS BYTES: in a copy of the built-in image.
patch_basic() {
    printf %b "$2" | dd of=basic.bin bs=1 seek=$(($1 - 0xA000)) conv=notrunc status=none
}

test_roms_that_halt_or_hang_are_reported() {
    c64calc export . >/dev/null
    printf '1+1\nsqrt 2\n3\n' >script
    patch_basic 0xBF71 '\x02'
    refuses 'script:2: the ROM images lack a working SQR' --basic basic.bin -f script
    printed 2
    refuses halted --roms . test - <<<'4 sqrt [2]'
    grep '^Bail out!' "$scratch/printed"
    patch_basic 0xBF71 '\x4C\x71\xBF'
    refuses hung --roms . sqrt 2
    refuses script --kernal script 1
}

test_half_of_another_pair_of_images_is_refused() {
    head -c 8192 /dev/zero | tr '\0' '\140' >returns.bin
    refuses "the other BASIC lacks routines that c64calc's own KERNAL needs" --basic returns.bin ln 2
    refuses 'the other KERNAL lacks' --kernal returns.bin ln 2
    refuses 'the ROM images do not boot:' --basic returns.bin --kernal returns.bin ln 2
}

test_a_table_or_a_plot_is_printed_and_leaves_ans() {
    printf '7\ntable(1/x; 0; 2)\nans\n' | c64calc >printed
    printf '7\n0\t?DIVISION BY ZERO\n1\t1\n2\t0.5\n7\n' | diff - printed
    c64calc --json 'table(x^2; 2; 3)' | grep -F '"value":null,"bound":null,"imaginary":null,"rows":[["2","4"],["3","9"]]}'
    LC_ALL=C c64calc 'plot(5; 0; 1)' | grep -xE '   5\*{32}'
    c64calc --json 'plot(5; 0; 1)' | grep -F '   5⠒⠒⠒'
}

run_tests
