; Raising a number to a power.

        .section power_entries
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
        .send

        .section power
; FAC = e ^ (y ln |x|), for x in ARG and y in FAC, neither of them zero.
;
; The product is below 89 and has the logarithm's relative error, about 2^-40 at worst. So the
; result is off by less than 0.4 of its last bit. Rounding it therefore gives the true power
; whenever a float can hold that, and it is rounded here so that no guard byte says otherwise.
raise_to_power .proc
power_sign = $72
        bit ARG_SIGN
        bpl +
        jsr ROUND
+       jsr widen
        ldx #saved_power
        jsr save_wide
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
        jmp raise_illegal_quantity
+       lda FAC_MANTISSA + 3
        lsr a
        ror a
        and #$80
signed  pha

        jsr ARGFAC
        jsr widen
        pla
        sta result_sign
        jsr logarithm
        lda wide_exponent
        beq +
        ldx #saved_power
        jsr multiply_by_saved
+       lda argument_sign
        eor power_sign
        jsr exponential
        jsr ROUND
        jmp scale_by_whole_part
        .pend
        .send
