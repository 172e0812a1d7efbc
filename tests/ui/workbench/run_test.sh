#!/bin/bash
# c64calc run
# shellcheck disable=SC2016 # $ starts hex numbers here.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

# prints_codes TEXT BYTES
prints_codes() {
    program '$c000' ' ldx #0' '- lda codes,x' ' beq +' ' jsr CHROUT' ' inx' ' bne -' '+ rts' \
        "codes .null $2, 13"
    gives "$1" run test.prg --start 0xC000
}

test_a_program_starts_at_its_sys_line_in_map_37() {
    program '$0801' ' .word +, 10' ' .null $9e, " 2064"' '+ .word 0' '* = 2064' ' lda 1' ' sta $d7ff'
    ends_with $((0x37)) c64calc run test.prg
}

test_start_takes_an_address_in_any_notation() {
    program '$c000' ' rts'
    for address in 49152 '$C000' 0xc000 c000; do
        ends_with 0 c64calc run --cycles --start "$address" test.prg
        said '6 cycles'
    done
    for address in 0801 65536 -1 '' '$' 0x; do
        refuses '--start takes an address' run --start "$address" test.prg
    done
    refuses 'it loads at $C000, so try --start 0xC000' run test.prg
}

test_a_program_may_load_anywhere() {
    for address in 0x0002 0x00A0 0x0100 0x0310 0x0320 0x0400 0x9FE0 0xCFE0; do
        # The delay is long enough for interrupts.
        program $((address)) ' ldy #50' '- dex' ' bne -' ' dey' ' bne -' ' lda #"A"' ' jsr CHROUT' \
            ' lda #13' ' jmp CHROUT'
        gives A run test.prg --start $address
    done
}

test_ram_under_rom_and_io_is_loaded_but_hidden() {
    program '$9000' ' sei' ' lda #$34' ' sta 1' ' lda $a000' ' ora $d020' ' ora $ffff' ' inc 1' \
        ' sta $d7ff' '* = $a000' ' .byte 1' '* = $d020' ' .byte 2' '* = $ffff' ' .byte 4'
    ends_with 7 c64calc run test.prg --start 0x9000
    for address in A000 D020 FFFF; do
        refuses "it starts at \$$address, where map \$37 hides RAM" run test.prg --start 0x$address
    done
}

test_a_file_that_is_no_program_is_refused() {
    printf '\xFF\xFF\x60\x60' >late.prg
    refuses 'late.prg: 2 bytes loaded at $FFFF would run past $FFFF' run late.prg
    : >empty.prg
    refuses 'too short' run empty.prg
    head -c 70000 /dev/zero >big.prg
    refuses '70000 bytes are more than' run big.prg
    refuses 'No such file' run missing.prg
    refuses 'not a regular file' run /dev/zero
    refuses 'run takes one PRG file' run
    refuses '--max-cycles needs a whole number' run empty.prg --max-cycles 0
}

test_petscii_becomes_text() {
    prints_codes 'HI, 1+2=[3]' '"HI, 1+2=[3]"'
    prints_codes 'hiHIHI' '$0e, "HI", $c8, $c9, $8e, "HI"'
    prints_codes '£↑←π ▒' '$5c, $5e, $5f, $ff, $1d, $b0'
    prints_codes '[2J' '$93, $05, $12, $07, $9b, $1b, "[2J"'
}

test_the_roms_print_routines_reach_the_output() {
    program '$c000' ' lda #>1234' ' ldx #<1234' ' jsr PRINT_UINT16' ' lda #<text' ' ldy #>text' \
        ' jmp PRINT_STRING' 'text .null "!", 13'
    gives '1234!' run test.prg --start 0xC000
}

test_crashes_name_their_address() {
    program '$c000' ' nop' ' brk'
    fails 'test.prg: BRK at $C001'
    program '$c000' ' nop' ' .byte $12'
    fails 'opcode $12 at $C001'
    program '$c000' ' nop' ' jmp *'
    fails 'still running at $C001 after 1000 cycles' --max-cycles 1000
    program '$c000' ' dec 1' ' jsr SQR'
    fails 'BRK at $BF71, under SQR: $01 is $36, which maps that ROM out'
}

test_a_missing_routine_is_reported_even_where_the_rom_has_other_code() {
    for address in A000 A7AE B7B6 BA29 BDD7 E50B E518 F200 FFD6; do
        program '$c000' ' nop' " jsr \$$address" ' rts'
        fails "the built-in ROM has no routine at \$$address, after JSR \$$address at \$C001"
    done
}

check_a_routine_can_be_called_where_its_vector_leads() {
    program '$c000' ' lda #"K"' ' sta $0277' ' inc $c6' ' jsr $f333' ' jsr $f13e' ' jsr CHROUT' \
        ' lda #13' ' jmp CHROUT'
    prints K
}

check_an_untrapped_error_names_the_call() {
    program '$c000' ' lda #0' ' jsr INT8FAC' ' lda #<FLOAT_ONE' ' ldy #>FLOAT_ONE' ' jsr DIVID' ' rts'
    fails '?DIVISION BY ZERO, after JSR $BB0F (DIVID) at $C009'
    printed
}

test_interrupts_run_and_may_be_hooked() {
    program '$c000' ' sei' ' lda #<hook' ' sta IRQ_VECTOR' ' lda #>hook' ' sta IRQ_VECTOR + 1' ' cli' \
        '- lda $fb' ' cmp #3' ' bne -' ' sta $d7ff' 'hook inc $fb' ' jmp IRQ_DEFAULT'
    ends_with 3 c64calc run test.prg --start 0xC000
}

test_trace_shows_each_call_even_a_final_jump() {
    program '$c000' ' lda #9' ' jsr INT8FAC' ' jmp SQR'
    ends_with 0 c64calc run test.prg --start 0xC000 --trace
    said 'INT8FAC  $BC3C  $01=$37  9 -> 9'
    said 'SQR      $BF71  $01=$37  9 -> 3'
}

test_lost_output_ends_an_endless_printer() {
    program '$c000' '- lda #"A"' ' jsr CHROUT' ' jmp -'
    ends_with 2 sh -c 'c64calc run test.prg --start 0xC000 --max-cycles 99999999999999 >/dev/full'
    said 'cannot write the output'
}

on_both_images
run_tests
