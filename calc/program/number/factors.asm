; Keeping long products and quotients exact.
;
; Twos and fives make tens, which belong in the exponent. So they are taken out of the operands
; first, and what does not pair up is multiplied back in afterwards.

        .section math_page
twos    .char ?                         ; the power of two that acc is still to be multiplied by
        .send

; Takes the twos out of a whole coefficient, and then as many fives as there are twos to make tens.
pair_factors_off .proc
        clc
        bcc take_factors_out.as_asked
        .pend

; Takes all its twos and fives out. A five goes into the exponent, and costs a two. Keeps `other`.
take_factors_out .proc
        .section variables
wants_all .byte ?                       ; bit 7
        .send

        sec
as_asked
        ror wants_all
        jsr take_twos_out
        jsr wants_a_five
        bne done
        jsr has_five
        bne done
        jsr integer.from_coefficient
        jsr integer.find_top
-       jsr integer.divide_by_five
        dec twos
        inc acc.exponent
        bne +
        inc acc.exponent + 1
+       jsr wants_a_five
        bne +
        jsr integer.is_multiple_of_five
        beq -
+       jmp integer.to_coefficient

wants_a_five                            ; sets Z if so
        bit wants_all
        bmi yes
        ldx twos
        dex
        bmi done
yes     lda #0
done    rts
        .pend

; Sets Z if a whole coefficient is a multiple of 5. For one float, its mantissa tells.
has_five .proc
        lda acc.low
        beq +
        jsr integer.from_coefficient
        jmp integer.is_multiple_of_five
+       lda acc.high + 1
        ora #$80
        clc
        .for index in range(2, FLOAT_SIZE)
        adc acc.high + index
        .next
        jmp integer.is_sum_of_fives
        .pend

; Halves a whole coefficient until it is odd. Its last 1 is that of its last float.
take_twos_out .proc
        ldx #Number.low
        lda acc.low
        bne +
        ldx #Number.high
+       lda acc,x
        sec
        sbc #BIAS + 32
        tay
        .for index in [4, 3, 2]
        lda acc + index,x
        bne in_this_byte
        tya
        clc
        adc #8
        tay
        .next
        lda acc + 1,x
        ora #$80
in_this_byte
        dey
-       iny
        lsr a
        bcc -

        tya
        clc
        adc twos
        sta twos
        dey
        tya
        eor #$ff
        jmp pair.shift
        .pend

; Moves the zeros at the end of a whole coefficient into the exponent. Keeps `other`.
strip_tens .proc
        lda #0
        sta twos
        jsr pair_factors_off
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
        jmp recentre_midpoint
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
        #rush other, second
        lda #0
        sta twos
        jsr take_twos_out
        jsr swap
        jsr pair_factors_off
        jsr swap
        jsr pair_factors_off
        lda acc.high
        clc
        adc other.high                  ; the two biases fall out
        clc
        adc twos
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
        .pend

; acc = acc / other, for exact numbers. The decimal ends only if what is left of the divisor goes
; into the dividend, which multiplying back proves.
divide_without_tens .proc
dividend = multiply_without_tens.first
quotient = multiply_without_tens.second

        #with store_at, dividend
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

        #with store_at, quotient
        jsr pair.round_nearest
        jsr pair.multiply
        #with take_from, dividend
        #flip other
        jsr pair.add
        lda acc.high
        pha
        #with load_from, quotient
        pla
        bne put_twos_back_rounded
        jsr pair.round_nearest
        lda twos
        beq +
        jsr pair_factors_off
        jmp put_twos_back
+       rts

put_twos_back_rounded
        jmp put_twos_back.no_room
        .pend
