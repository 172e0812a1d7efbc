; Remainders, which have the divisor's sign. One that cannot be calculated reliably is an error.

; left mod right. Raises DIVISION_BY_ZERO and ILLEGAL_QUANTITY.
; Where the error bounds leave the remainder uncertain, operands that may be whole are taken as
; whole.
modulo  .proc
        #load right
        lda acc.high
        bne +
        #divide_by right                ; which raises the error
+       jsr is_whole_power
        bcc +
        jsr as_whole
        #store right
        jsr of_whole_power
        bcc take_divisors_sign.done

+       jsr by_quotient
        bcc take_divisors_sign
        lda left.bound
        ora right.bound
        beq is_long
        #load right
        jsr as_whole
        #store right
        #load left
        jsr as_whole
        #store left
        lda left.bound
        ora right.bound
        beq +
        #raise causes.OPEN_REMAINDER
+       jsr by_quotient
        bcc take_divisors_sign
is_long jsr of_exact_numbers
        #fall_into take_divisors_sign
        .pend

; Adds the divisor to a remainder of the other sign.
take_divisors_sign .proc
        lda acc.high
        beq done
        lda acc.high + 1
        eor right.high + 1
        bpl done
        #plus right
done    rts
        .pend

; acc = left less the nearest multiple of right. Sets the carry instead if that is not exact where both
; are, or if the quotient's bound is 1/4 or more. A rest that may be 0 is a tie, given a narrow bound.
by_quotient .proc
NARROW  = BIAS - 16
        .section variables
width   .byte ?                         ; the binary exponent of that bound
        .send

        #load left
        #divide_by right
        jsr rough_decade
        cmp #BIAS + 19
        bcs done
        lda left.bound
        ora right.bound
        bne rounded
        jsr nearest_multiple
        jsr test_rounded
        bcs done
        #subtract_from left
test_rounded
        lda acc.bound
        cmp #1
done    rts

rounded jsr estimate_radius
        sta width
        cmp #BIAS - 1
        bcs done
        jsr nearest_multiple
        #subtract_from left
        clc
        lda acc.high
        bne done
        lda width
        cmp #NARROW
        bcs done
        jsr settle_step
        clc
        rts

nearest_multiple
        jsr nearest_whole
        #times right
        rts
        .pend

; acc = the remainder of exact numbers, with left's sign. If right has the higher exponent, its
; coefficient can be scaled to left's, or the quotient would have been small.
of_exact_numbers .proc
        #load left
        jsr integer.from_coefficient
        #copy integer.value, modular.base, integer.LENGTH
        #copy exponent_one, modular.exponent, 4
        #load right
        lda right.exponent
        sec
        sbc left.exponent
        tax
        lda right.exponent + 1
        sbc left.exponent + 1
        bmi +
        txa
        jsr rescale
+       lda left.exponent
        ldy left.exponent + 1
        jmp remainder_of_power

exponent_one .dword 1
        .pend

; acc = left mod right, for a whole power. Sets the carry instead if right is too long for that.
of_whole_power .proc
        jsr recall_whole_power
        #load right
        lda acc.bound
        cmp #1
        bcs done
        bit acc.exponent + 1
        bmi +
        jsr to_bits
        bcs done
+       lda #0
        tay
        jsr remainder_of_power
        jsr take_divisors_sign
        clc
done    rts
        .pend

; acc = (modular.base ^ modular.exponent * 10^n) mod |acc|, with left's sign. n is A (low) and Y, and
; is no less than acc's exponent.
remainder_of_power .proc
        .section power_variables
zeros   .word ?
raised  .fill integer.LENGTH
        .send

        sec
        sbc acc.exponent
        sta zeros
        tya
        sbc acc.exponent + 1
        sta zeros + 1
        jsr integer.from_coefficient
        #copy integer.value, modular.modulus, integer.LENGTH
        jsr modular.raise
        #copy modular.product, raised, integer.LENGTH

        #copy ten, modular.base, integer.LENGTH
        #copy ten + 1, modular.exponent, 4       ; zeros
        #copy zeros, modular.exponent, 2
        jsr modular.raise
        #copy raised, modular.multiplier, integer.LENGTH
        jsr modular.multiply_product

        #copy modular.product, integer.value, integer.LENGTH
        lda left.high + 1
        sta acc.high + 1
        jmp integer.to_coefficient

ten     .byte 10, [0] x (integer.LENGTH - 1)
        .pend

; left / right, rounded down.
whole_quotient .proc
        .section power_variables
dividend .dstruct Number
        .send

        #load left
        lda left.bound
        ora right.bound
        bne +
        #store dividend                 ; a long quotient's fraction would be lost in its bound
        jsr modulo
        #subtract_from dividend
        #divide_by right
        jmp nearest_of
+       #divide_by right
        jmp floor_of
        .pend
