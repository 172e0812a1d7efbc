; Raising a number to a power.

; FAC = ARG ^ mem, or ARG ^ FAC, rounded. Changes ARG.
; Raises ILLEGAL_QUANTITY, DIVISION_BY_ZERO and OVERFLOW.
        #at MEMPOW
        jsr MEMFAC
        #at POWER
        .block
        #jeq return_one
        lda ARG_EXPONENT
        beq of_zero
        jmp raise_to_power
of_zero bit FAC_SIGN
        bmi +
        jmp return_zero
+       jmp raise_division_by_zero
        .bend

        #part
; FAC = e ^ (y ln |x|), for x in ARG and y in FAC, neither of them zero.
;
; The product is below 89 and has the logarithm's relative error, about 2^-40 at worst. So the
; result is off by less than 0.4 of its last bit. Rounding it therefore gives the true power
; whenever a float can hold that, and it is rounded here so that no guard byte says otherwise.
raise_to_power .proc
power_sign = argument_sign
        bit ARG_SIGN
        bpl +
        jsr ROUND
+       jsr widen
        #copy wide, saved_power, 5
        lda wide_exponent
        pha
        #copy result_sign, power_sign, 1
        lda ARG_SIGN
        and #$80
        beq signed

        ; A negative number has only whole powers, and the odd ones are negative.
        lda FAC_EXPONENT
        cmp #INT32_EXPONENT + 1
        lda #0
        bcs signed
        jsr split_fraction
        bcs +
        jmp RAISE_ILLEGAL_QUANTITY
+       lda FAC_MANTISSA + 3
        lsr a
        ror a
        and #$80
signed  pha

        jsr ARGFAC
        jsr widen
        jsr logarithm
        lda result_sign
        eor power_sign
        sta argument_sign
        pla
        sta result_sign
        #copy saved_power, multiplicand, 5
        #fill_with 0, multiplicand + 5, 1
        pla
        ldx wide_exponent
        beq +
        jsr multiply_scaled
+       lda argument_sign
        jsr exponential
        jsr ROUND
        jmp scale_by_whole_part
        .pend
