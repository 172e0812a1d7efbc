; The arc tangent.

arctan_slope .function t
        .endf atan(t) / t

arctan_curve #curve_table arctan_slope, 16, 42, (3, 3, 4, 4, 5, 5, 6), 16

; FAC = atan FAC, in radians. Changes ARG.
;
; Below 1 it is x times a curve, and from there on pi/2 - atan(1/x). The relative error is below
; 2^-37.
        #at ATN
        .block
        lda FAC_EXPONENT
        cmp #SMALL_ANGLE
        bcc done
        jsr widen
        lda wide_exponent
        cmp #EXPONENT_BIAS + 1
        bcs steep
        jsr arctan_below_one
        jmp narrow
done    rts

steep   jsr save_wide
        jsr clear_wide
        jsr complement_wide     ; just under 1, which keeps 1/1 on the curve
        #fill_with EXPONENT_BIAS, wide_exponent, 1
        jsr divide_by_saved
        jsr arctan_below_one
        lda #EXPONENT_BIAS + 1
        jsr align_wide
        sec
        .for index := WIDE_SIZE - 1, index >= 0, index -= 1
        lda #big_endian(nearest(pi / 4 * 2 ** 48), WIDE_SIZE)[index]
        sbc wide + index
        sta wide + index
        .next
        jsr normalize_wide
        jmp narrow
        .bend

        #part
arctan_below_one .proc
        jsr save_and_align
        #evaluate arctan_curve
        jsr normalize_wide
        jmp multiply_by_saved
        .pend
