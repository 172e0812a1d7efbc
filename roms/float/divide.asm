; Division.

; One step of long division. The remainder is A followed by `size` - 1 bytes, with one more bit in
; carry. Takes the divisor from it if that fits, and returns the quotient's bit in carry. Changes Y.
divide_step .macro remainder, divisor, size
        bcs fits
        cmp \divisor
        bcc done
        bne fits
        .for index := 1, index < \size, index += 1
        ldy \remainder + index
        cpy \divisor + index
        bne decided
        .next
decided bcc done
fits    tay
        #subtract \remainder + 1, \divisor + 1, \remainder + 1, \size - 1
        tya
        sbc \divisor
        sec
done
        .endm

        .section divide_entries
; FAC = mem / FAC, or ARG / FAC. Rounds FAC first. Changes ARG.
; Raises DIVISION_BY_ZERO and OVERFLOW.
        #at DIVID
        jsr MEMARG
        #at DIVID_ARG
        #jeq raise_division_by_zero
        lda ARG_EXPONENT
        #jeq return_zero
        bit FAC_GUARD
        bpl +
        jsr round_up
+       jmp divide_arg
        .send

        .section divide
; FAC = ARG / FAC, where neither is zero.
;
; Long division gives 33 exact bits, which decide the rounding. The guard byte's other seven come
; from the top bytes of the remainder and the divisor; they are zero if the quotient is exact.
divide_arg .proc
remainder = ARG_MANTISSA
latest  = counter             ; a marker bit, followed by the quotient's latest bits
        ldx #1                  ; 1 if the quotient of the mantissas is 1 or more
        lda remainder
        clc
first   #divide_step remainder, FAC_MANTISSA, 4
        bcs started
        dex
        asl remainder + 3
        #rotate_left remainder + 1, 2
        rol a
        jmp first
started stx spare

        ldx #256 - 4
octet   ldy #1
        sty latest
step    asl remainder + 3
        #rotate_left remainder + 1, 2
        rol a
        #divide_step remainder, FAC_MANTISSA, 4
        rol latest
        bcc step
        ldy latest
        sty quotient + 4,x
        inx
        bne octet

        ldy #1
        sty FAC_GUARD
rough   asl a
        bcs +
        cmp FAC_MANTISSA
        bcc ++
+       sbc FAC_MANTISSA
        sec
+       rol FAC_GUARD
        bcc rough

        ; Carry is set, and becomes the leading 1.
        .for index := 0, index < 4, index += 1
        lda quotient + index
        ror a
        sta FAC_MANTISSA + index
        .next
        ror FAC_GUARD
        #copy SIGNS_DIFFER, FAC_SIGN, 1

        lsr spare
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
        .send
