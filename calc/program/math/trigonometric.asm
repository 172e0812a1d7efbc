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

; acc = sin(acc + quadrant right angles), where acc is in radians and below 0.9.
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

; Near 0 the cosine is at least 0.6, so little cancels in getting it from the sine.
tangent .proc
        jsr reduce_angle
        jsr small_sine
        #store left
        jsr times_itself
        #subtract_from one
        jsr root_of
        lda quadrant
        lsr a
        bcs +
        #divide_into left
        rts
+       lda left.high
        bne +
        jmp illegal_quantity
+       #divide_by left
        jmp change_sign
        .pend

small_sine .proc
        jsr prefer_plain
        #store angle
        jsr times_itself
        #series terms, -24
        #times angle
        rts

terms
        .bfor term in range(11)
        #constant (-1) ** term * UNIT / FACTORIALS[2 * term + 1]
        .next
        .byte 0
        .pend

small_cosine .proc
        jsr prefer_plain
        jsr times_itself
        #series terms, -24
        rts

terms
        .bfor term in range(11)
        #constant (-1) ** term * UNIT / FACTORIALS[2 * term]
        .next
        .byte 0
        .pend
