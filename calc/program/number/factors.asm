; Keeping long products and quotients exact.
;
; Twos and fives make tens, which belong in the exponent. So they are taken out of the operands
; first, and what does not pair up is multiplied back in afterwards.

        .section variables
twos    .char ?                         ; the power of two that acc is still to be multiplied by
        .send

; Leaves a coefficient without twos and fives. A five goes into the exponent, and costs a two.
take_factors_out .proc
        lda acc.low
        bne in_full
        lda acc.high + 1
        ora #$80
        clc
        .for index in range(2, FLOAT_SIZE)
        adc acc.high + index
        .next
        jsr integer.is_sum_of_fives
        beq in_full

        ldx #FLOAT_SIZE                 ; one float without fives only needs another exponent
        ldy #BIAS + 32 + 8
-       tya
        sec
        sbc #8
        tay
        dex
        lda acc.high,x
        cpx #1
        bne +
        ora #$80
+       cmp #0
        beq -
        iny
-       dey
        lsr a
        bcc -
        lda acc.high
        sty acc.high
        sec
        sbc acc.high
        clc
        adc twos
        sta twos
        rts

in_full
        jsr integer.from_coefficient
        jsr integer.find_top
        bmi done
        lda twos
        pha
-       lda integer.value
        lsr a
        bcs fives
        jsr integer.halve
        inc twos
        jmp -

fives   jsr integer.is_multiple_of_five
        beq +
        pla
        sec
        sbc twos
        jmp pair.shift
+       pla
-       lda #5
        jsr integer.divide_by_byte
        dec twos
        inc acc.exponent
        bne +
        inc acc.exponent + 1
+       jsr integer.is_multiple_of_five
        beq -
done    jmp integer.to_coefficient
        .pend

; Moves the zeros at the end of a whole coefficient into the exponent. Keeps `other`.
strip_tens .proc
        jsr integer.from_coefficient
        lda integer.value
        lsr a
        bcs +
        jsr integer.is_multiple_of_five
        beq has_zeros
+       jmp stay_exact_if_short

has_zeros
        lda #0
        sta twos
        jsr take_factors_out
        #fall_into put_twos_back
        .pend

; acc = acc * 2^twos, exact if there is room. A half is five tenths.
put_twos_back .proc
        jsr bits_for_twos
        clc
        adc acc.high
        bcs no_room
        cmp #BIAS + 67
        bcs no_room
        lda twos
        jsr pair.shift
        lda #0
        sec
        sbc twos
        bmi +
        jsr rescale
+       jmp stay_exact_if_short

no_room lda twos
        jsr times_two_to
        jmp recentre
        .pend

; A = how many bits that adds to a whole coefficient, or up to two fewer. It stops at 127.
bits_for_twos .proc
        .section variables
fives   .byte ?
        .send

        lda twos
        bpl done
        eor #$ff
        clc
        adc #1
        cmp #56
        bcs many
        sta fives
        lsr a
        lsr a
        clc
        adc fives
        adc fives
done    rts
many    lda #127
        rts
        .pend

; acc = acc * other, for exact numbers. If that is too long to be exact, this sets the carry and
; changes neither.
multiply_without_tens .proc
        .section variables
first   .dstruct Number
second  .dstruct Number
        .send

        #store first
        #copy other, second
        lda #0
        sta twos
        jsr take_factors_out
        jsr swap
        jsr take_factors_out
        lda acc.high
        clc
        adc other.high
        sta length
        jsr bits_for_twos
        clc
        adc length
        bcs too_long
        cmp #68
        bcs too_long
        jsr multiply_as_they_are
        jsr put_twos_back
        clc
        rts

too_long
        #load first
        #take second
        sec
        rts

        .section variables
length  .byte ?
        .send
        .pend

; acc = acc / other, for exact numbers. The decimal ends only if what is left of the divisor goes
; into the dividend, which multiplying back proves.
divide_without_tens .proc
        .section variables
dividend        .dstruct Number
quotient        .dstruct Number
        .send

        #store dividend
        lda #0
        sta twos
        jsr swap
        jsr take_factors_out
        jsr swap
        lda #0
        sec
        sbc twos
        sta twos
        jsr divide_as_they_are
        #rom.load acc.high
        jsr rom.is_whole
        bne put_twos_back_rounded

        #store quotient
        jsr pair.round_nearest
        jsr pair.multiply
        #take dividend
        #flip other
        jsr pair.add
        lda acc.high
        pha
        #load quotient
        pla
        bne put_twos_back_rounded
        jsr pair.round_nearest
        lda twos
        beq +
        jsr take_factors_out
        jmp put_twos_back
+       rts

put_twos_back_rounded
        jmp put_twos_back.no_room
        .pend
