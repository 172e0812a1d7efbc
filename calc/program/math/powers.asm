; Powers.

square  .proc
        #copy two, left
        jmp power_of_right
        .pend

cube    .proc
        #copy cube_root.three, left
        #fall_into power_of_right
        .pend

power_of_right .proc
        #load right
        #copy left, right
        #store left
        #fall_into power
        .pend

; left ^ right. Raises DIVISION_BY_ZERO and ILLEGAL_QUANTITY.
power   .proc
        #load left                      ; which raises OVERFLOW if it is oversize
        #load right
        jsr test_sign
        beq to_zero
        ldx left.high
        beq of_zero
        jsr as_whole
        beq whole_exponent

        bit left.high + 1
        bpl by_logarithm
        jsr test_odd_fraction
        jmp by_logarithm_with_sign

to_zero #load one
        rts
of_zero tax
        bmi +
        jmp clear
+       jmp division_by_zero

whole_exponent
        #store right
        jsr whole_power
        jmp note_whole_power
        .pend

; e^(right ln |left|), negative if N is set.
by_logarithm_with_sign .proc
        php
        jsr by_logarithm
        plp
        bpl +
        jmp change_sign
+       rts
        .pend

by_logarithm .proc
        #load left
        jsr drop_sign
        jsr ln
        lda acc.high
        beq of_one
        #times right
        jsr e_to_the
        lda left.noise
        ora right.noise
        jmp trust_if_exact

; The logarithm's 0 has forgotten the noise of the base, which the exponent magnifies.
of_one  #load right
        jsr estimate
        #load one
        lda left.noise
        beq done
        jsr raise_noise
        lda FAC_EXPONENT
        sec
        sbc #BIAS
        bcc done
        adc left.noise
        jmp raise_noise
done    rts
        .pend

; acc = left ^ right, where right is whole and in acc too.
;
; Repeated squaring is exact while the digits fit, and loses fewer than seven bits for an exponent
; below 128. A power of ten stays exact, so it may have any exponent that the range has room for.
whole_power .proc
        .section variables
base            .dstruct Number
count           .word ?                 ; the bits yet to be used, from the top, and then a 1
        .send

        jsr estimate
        lda FAC_EXPONENT
        cmp #BIAS + 11
        bcs by_formula
        pha
        #basic_call ABS
        #basic_call ADDHALF
        jsr rom.to_int16
        sty count
        sta count + 1
        jsr choose_base
        pla
        cmp #BIAS + 8
        bcc by_squaring
        lda acc.noise
        bne by_formula
        lda acc.high
        cmp #BIAS + 1
        beq by_squaring

by_formula
        lda left.high + 1
        bpl +
        #load right
        jsr test_odd
+       jmp by_logarithm_with_sign

by_squaring
        #store base
        sec
-       jsr shift_count
        bcc -
next    clc
        jsr shift_count
        lda count
        ora count + 1
        beq done
        php
        jsr times_itself
        plp
        bcc next
        #times base
        jmp next
done    rts

choose_base
        #load left
        bit right.high + 1
        bpl +
        #divide_into one
+       lda acc.noise
        bne done
        jmp strip_tens

shift_count
        rol count
        rol count + 1
        rts
        .pend

; Sets N if right is p/q with an odd p. Raises ILLEGAL_QUANTITY unless q is odd and below 100.
test_odd_fraction .proc
LARGEST = 99
NEAR    = BIAS - 20
        .section variables
step            .fill FLOAT_SIZE        ; twice the fraction
multiple        .fill FLOAT_SIZE        ; q times it, less the nearest whole number
odd_number      .byte ?
        .send

        #load right
        jsr split_whole
        jsr estimate
        #rom.store multiple
        #rom.plus multiple
        #rom.store step
        lda #1
        sta odd_number

next    lda odd_number
        cmp #LARGEST
        bcs refuse
        adc #2
        sta odd_number
        #rom.load multiple
        #rom.plus step
        lda FAC_EXPONENT
        cmp #BIAS
        bcc +
        lda FAC_SIGN
        eor #$80
        and #$80
        sta unit_float + 1
        lda #BIAS + 1
        sta unit_float
        #rom.plus unit_float
+       #rom.store multiple
        cmp #NEAR
        bcs next

        ldy odd_number
        lda #0
        jsr from_int16
        #times right
        jsr as_whole
        bne refuse
        jmp test_odd
refuse  jmp illegal_quantity

        .section variables
unit_float .fill FLOAT_SIZE             ; 1 or -1
        .send
        .pend
