; The exponential function, and powers.

power_of_two .function fraction
        .endf 2.0 ** fraction

        .section exp_curve
exp_curve #curve_table power_of_two, 32, 41, (3, 3, 4, 5, 6)
        .send

        .section exp_entry
; FAC = e ^ FAC. Changes ARG. Raises OVERFLOW.
        #at EXP
        jmp natural_power
        .send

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

        .section exp
; FAC = e ^ (y ln |x|), for x in ARG and y in FAC, neither of them zero.
;
; The product is below 89 and has the logarithm's relative error, so the result is off by less than
; 0.4 of its last bit. Rounding it therefore gives the true power whenever a float can hold that,
; and it is rounded here so that no guard byte says otherwise.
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

natural_power .proc
        jsr widen
        lda result_sign
        ldx #0
        stx result_sign
        jsr exponential
        .pend

; Multiplies FAC by 2^whole_part, or divides it by 2^(whole_part + 1) if argument_sign is negative.
scale_by_whole_part .proc
        lda FAC_EXPONENT
        clc
        bit argument_sign
        bmi down
        adc whole_part
        bcc store
        jmp raise_overflow
down    sbc whole_part
        bcc zero
        beq zero
store   sta FAC_EXPONENT
        rts
zero    jmp return_zero
        .pend
        .send

        .section exponential
; e ^ W, where W has the sign in A, as FAC (from 1 to 2, with result_sign) and the whole_part to
; scale it by.
;
; W / ln 2 splits into a whole part and a fraction f, and a curve gives 2^f to about 2^-39. The
; quotient's own error is below 2^-36 at the ends of the range, and in proportion nearer to 0.
exponential .proc
        sta argument_sign
        ldx wide_exponent
        cpx #EXPONENT_BIAS - 40
        bcc tiny
        cpx #EXPONENT_BIAS + 8
        bcs huge
        inc wide_exponent
        #load_fraction 0.5 / log(2)
        jsr multiply_wide
        jsr split_whole
        sta whole_part
        bit argument_sign
        bpl curve
        jsr complement_wide
        jmp curve

tiny    #fill_with 0, argument_sign, 1
        beq +
huge    lda #$ff
+       sta whole_part
        jsr return_one
        #copy result_sign, FAC_SIGN, 1
        rts

curve   #evaluate exp_curve
        jsr normalize_wide
        jmp narrow
        .pend
        .send
