; Dividing wide numbers.

        #part IN_PAGE
; W = W / saved, by 40 steps of long division. Both must be normalized.
; The relative error is at most 2^-39.
divide_by_saved .proc
latest  = counter
        jsr load_saved
        eor #$ff
        sec
        adc wide_exponent
        clc
        adc #EXPONENT_BIAS + 1
        sta wide_exponent
        ldx #256 - 5
        #fill_with 1, latest, 1
        lda wide
        bne division.compare
next_byte
        ldy #1
        sty latest
division #long_division wide, multiplicand, WIDE_SIZE, latest
        ldy latest
        sty multiplier + 5,x
        inx
        bne next_byte
        #copy multiplier, wide, 5
        #fill_with $80, wide + 5, 1     ; halves the error of stopping here
        jmp normalize_wide
        .pend
