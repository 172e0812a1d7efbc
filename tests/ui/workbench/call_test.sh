#!/bin/bash
# c64calc call
# shellcheck disable=SC2016 # $ starts hex numbers here.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

# RESULT ROUTINE OPERAND..., with operands that tell left from right.
cases=(
    '2.5 MEMFAC 2.5' '-2.5 MEMARG -2.5' '2.5 FACMEM 2.5' '2.5 FACARG 2.5' '2.5 ARGFAC 2.5'
    '2.5 FACARG_UNROUNDED 2.5' '2.5 ROUND 2.5'
    '4 PLUS 6 -2' '8 MINUS 6 -2' '-12 MULT 6 -2' '-3 DIVID 6 -2' '0 MULT 6 0'
    '4 PLUS_ARG 6 -2' '8 MINUS_ARG 6 -2' '-12 MULT_ARG 6 -2' '-3 DIVID_ARG 6 -2' '6 PLUS_ARG 6 0'
    '8 POWER 2 3' '1 POWER 2 0' '8 MEMPOW 2 3' '7 OR_ARG 6 3' '2 AND_ARG 6 3' '-7 NOT_FAC 6'
    '-25 MUL10 -2.5' '.25 DIV10 -2.5' '3 ADDHALF 2.5' '-2 NEG 2' '2 ABS -2' '-1 SGN -9' '-3 INT -2.5'
    '1.41421356 SQR 2' '1.41421356 SQR_ARG 2' '.693147181 LOG 2' '2.71828183 EXP 1'
    '.841470985 SIN 1' '.540302306 COS 1' '1.55740772 TAN 1' '.785398163 ATN 1'
    '123 POLY 10 1 2 3' '1020 POLYODD 10 1 2' '-1 SIGN -3' '1 COMPARE 3 2' '-1 COMPARE 2 3'
    '-1500 STRFAC -1.5e3x' '"-1.5" FACSTR -1.5'
    '-128 INT8FAC -128' '255 UINT8FAC $FF' '-258 INT16FAC -258' '258 INT16FAC_ALT 0x102'
    '-258 SIGNED_FAC -258' '65534 UNSIGNED_FAC 65534' '66051 UINT24_LOAD $010203'
    '66051 UINT24FAC 66051' '-66051 NORMALIZE -66051' '4.2949673E+09 NORMALIZE 4294967295'
    '-3 QINT -2.5' '-259 FACINT16 -258.5' '65534 FACUINT16 65534.9' '-259 QINT16 -258.5'
    '-66051 INT32FAC -66051' '-2.5 NORMALIZE_SIZE -2.5' '-.5 PLUS_INT8 2.5 -3'
    '-12 MULT_NONZERO 6 -2' '-3 DIVID_NONZERO 6 -2' '2.5 POINTER_FAC 2.5' '-2.5 POINTER_ARG -2.5'
    '2.5 FACMEM_UNROUNDED 2.5' '2.5 FACMEM_TEMPORARY 2.5' '-1500 COUNTED_STRFAC -1.5e3'
)

run_cases() {
    for case in "${cases[@]}"; do
        read -ra words <<<"$case"
        ends_with 0 c64calc call "$@" "${words[@]:1}"
        shows result "${words[0]}"
    done
}

test_every_routine_gets_its_operands() {
    run_cases
    # RND has no one right answer.
    diff <(c64calc call --list | awk '$2 != "RND" { print $2 }' | sort) \
        <(printf '%s\n' "${cases[@]}" | awk '{ print $2 }' | sort -u)
}

test_the_usual_names_are_no_addresses() {
    local pair
    for pair in 'FADD PLUS' 'fsub MINUS' 'FDIV DIVID' 'FMULTT MULT_ARG' 'FCOMP COMPARE'; do
        diff <(c64calc call "${pair% *}" 6 2) <(c64calc call "${pair#* }" 6 2)
    done
    ends_with 0 c64calc call MOVFM 2.5
    shows result 2.5
    ends_with 0 c64calc call FOUT -2.5
    shows result '"-2.5"'
    c64calc call --list | grep 'B867 .*\[FADD\]'
    refuses 'no routine at $FADD' call 0xFADD 1
}

test_every_routine_gets_its_operands_on_commodores_images() {
    needs_commodore
    run_cases --roms "$C64CALC_ROMS"
}

test_a_routine_goes_by_name_or_address() {
    for routine in mult '$BA28' 0xba28 BA28 47656; do
        ends_with 0 c64calc call "$routine" 6 7
        shows MULT '($BA28): FAC = mem * FAC'
        shows bytes '86 28 00 00 00'
    done
    for routine in MUL 6 0xC000 0xD000 0x1BA28 ''; do
        refuses 'neither a routine' call "$routine" 6 7
    done
    refuses 'the built-in ROM has no routine at $B79E' call 0xB79E 1
}

test_operands_may_be_formulas_or_bytes() {
    ends_with 0 c64calc call SQR '3^2 + 4^2'
    shows result 5
    ends_with 0 c64calc call --bytes PLUS 81 00 00 00 01 '$81,$80,0,0,0'
    shows bytes '62 00 00 00 00'
}

test_wrong_operands_are_named() {
    refuses 'call needs a routine' call
    refuses 'too few operands; usage: c64calc call MULT MEM FAC' call MULT 6
    refuses 'too many operands; usage: c64calc call SQR FAC' call SQR 6 7
    refuses "'six'" call MULT six 7
    refuses "from -128 to 127, not '128'" call INT8FAC 128
    refuses "from 0 to 255, not '1.5'" call UINT8FAC 1.5
    refuses '--compare needs other images' call --compare SQR 2
}

test_a_rom_error_is_a_result_with_status_1() {
    ends_with 1 c64calc call DIVID 1 0
    shows result '?DIVISION BY ZERO'
    ends_with 1 c64calc call SQR -1
    shows result '?ILLEGAL QUANTITY'
    ends_with 1 c64calc call MULT 1e30 1e30
    shows result '?OVERFLOW'
}

test_cycles_and_changes_are_the_routines_own() {
    c64calc export .
    patch_rom basic.bin 0x1F71 '\xA9\x00\x85\x10\x85\x11\x85\x12\xE6\xFB\x60' # zeros onto zeros
    ends_with 0 c64calc call --roms . SQR 9
    shows cycles $((6 + 2 + 3 * 3 + 5 + 6))
    shows 'zero page' '$10-$12 $FB'
    ends_with 0 c64calc call --roms . --compare SQR 9
    shows built-in other
    shows result '3 9'
    shows other: '$10-$12 $FB'
    patch_rom basic.bin 0x1F71 '\x4C\x71\xBF'
    refuses 'still running at $BF71' call --roms . SQR 9
}

run_tests
