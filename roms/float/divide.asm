; Division.

; Long division, until the marker bit in `latest` has been pushed out by the quotient's bits. The
; remainder is A followed by `size` - 1 bytes. Changes Y.
;
; Entering at `compare` leaves out the first doubling of the remainder.
long_division .macro remainder, divisor, size, latest
double  asl \remainder + \size - 1
        #rotate_left \remainder + 1, \size - 2
        rol a
        bcs fits
compare cmp \divisor
        bcs may_fit
too_big asl \latest
        bcc double
        bcs finished
close   .for lower := 1, lower < \size, lower += 1
        ldy \remainder + lower
        cpy \divisor + lower
        bne decided
        .next
decided bcc too_big
        bcs fits
may_fit beq close
fits    tay
        #subtract \remainder + 1, \divisor + 1, \remainder + 1, \size - 1
        tya
        sbc \divisor
        sec
        rol \latest
        bcc double
finished
        .endm

; FAC = mem / FAC, or ARG / FAC. Rounds FAC first. Changes ARG.
; Raises DIVISION_BY_ZERO and OVERFLOW.
        #at DIVID
        jsr MEMARG
        #at DIVID_ARG
        beq zero_divisor
        #at DIVID_NONZERO
        lda ARG_EXPONENT
        #jeq return_zero
        bit FAC_GUARD
        bpl +
        jsr round_up
+       jmp divide_arg
zero_divisor
        jmp raise_division_by_zero

        #part IN_PAGE
; FAC = ARG / FAC, where neither is zero.
;
; Long division gives 33 exact bits, which decide the rounding. The guard byte's other seven come
; from the top bytes of the remainder and the divisor; they are zero if the quotient is exact.
divide_arg .proc
remainder = ARG_MANTISSA
latest  = FAC_GUARD
        ; Take off the quotient's leading 1, after doubling the dividend if that is the smaller.
        lda remainder
        cmp FAC_MANTISSA
        .for index := 1, index < 4, index += 1
        bne compared
        lda remainder + index
        cmp FAC_MANTISSA + index
        .next
compared
        ror spare               ; bit 7: it was not
        bmi +
        asl remainder + 3
        #rotate_left remainder, 3
+       sec
        #subtract remainder, FAC_MANTISSA, remainder, 4

        ldx #256 - 4
next_byte
        ldy #1
        sty latest
        #long_division remainder, FAC_MANTISSA, 4, latest
        ldy latest
        sty quotient + 4,x
        inx
        bne next_byte

        ldy #%10
        sty latest
rough   asl a
        bcs +
        cmp FAC_MANTISSA
        bcc ++
+       sbc FAC_MANTISSA
        sec
+       rol latest
        bcc rough
        asl latest

        sec
        .for index := 0, index < 4, index += 1
        lda quotient + index
        ror a
        sta FAC_MANTISSA + index
        .next
        ror FAC_GUARD
        #copy SIGNS_DIFFER, FAC_SIGN, 1

        asl spare
        lda ARG_EXPONENT
        sbc FAC_EXPONENT
        bcs large
        sbc #EXPONENT_BIAS - 2
        bcc zero
        beq zero
        sta FAC_EXPONENT
        rts
large   adc #EXPONENT_BIAS
        bcs too_large
        sta FAC_EXPONENT
        rts
zero    jmp return_zero
too_large
        jmp raise_overflow
        .pend
