; The four operations, percentages, signs and comparisons.

add     .proc
        jsr load_operands
        jmp add_other
        .pend

subtract .proc
        jsr load_operands
        jmp subtract_other
        .pend

multiply .proc
        jsr load_operands
        jmp multiply_by_other
        .pend

divide  .proc
        jsr load_operands
        jmp divide_by_other
        .pend

; acc = left and other = right, more quickly than #load and #take.
load_operands .proc
        .for index in range(SIZE)
        lda left + index
        sta acc + index
        lda right + index
        sta other + index
        .next
        ldx #OVERSIZE
        cpx acc.bound
        beq +
        cpx other.bound
        beq +
        rts
+       jmp overflow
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
        jsr decide_sign
        beq +
        pha
        #load one
        pla
        jmp change_sign_if
+       jmp clear
        .pend

; left, with its bound wider by right.
widened .proc
        #load left
        #widen_by right
        rts
        .pend

minimum .proc
        #load right
        #compare left
        jmp maximum.choose
        .pend

; Where the error bounds leave the order uncertain, the result is right, widened by the difference.
maximum .proc
        #load left
        #compare right
choose  beq either
        bmi is_right
        #load left
        rts
either  jsr swap
        #load right
        jmp widen
is_right
        #load right
        rts
        .pend
