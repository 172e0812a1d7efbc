; Roots.

square_root .proc
        #load right
        #fall_into root_of
        .pend

; acc = sqrt(acc). Raises ILLEGAL_QUANTITY.
;
; SQR's guess y has about 32 bits, and Newton's step y + (x - y^2) / 2y doubles them. If nothing is
; left over, a whole guess is exact. A radicand that may be 0 is taken not to be negative.
root_of .proc
        .section root_variables
radicand .dstruct Number
guess   .fill FLOAT_SIZE
rest    .fill FLOAT_SIZE
        .send

        jsr test_sign
        bpl +
        #raise causes.NEGATIVE_ROOT
+       #bounded 16, 0, one_half, up_to_reach.anywhere
        lda acc.high
        beq done
        lda acc.exponent
        and #1
        jsr rescale
        lda acc.exponent + 1
        asl a
        ror acc.exponent + 1
        ror acc.exponent
        #store radicand
        jsr take_guess

        #rush guess, acc.high, FLOAT_SIZE
        #rush guess, pair.factor.high, FLOAT_SIZE
        lda #0
        sta pair.factor.low
        jsr pair.multiply_high
        #rom.load radicand.high
        jsr pair.take_products_away
        #rom.plus radicand.low
        lda FAC_EXPONENT
        bne improve
        sta acc.low
        #rom.load guess
        jsr rom.is_whole
        bne rounded
done    rts

improve #rom.store rest
        #rom.load guess
        inc FAC_EXPONENT
        #rom.divide_into rest
        jsr pair.join_high
rounded jmp mark_rounded

one_half
        jsr at_most_one
        dec FAC_EXPONENT
        rts

; Commodore's SQR is most accurate between 1/2 and 2.
take_guess
        #rom.load radicand.high
        lda FAC_EXPONENT
        lsr a
        pha
        lda #BIAS / 2
        rol a
        sta FAC_EXPONENT
        #basic_call SQR
        pla
        clc
        adc FAC_EXPONENT
        sec
        sbc #BIAS / 2
        sta FAC_EXPONENT
        #rom.store guess
        rts
        .pend

cube_root .proc
        #copy right, left
        #copy three, right
        jmp root

three   #exact 3
        .pend

; The right-th root of left. An odd root of a negative number is negative.
root    .proc
        lda left.high + 1
        bpl positive
        lda left.high
        beq positive
        #load right
        jsr as_whole
        bne positive
        jsr test_odd
        bpl positive
        #flip left
        jsr positive
        jmp change_sign

positive
        #copy left, inverse_of.power
        #load right
        #store inverse_of.known
        #divide_into one
        #store right
        jsr by_power
        #store right
        #load right                     ; which raises OVERFLOW if it is oversize
        sec
        jmp settle_inverse

by_power
        lda left.high + 1
        bmi +
        lda right.bound
        bne rounded
+       jmp power
rounded lda left.bound                  ; the quotient's rounding is a part of what is measured
        ora inverse_of.known.bound
        #measured 32, 9
        jmp by_logarithm
        .pend

hypotenuse .proc
        #load left
        jsr times_itself
        #store left
        #load right
        jsr times_itself
        #plus left
        jmp root_of
        .pend
