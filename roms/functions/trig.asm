; Sine, cosine and tangent. The curves take z, in right angles, from 0 to 1/2.
;
; Near a zero of the function the result is z times or over a curve that is far from zero, so its
; relative error is that of z and the curve together: below 2^-36.

; Below 2^-20 an angle differs from its sine, tangent and arc tangent only after the guard byte.
SMALL_ANGLE     = EXPONENT_BIAS - 19

sine_slope .function z
        .endf sin(z * pi / 2) / z

cosine_of .function z
        .endf cos(z * pi / 2)

cotangent_slope .function z
        .endf z / tan(z * pi / 2)

sine_curve #curve_table sine_slope, 16, 40, (3, 3, 4, 5, 6)

cosine_curve #curve_table cosine_of, 16, 40, (3, 4, 4, 5, 6)

cotangent_curve #curve_table cotangent_slope, 8, 43, (3, 3, 4, 4, 5, 5, 6), 16

; FAC = cos FAC, in radians. Changes ARG.
        #at COS
        jmp cosine

; FAC = sin FAC, in radians. Changes ARG.
        #at SIN
        lda FAC_EXPONENT
        cmp #SMALL_ANGLE
        bcc +
        jsr widen
        jsr reduce_angle
        jmp sine_of_reduced
+       rts

        #part
cosine  .proc
        lda FAC_EXPONENT
        cmp #SMALL_ANGLE
        bcs +
        jmp return_one
+       jsr widen
        jsr reduce_angle
        #fill_with 0, result_sign, 1
        inc quadrant
        jmp sine_of_reduced
        .pend

; FAC = tan FAC, in radians. Changes ARG.
        #at TAN
        lda FAC_EXPONENT
        cmp #SMALL_ANGLE
        bcc +
        jsr widen
        jsr reduce_angle
        jmp tangent_of_reduced
+       rts

        #part
; FAC = the sine of what reduce_angle left, times result_sign.
sine_of_reduced .proc
        lda quadrant
        lsr a
        ror a
        tax                     ; bit 7: an odd quadrant, which needs the cosine
        ror a                   ; bit 7: the second half of the turn
        eor result_sign
        cpx #$80
        bcs odd
        eor argument_sign
        sta result_sign
        jsr save_and_align
        #evaluate sine_curve
        jsr normalize_wide
        jsr multiply_by_saved
        jmp narrow

odd     sta result_sign
        jsr split_whole
        #evaluate cosine_curve
        jsr normalize_wide
        lda wide_exponent
        cmp #EXPONENT_BIAS + 1
        bcc +
        #fill_with 0, wide + 4, 1       ; the curve may pass just above 1
+       jmp narrow
        .pend

        #part
; FAC = the tangent of what reduce_angle left, times result_sign.
tangent_of_reduced .proc
        lda quadrant
        lsr a
        php
        ror a                   ; tan(z + 1) = -cot z
        eor argument_sign
        eor result_sign
        sta result_sign
        jsr normalize_wide
        jsr save_and_align
        #evaluate cotangent_curve
        jsr normalize_wide
        plp
        bcs +
        jsr exchange_with_saved
+       jsr divide_by_saved
        jmp narrow
        .pend

        #part
; Saves W, which is below 1, and makes it a plain fraction.
save_and_align .proc
        jsr save_wide
        jmp split_whole
        .pend
