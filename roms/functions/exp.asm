; The exponential function.

whole_part      = saved[0]

power_of_two .function fraction
        .endf 2.0 ** fraction

exp_curve #curve_table power_of_two, 32, 41, (3, 3, 4, 5, 6)

; FAC = e ^ FAC. Changes ARG. Raises OVERFLOW.
        #at EXP
        jmp natural_power

        #part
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

        #part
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
