; Sine, cosine and tangent.

cosine  .proc
        jsr reduce_angle
        inc quadrant
        jmp sine_in_quadrant
        .pend

sine    .proc
        jsr reduce_angle
        #fall_into sine_in_quadrant
        .pend

; acc = sin(acc + quadrant right angles), where acc is in radians and below 0.8.
sine_in_quadrant .proc
        lda quadrant
        lsr a
        bcc +
        jsr small_cosine
        jmp sign_of_half_turn
+       jsr small_sine
sign_of_half_turn
        lda quadrant
        and #2
        beq +
        jmp change_sign
+       rts
        .pend

; With c a 16th near the tangent, and t the tangent of the angle less atan(c), it is
; (c + t) / (1 - c t). Its condition number is 2x / sin(2x), which is below 1 + |x| here.
tangent .proc
        jsr reduce_angle
        #bounded 128, 0, one_plus_size, short_of_pole
        lda acc.high + 1
        pha
        jsr drop_sign
        jsr prefer_plain
        #store angle
        jsr estimate
        jsr choose_slope_of_angle
        #load angle
        jsr take_angle_of_slope
        jsr subtract_other
        jsr tiny_tangent
        #store angle
        #plus nearest_slope
        #store left
        #load angle
        #times nearest_slope
        #subtract_from one

        lda quadrant
        lsr a
        bcs steep
        #divide_into left
        pla
        jmp change_sign_if
steep   lda left.high
        bne +
        jmp at_pole
+       #divide_by left
        pla
        eor #$80
        jmp change_sign_if
        .pend

at_pole #raise causes.POLE

tiny_tangent .proc
        #store angle
        jsr times_itself
        #series terms, -24
        #times angle
        rts

; The slope of tan is 1 + tan^2, which gives each term from those before it.
TERMS   := [UNIT]
        .for _order in range(1, 7)
_square := 0
        .for _index in range(_order)
_square += TERMS[_index] * TERMS[_order - 1 - _index]
        .next
TERMS   ..= [_square / UNIT / (2 * _order + 1)]
        .next
terms
        .for term in TERMS
        .byte pair_bytes(term)
        .next
        .byte 0
        .pend

small_sine .proc
        #bounded 288, 0, at_most_one, within_two
        jsr prefer_plain
        #store angle
        jsr negative_square
        #series inverse_factorials + PAIR_SIZE, -24, 2
        #times angle
        rts
        .pend

small_cosine .proc
        #bounded 288, 0, condition, wide
        jsr prefer_plain
        jsr negative_square
        #series inverse_factorials, -24, 2
        rts

condition                               ; x tan(x) is below 4/3 x^2
        jsr estimate
        #rom.store spare
        #rom.times spare
        #rom.times four_thirds
        rts

wide    jsr times_itself                ; near 0 it moves by less than that
        jmp within_two

four_thirds #float5 4.0 / 3
        .pend

negative_square .proc
        jsr times_itself
        jmp change_sign
        .pend
