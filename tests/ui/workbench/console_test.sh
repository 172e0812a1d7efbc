#!/bin/bash
# c64calc run: standard input as the keyboard, and the screen.
# shellcheck disable=SC2016 # $ starts hex numbers here.
# shellcheck source=tests/ui/workbench/harness.sh
. "$(dirname "$0")/harness.sh"

# Prints each key's code, up to RETURN.
code_printer() {
    program '$c000' "$@" '- jsr GETIN' ' beq -' ' cmp #13' ' beq +' ' tax' ' lda #0' \
        ' jsr PRINT_UINT16' ' jsr PRINT_RIGHT' ' jmp -' '+ jmp CHROUT'
}

check_text_becomes_keys() {
    code_printer
    prints '65 65 49 92 255 32 17 133 ' < <(printf 'aA1£π\t\x11\x85\n')
    code_printer ' lda #14' ' jsr CHROUT'
    prints '65 193 ' <<<aA
    fails "standard input has 'é', which no key of a C64 types" <<<é
}

check_a_single_look_gets_a_key_and_leaves_the_rest() {
    program '$c000' ' jsr GETIN' ' sta $d7ff'
    { ends_with 65 run_test && cat >rest; } < <(sleep 0.2 && echo abc)
    [[ $(<rest) == bc ]]
    ends_with 0 run_test
}

check_a_program_that_wants_no_key_reads_none() {
    program '$c000' ' ldy #0' '- dex' ' bne -' ' dey' ' bne -' ' rts'
    { ends_with 0 run_test && cat >rest; } <<<abc
    [[ $(<rest) == abc ]]
}

check_emptying_the_buffer_before_waiting_loses_nothing() {
    program '$c000' ' lda #0' ' sta KEY_COUNT' '- lda KEY_COUNT' ' beq -' ' lda KEY_BUFFER' \
        ' sta $d7ff'
    ends_with 90 run_test <<<z
}

check_lines_end_in_any_way() {
    program '$c000' ' jsr line' ' jsr line' 'line jsr INPUT_LINE' ' lda #<LINE_BUFFER' \
        ' ldy #>LINE_BUFFER' ' jsr PRINT_STRING' ' jmp PRINT_RETURN'
    local long=0123456789012345678901234567890123456789012345678901234567890123456789
    ends_with 0 run_test < <(printf 'one\r\n%s\nthree' $long)
    printed '' ONE '' $long '' THREE
}

check_waiting_in_vain_is_a_message() {
    local loop
    for loop in ' jsr GETIN' ' lda KEY_COUNT' ' jsr CHRIN'; do
        program '$c000' '- inc $fb' "$loop" ' beq -' ' rts'
        fails 'waiting for a key, but standard input has ended'
    done
    fails 'looking for a key though standard input has ended' --max-cycles 100000
}

check_an_idle_pipe_does_not_hold_up_a_program_that_only_looks() {
    program '$c000' '- jsr GETIN' ' dec $fb' ' bne -' ' rts'
    mkfifo idle
    ends_with 0 run_test <>idle
}

check_a_late_key_is_waited_for() {
    code_printer
    prints '65 ' < <(sleep 1.5 && printf 'a\r\n')
}

check_a_wait_with_a_time_limit_runs_out() {
    program '$c000' '- jsr GETIN' ' lda JIFFY_CLOCK + 1' ' cmp #5' ' bne -' ' rts'
    ends_with 0 run_test
}

check_work_between_looks_is_not_waiting() {
    program '$c000' '- jsr GETIN' ' ldy #4' 'work dex' ' bne work' ' dey' ' bne work' \
        ' lda JIFFY_CLOCK + 1' ' cmp #16' ' bne -' ' rts'
    ends_with 0 run_test
}

check_printing_moves_the_cursor() {
    program '$c000' ' lda #"A"' ' jsr CHROUT' ' jsr SCREEN_PRINT' ' jsr PRINT_RIGHT' ' sec' \
        ' jsr KERNAL_PLOT' ' jsr PRINT_RETURN' ' sty $d7ff'
    ends_with 3 run_test
    printed 'AA '
}

check_chrout_may_be_hooked() {
    program '$c000' ' lda #<hook' ' sta $0326' ' lda #>hook' ' sta $0327' ' lda #"A"' \
        ' jsr PRINT_CHARACTER' ' lda #12' ' jmp CHROUT' 'hook clc' ' adc #1' ' jmp CHROUT_DEFAULT'
    prints B
}

check_the_screen_is_printed_even_after_a_crash() {
    program '$c000' ' ldx #1' ' ldy #2' ' clc' ' jsr KERNAL_PLOT' ' lda #"A"' ' jsr CHROUT' \
        ' lda #$82' ' sta $0400' ' lda #$51' ' sta $07e7' ' brk'
    fails 'BRK at' --screen
    local blank=() row
    for row in {3..24}; do blank[row]=''; done
    printed B '  A' "${blank[@]}" "$(printf %39s '')▒"
}

on_both_images
run_tests
