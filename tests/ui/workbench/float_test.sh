#!/bin/bash
# c64calc float
# shellcheck disable=SC2016 # $ starts hex numbers here.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

test_a_number_becomes_the_nearest_float() {
    gives '88 0A 60 00 00' float 138.375
    gives '81 80 00 00 00' float -1
    gives '7D 4C CC CC CD' float +.1
    gives '82 49 0F DA A2' float 3.14159265358979323846264338327950288
    gives '7B 0E FA 35 13' float 1.7453292519943e-2
    gives '00 00 00 00 00' float -0
    gives 'FF 7F FF FF FF' float 1.7014118342E+38
    gives 'A1 00 00 00 01' float 4294967297 # a tie
}

test_a_formula_goes_through_the_calculator() {
    gives '82 49 0F DA A2' float pi
    gives '82 C9 0F DA A2' float -pi
    gives '81 35 04 F3 34' float 'sqrt(2)'
    gives '80 00 00 00 00' float 'sin 30'
    gives '81 40 00 00 00' float 1,5
    ends_with 0 c64calc float 'rad 1' 'sin 30'
    printed '81 00 00 00 00' '80 00 00 00 00'
}

test_the_rom_does_the_work() {
    c64calc export .
    patch_rom basic.bin 0x1CF3 '\xA9\x07\x4C\x3C\xBC' # STRFAC: LDA #7, JMP INT8FAC
    gives '83 60 00 00 00' float --roms . 138.375
    patch_rom basic.bin 0x1CF3 '\x02'
    refuses 'no routine at $BCF3' float --roms . 1
}

test_a_bad_value_keeps_its_line_among_good_ones() {
    ends_with 2 c64calc float 1 sqtr 1/0 '' 2
    printed '81 00 00 00 00' '?SYNTAX' '?DIVISION BY ZERO' '?SYNTAX' '82 00 00 00 00'
    said "'sqtr': unknown name"
    refuses 'need --bytes' float '88 0A 60 00 00'
    refuses 'at most 250 characters' float "$(printf '1%0250d' 0)"
    refuses 'float needs a value' float
    refuses 'no earlier result' float '*2'
    refuses 'expected a number or a formula' float rad
    refuses "not 'dasm'" float --format dasm 1
}

test_values_out_of_range_are_never_silent() {
    ends_with 1 c64calc float 1e39 1.7014118345e38 1e99999999999999999999
    printed '?OVERFLOW' '?OVERFLOW' '?OVERFLOW'
    ends_with 0 c64calc float 1e-39
    printed '00 00 00 00 00'
    said 'too small'
    gives '00 00 00 00 00' float 0e15
}

test_bytes_go_the_other_way() {
    gives 138.375 float --bytes '88 0A 60 00 00'
    gives 0 float --bytes '00 FF 00 00 01'
    ends_with 0 c64calc float --bytes '$88,$0A,$60,$00,$00' 81 80 0 0 0 7d4ccccccd
    printed 138.375 -1 .1
    ends_with 2 c64calc float --bytes 88 0A 8100000000 '88 0A 60 00 00 00'
    printed '?SYNTAX' 1 '?SYNTAX'
    said "'88 0A': expected five hex bytes"
}

test_explain_shows_the_parts() {
    ends_with 0 c64calc float --explain -138.375
    shows sign -
    shows exponent '$88: 2^7'
    shows mantissa '$8A600000: 1.0810546875'
    shows 'in FAC' '88 8A 60 00 00 FF'
    shows stored -138.375
    shows error 0
    ends_with 0 c64calc float --explain -1.00000000000000000000000001
    shows error '1E-26, about 2.1E-17 of the last bit'
    ends_with 0 c64calc float --explain pi
    shows error 'not known: a formula rounds at each step'
}

for_bc() {
    echo "${1/E/*10^}"
}

explained() {
    for_bc "$(sed -n "s/^  $1  *\([^,]*\).*/\1/p" "$scratch/printed")"
}

test_the_stored_value_and_its_error_are_exact() {
    needs bc
    for value in 0.1 -0.3 3E-39 -1E38 99999999999 0.000099999999999999 7.E-5 00012.5E-0007; do
        ends_with 0 c64calc float --explain "$value"
        read -ra bytes <"$scratch/printed"
        size="$((0x${bytes[1]}${bytes[2]}${bytes[3]}${bytes[4]} | 1 << 31)) * 2^$((0x${bytes[0]} - 160))"
        bc >verdict <<END
scale = 300
$(explained stored) == (-1)^$((0x${bytes[1]} >> 7)) * $size
$(explained stored) - ($(for_bc "$value")) == $(explained error)
END
        diff verdict - <<<$'1\n1'
        gives "${bytes[*]}" float "$(sed -n 's/^  stored *//p' "$scratch/printed")"
    done
}

write_source() {
    c64calc float --explain --format "$1" 138.375 $'-π # would join two lines of C: \\' 1
}

holds_the_bytes() {
    [[ $(od -An -tx1 "$1") == ' 88 0a 60 00 00 82 c9 0f da a2 81 00 00 00 00' ]]
}

test_64tass_takes_its_format() {
    write_source 64tass >table.asm
    64tass --quiet --nostart -o table.bin table.asm
    holds_the_bytes table.bin
}

test_ca65_takes_its_format() {
    needs cl65
    write_source ca65 >table.s
    cl65 -t none -o table.bin table.s
    holds_the_bytes table.bin
}

test_acme_takes_its_format() {
    needs acme
    write_source acme >table.a
    acme --setpc 0 -o table.bin table.a
    holds_the_bytes table.bin
}

test_a_c_compiler_takes_its_format() {
    needs cc
    write_source c >table.inc
    cc -x c -o table - <<'END'
#include <stdio.h>
const unsigned char table[][5] = {
#include "table.inc"
};
int main(void) { return !fwrite(table, sizeof table, 1, stdout); }
END
    ./table >table.bin
    holds_the_bytes table.bin
}

test_kickass_gets_its_own_comments() {
    gives '        .byte $88, $0a, $60, $00, $00 // 138.375' float --format kickass --bytes 880A600000
}

run_tests
