; Multiplying wide numbers.

        #part
; W = W * saved.
multiply_by_saved .proc
        jsr load_saved
        .pend

; W = W * the multiplicand, whose exponent is A. An exponent that would leave the range from 32 to
; 223 stops there, where it is too small or too large to matter to any caller.
multiply_scaled .proc
        clc
        adc wide_exponent
        bcs large
        cmp #EXPONENT_BIAS + 32
        bcs store
        lda #EXPONENT_BIAS + 32
        bne store
large   cmp #96
        bcc store
        lda #95
store   eor #EXPONENT_BIAS
        sta wide_exponent
        .pend

; W = W * the multiplicand, normalized. Before normalizing, the error is between -11 and +6 in the
; last byte. Leaves W's old mantissa in the multiplier.
multiply_wide .proc
        #copy wide, multiplier, WIDE_SIZE
        ora multiplier + 4
        bne all_rows
        sta wide                ; a stored float: its two low rows add nothing
        sta wide + 1
        beq upper_rows
all_rows
        jsr short_rows_1_and_2
upper_rows
        jsr short_row_3
        jsr short_row_4
        jsr short_row_5
        jsr short_row_6
        jmp normalize_wide
        .pend
