; The natural logarithm.

; f - ln(1 + f), which is flatter than the logarithm and so leaves room for one more bit
log_shortfall .function f
        .endf f - log(1 + f)

; ln x / (x - 1), for x from 3/4 to 5/4
log_slope .function fraction
        .endf log(0.75 + fraction) / (0.75 + fraction - 1)

log_curve #curve_table log_shortfall, 32, 45, (3, 3, 4, 5, 5, 6)

log_slope_curve #curve_table log_slope, 16, 44, (3, 4, 4, 5, 5, 6)

; FAC = ln FAC. Changes ARG. Raises ILLEGAL_QUANTITY.
        #at LOG
        lda FAC_EXPONENT
        beq +
        bit FAC_SIGN
        bpl ++
+       jmp RAISE_ILLEGAL_QUANTITY
+       jsr widen
        jsr logarithm
        jmp narrow

        #part
; W = |ln W|, with its sign in result_sign. The relative error is about 2^-40 at worst.
;
; With W = 2^n (1 + f), the result is n ln 2 + ln(1 + f), summed in fixed point with an error near
; 2^-43. That will do for POWER, which magnifies it, while the result is above 1/5.
logarithm .proc
fraction = saved[0]              ; five bytes
twos    = result_sign           ; n, whose sign is the result's
        lda wide_exponent
        ldx wide
        cmp #EXPONENT_BIAS
        bne +
        cpx #$c0
        bcs near
+       cmp #EXPONENT_BIAS + 1
        bne far
        cpx #$a0
        bcs far
near    jmp log_near_one

far     sec
        sbc #EXPONENT_BIAS + 1
        sta twos
        asl wide + 4
        #rotate_left wide, 4
        #copy wide, fraction, 5
        #evaluate log_curve
        jsr split_whole
        sec
        lda #0
        sbc wide + 5
        sta wide + 5
        #subtract fraction, wide, wide, 5
        cmp #$ff
        bne +
        jsr clear_wide          ; ln(1 + 0) may come out just below 0
+       #load_fraction log(2)
        lda twos
        bpl sum
        sec                     ; -n ln 2 - ln(1 + f) = (-n - 1) ln 2 + (ln 2 - ln(1 + f))
        #subtract multiplicand, wide, wide, WIDE_SIZE
        lda twos
        eor #$ff
sum     jsr add_row_of_6
        #fill_with EXPONENT_BIAS + 8, wide_exponent, 1
        jmp normalize_wide
        .pend

        #part
; The same for W from 3/4 to 5/4, as W - 1 times a curve. W - 1 is exact, so the relative error
; stays small however near 1 W is.
log_near_one .proc
        jsr split_whole         ; 0 below 1, and 1 from there on
        tax
        dex
        stx result_sign
        jsr save_wide
        lda wide
        clc
        adc #$40                ; W - 3/4, in either case
        sta wide
        #evaluate log_slope_curve
        jsr normalize_wide
        jsr exchange_with_saved
        bit result_sign
        bpl +
        jsr complement_wide
        ldx #WIDE_SIZE
-       dex
        inc wide,x
        beq -
+       jsr normalize_wide
        lda wide
        #jeq clear_wide
        jmp multiply_by_saved
        .pend
