; From the digits that STRFAC has read to the nearest float.

        #part IN_PAGE
; FAC = the digits in the multiplier, times the power of ten that puts `point` of them before the
; decimal point.
;
; Both factors are rounded up, and the rows are exact. So W is never below the true value, and is
; above it by less than DOUBT in its last byte: 29 from dropped digits and 2 from the power.
; If W is that close above a tie, the text decides.
scale_digits .proc
DOUBT   = 32
LARGEST_POINT = 39
SMALLEST_POINT = -38
top     = first_at              ; index of the multiplier's first byte that is not zero
        lda room
        cmp #KEPT_DIGITS
        beq zero
        lda point
        clc
        adc #-SMALLEST_POINT
        tax
        lda point_high
        adc #0
        bmi zero
        bne too_large
        cpx #LARGEST_POINT - SMALLEST_POINT + 1
        bcc in_range
too_large
        jmp raise_overflow
zero    jmp return_zero

in_range
        .cerror SMALLEST_POINT - KEPT_DIGITS != LOWEST_POWER, "X + room must index the power"
        txa
        adc room
        ldx dropped
        beq +
        ldx #WIDE_SIZE
-       dex
        inc multiplier,x
        beq -
+       tax
        cpx #-LOWEST_POWER
        bne scale
        lda #EXPONENT_BIAS + 8 * WIDE_SIZE
        jsr take_multiplier
        jmp scaled

scale   jsr load_power_of_ten
        sta wide_exponent
        #point_at_squares
        #fill_with 0, wide, WIDE_SIZE
        ldx #$ff
-       inx
        lda multiplier,x
        beq -
        stx top
        ldx #WIDE_SIZE
row     dex
        stx counter
        lda multiplier,x
        jsr add_row_of_6
        lda wide_exponent
        clc
        adc #8
        sta wide_exponent
        ldx counter
        cpx top
        bne row

scaled  jsr normalize_wide
        ; The exponent has wrapped around if it is at the other end of the range from the point.
        lda point
        bmi small
        cmp #LARGEST_POINT
        bne check
        bit wide_exponent
        bmi check
        jmp raise_overflow
small   cmp #SMALLEST_POINT & 255
        bne check
        lda wide_exponent
        bmi underflow
        beq underflow

check   lda wide + 5
        cmp #DOUBT
        bcs done
        lda dropped
        bne doubtful
        lda wide + 4
        cmp #$80
        beq doubtful
done    jmp narrow

doubtful
        ldx #5
-       lda wide_exponent,x
        pha
        dex
        bpl -
        lda digits_end
        ldy digits_end + 1
        jsr compare_decimal
        ldx #256 - 6
-       pla
        sta wide_exponent + 6,x
        inx
        bne -
        bcs done
        ldx #5                  ; the text is less: take one from the guard byte
-       dex
        dec wide,x
        lda wide,x
        cmp #$ff
        beq -
        lda wide
        bmi done
        #fill_with $ff, wide, 1
        dec wide_exponent
        bne done
underflow
        jmp return_zero
        .pend
