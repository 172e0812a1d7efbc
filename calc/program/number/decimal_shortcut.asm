; The usual way to a rounded number's digits, which takes a third of the cycles of the general one.

; Writes nine digits from one product of 40 bits, which is within a hundredth of the last. Sets the
; carry, and keeps acc, if that leaves the rounding in doubt.
round_to_nine .proc
WIDEST_BOUND    = BIAS - 44
DOUBT           = 256 / 32
        .section variables
power   .char ?
rest    .fill FLOAT_SIZE
        .send

        lda acc.bound
        cmp #WIDEST_BOUND
        bcs give_up
        lda acc.high
        sec
        sbc #BIAS + NARROWEST_BITS
        cmp #WIDEST_BITS - NARROWEST_BITS + 2
        bcc +
give_up rts

+       jsr find_first_power
        eor #$ff
        sec
        adc #GROUP - 1
        sta power
        jsr choose_ten
        #pair.product acc.high, pair.factor.low, rest
        #rom.load acc.high
        #rom.plus acc.low
        #rom.times pair.factor.high
        #rom.plus rest
        #basic_call ABS
        #basic_call ADDHALF

        lda FAC_MANTISSA + 3            ; A = the first eight bits after the point
        ldx FAC_EXPONENT
        ldy FAC_GUARD
        sty rest
-       asl rest
        rol a
        dex
        cpx #BIAS + 24 + 1
        bcs -
        sec
        sbc #DOUBT
        cmp #256 - 2 * DOUBT
        bcs give_up

        jsr rom.round_down
        lda acc.high + 1
        sta FAC_SIGN
        jsr write_float
        lda power
        jsr divide_by_ten_to
        jsr add_exponent
        clc
        rts
        .pend
