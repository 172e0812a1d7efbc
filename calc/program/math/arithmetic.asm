; The four operations, percentages, signs and comparisons.

add     .proc
        #load left
        #take right
        jmp add_as_step
        .pend

subtract .proc
        #load left
        #take right
        #flip other
        jmp add_as_step
        .pend

multiply .proc
        #load left
        #times right
        rts
        .pend

divide  .proc
        #load left
        #divide_by right
        rts
        .pend

reciprocal .proc
        #load one
        #divide_by right
        rts
        .pend

; right / 100.
percent .proc
        #load right
        lda #-2
        jmp times_ten_to
        .pend

negate  .proc
        #load right
        jmp change_sign
        .pend

absolute = load_size

signum  .proc
        #load right
        #fall_into sign_of
        .pend

; acc = -1, 0 or 1, after its sign.
sign_of .proc
        jsr test_sign
        beq +
        pha
        #load one
        pla
        jmp change_sign_if
+       rts
        .pend

minimum .proc
        jsr subtract
        jsr test_sign
        bmi maximum.is_left
        bpl maximum.is_right
        .pend

maximum .proc
        jsr subtract
        jsr test_sign
        bmi is_right
is_left #load left
        rts
is_right
        #load right
        rts
        .pend
