; Remainders, which have the divisor's sign. One is right, or an error.

; left mod right. Raises DIVISION_BY_ZERO and ILLEGAL_QUANTITY.
modulo  .proc
        #load right
        lda acc.high
        bne +
        jmp division_by_zero
+       jsr as_whole
        #store right
        jsr find_note
        bne +
        jsr of_noted_power
        bcc done

+       #load left
        jsr as_whole
        #store left
        jsr by_quotient
        bcc take_divisors_sign
        lda left.noise
        ora right.noise
        beq +
        jmp illegal_quantity
+       jsr of_exact_numbers
        jmp take_divisors_sign
done    rts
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

; acc = left less the nearest multiple of right. Sets the carry instead if that would not be right to
; nine digits, or not exact where both are.
by_quotient .proc
MOST_DOUBT = 40                         ; bits of the quotient and the noise together
MOST_NOISE = ALL_NOISE - 34              ; which leaves ten digits

        #divide_by right
        jsr rough_decade
        cmp #BIAS + 19
        bcs done
        jsr nearest_whole
        lda left.noise
        ora right.noise
        beq is_exact

        lda acc.high
        beq is_safe
        lda left.noise
        cmp right.noise
        bcs +
        lda right.noise
+       clc
        adc acc.high
        bcs done
        cmp #BIAS + MOST_DOUBT + 1
        bcs done
is_safe #times right
        #subtract_from left
        jsr drop_noise
        jsr take_divisors_sign
        jsr as_whole
        lda acc.noise
        cmp #MOST_NOISE + 1
        rts

is_exact
        #times right
        jsr test_rounded
        bcs done
        #subtract_from left
test_rounded
        lda acc.noise
        cmp #1
done    rts
        .pend

; acc = the remainder of exact numbers, with left's sign. If right has the higher exponent, its
; coefficient can be scaled to left's, or the quotient would have been small.
of_exact_numbers .proc
        #load left
        jsr integer.from_coefficient
        #copy integer.value, modular.base, integer.LENGTH
        #copy first_power, modular.exponent, 4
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

first_power .dword 1
        .pend

; acc = left mod right, for such a power. Sets the carry instead if right is too long for that.
of_noted_power .proc
        #load right
        lda acc.noise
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
        .section variables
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
        .section variables
dividend .dstruct Number
        .send

        #load left
        lda left.noise
        ora right.noise
        bne +
        #store dividend                 ; a long quotient's fraction would be lost in the noise
        jsr modulo
        #subtract_from dividend
+       #divide_by right
        jmp floor_of
        .pend
