#!/bin/bash
# c64calc run: the ways in which a program ends, and what the built-in images lack.
# shellcheck disable=SC2016 # $ starts hex numbers here.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

hook() {
    printf ' %s\n' 'lda #<hook' "sta $1" 'lda #>hook' "sta $1 + 1"
}

check_brk_goes_to_the_programs_handler() {
    program '$c000' "$(hook BRK_VECTOR)" ' brk' ' nop' ' lda $fb' ' sta $d7ff' 'hook lda #7' \
        ' sta $fb' ' jmp IRQ_RETURN'
    ends_with 7 run_test
    program '$c000' ' sei' "$(hook '$fffe')" ' lda #$35' ' sta 1' ' brk' ' nop' ' stx $d7ff' \
        'hook ldx #9' ' rti'
    ends_with 9 run_test
}

check_an_unhandled_brk_ends_the_run() {
    program '$c000' "$(hook BRK_VECTOR)" ' brk' 'hook jmp BRK_DEFAULT'
    fails 'BRK at $C00A'
    program '$c000' "$(hook '$fffe')" ' brk' 'hook rti' # hidden by the KERNAL
    fails 'BRK at $C00A'
    program '$c000' ' sei' ' lda #$35' ' sta 1' ' brk'
    fails 'BRK at $C005'
}

check_going_back_to_ready_is_a_normal_end() {
    local way
    for way in READY '($a002)' '($a000)' '($0300)' '($0302)' '($fffc)' WARM_START BRK_DEFAULT; do
        program '$c000' ' ldx #$80' " jmp $way"
        ends_with 0 run_test --max-cycles 1000
        printed
        said_nothing
    done
}

check_basic_errors_have_their_texts() {
    local error
    for error in '1 TOO MANY FILES' '11 SYNTAX' '16 OUT OF MEMORY' '30 BREAK'; do
        program '$c000' " ldx #${error%% *}" ' jmp RAISE_ERROR'
        fails "?${error#* }, after JMP \$A437 at \$C002"
    done
    program '$c000' ' ldx #31' ' jmp (ERROR_VECTOR)'
    fails 'BASIC error 31, after JMP ($0300) at $C002'
}

check_only_a_failing_exit_says_where_it_was() {
    program '$c000' ' lda #$ff' ' sta $fb' ' lda #$d7' ' sta $fc' ' lda #3' ' sta ($fb),y'
    ends_with 3 run_test
    said 'test.prg: exit status 3, written to $D7FF at $C00A'
    program '$c000' ' sta $d7ff'
    ends_with 0 run_test
    said_nothing
}

check_memory_pointers_are_as_after_load() {
    local pointer
    for pointer in '$2b 2049' '$2d 49216' '$ae 49216' '$33 40960' '$37 40960'; do
        program '$c000' " ldx ${pointer% *}" " lda ${pointer% *} + 1" ' jsr PRINT_UINT16' \
            ' jmp PRINT_RETURN' '* = $c03f' ' .byte 0'
        prints "${pointer#* }"
    done
}

test_a_missing_routine_is_named_however_it_is_reached() {
    program '$c000' ' jmp ($0308)'
    fails 'the built-in ROM has no routine at $A7E4, after JMP ($0308) at $C000'
    program '$c000' ' jmp (to)' 'to .word $e000'
    fails 'no routine at $E000, after JMP ($C003) at $C000'
    program '$c000' ' lda #$f2' ' pha' ' lda #$10' ' pha' ' rts'
    fails 'no routine at $F211, after RTS at $C006'
}

test_missing_data_is_named_before_anything_comes_of_it() {
    program '$c000' ' ldx #4' ' lda $a09e,x' ' jsr CHROUT' ' rts'
    fails 'the built-in ROM has no data at $A0A2, which was read at $C002'
    printed
    program '$c000' ' lda $ff80' ' sta $d7ff'
    fails 'no data at $FF80'
    local routine
    for routine in MEMFAC MULT COMPARE POLY PRINT_STRING; do
        program '$c000' ' lda #$c2' ' ldy #$bd' " jmp $routine"
        fails 'the built-in ROM has no data at $BDC2, after JMP'
    done
}

test_constants_may_be_read_and_the_rom_copied() {
    program '$c000' ' bit $b0a9' ' lda FLOAT_TEN' ' sta $d7ff'
    ends_with $((0x84)) run_test
    program '$c000' ' lda #$a0' ' sta $fc' '- lda ($fb),y' ' sta ($fb),y' ' iny' ' bne -' \
        ' inc $fc' ' bit $fc' ' bvc -' ' dec 1' ' lda #0' ' ldx #42' ' jsr PRINT_UINT16' \
        ' jmp PRINT_RETURN'
    prints 42
}

on_both_images
run_tests
