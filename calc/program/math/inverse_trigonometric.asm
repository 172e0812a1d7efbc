; Arc sine, arc cosine and arc tangent.
;
; Each is found in radians and changed to the user's unit without a rounding on the way, so that
; 0.5 asin is exactly 30.

; FAC = atan right.
arc_tangent .proc
        #load right
        #basic_call ATN
        jmp to_user_unit
        .pend

; FAC = asin right. Raises ILLEGAL_QUANTITY.
arc_sine .proc
        jsr smaller_arc
        bcc +
        jsr complement
+       jsr restore_sign
        jmp to_user_unit
        .pend

; FAC = acos right. Raises ILLEGAL_QUANTITY.
arc_cosine .proc
        jsr smaller_arc
        bcc from_arc_sine
        bit saved_sign
        bpl done
        jsr complement
from_arc_sine
        jsr restore_sign
        jsr complement
done    jmp to_user_unit
        .pend

; FAC = pi / 2 - FAC.
complement .proc
HEAD    = round(pi / 2 * 2 ** 31) / 2 ** 31

        #subtract_from half_pi
        #plus half_pi_tail
        rts

half_pi         #float5 HEAD
half_pi_tail    #float5 pi / 2 - HEAD
        .pend

; Saves the sign of right, and takes x = |right|. Returns FAC = asin x and carry clear if x < 1/2,
; or else FAC = acos x and carry set.
;
; acos x = 2 asin sqrt((1 - x) / 2), where 1 - x is exact, so nothing cancels near 1. Either way the
; arc sine's argument s is at most 1/2. It is s p(s^2) by Taylor's series, whose first term, 1, is
; 95% of p and hides the roundings of the others.
smaller_arc .proc
DEGREE  = 14                            ; the terms left out come to 6E-12

        .section variables
argument .fill WIDE_SIZE
squared .fill FLOAT_SIZE
        .send

        jsr load_magnitude
        cmp #exponent_of(0.5)
        bcs near_one
        #times right
        #polynomial series
        #times right
        clc
        rts

near_one
        jsr forgive_near_one
        #subtract_from one
        jsr halve
        #store squared
        jsr rom_square_root
        #store_wide argument
        #load squared
        #polynomial series
        #times_wide argument
        jsr double
        sec
        rts

; A sine that has been computed may come out a last bit above 1.
forgive_near_one
        cmp #exponent_of(1)
        bcs must_be_one
        rts

series  .byte DEGREE
coefficients := (1,)
ratio   := 1.0
        .for n := 1, n <= DEGREE, n += 1
ratio   *= (2 * n - 1) / (2.0 * n)
coefficients := (ratio / (2 * n + 1),) .. coefficients
        .next
        .for n := 0, n <= DEGREE, n += 1
        #float5 coefficients[n]
        .next
        .pend

; FAC = 1, if the positive FAC is within a few roundings of it. Raises ILLEGAL_QUANTITY otherwise.
must_be_one .proc
        #with is_nearly_whole, few_roundings
        bcc refuse
        #compare one
        bne refuse
        rts
refuse  jmp illegal_quantity
        .pend
