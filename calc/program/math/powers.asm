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
;
; Only for a base that is not positive does it matter whether a rounded exponent is whole.
power   .proc
        #load left                      ; which raises OVERFLOW if it is oversize
        jsr test_sign
        tax
        #load right
        lda acc.bound
        beq +
        dex
        beq by_logarithm
        inx
        bne +
        lda acc.high
        bne by_logarithm
+       jsr as_whole
        beq whole_exponent
        bit left.high + 1
        bpl by_logarithm
        jsr test_odd_fraction
        jmp by_logarithm_with_sign

whole_exponent
        #store right
        lda acc.bound
        beq +
        jmp units_unknown
+       lda acc.high
        beq to_zero
        lda left.high
        ora left.bound
        beq by_logarithm
        jsr whole_power
        jmp mark_whole_power

to_zero #load one
        rts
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
        lda left.high
        beq of_zero
        lda left.bound
        ora right.bound
        #measured 32, 9
        #load left
        jsr drop_sign
        jsr ln
        #times right
        jmp e_to_the

of_zero #load left                      ; up to the power of its reach
        bit right.high + 1
        bpl +
        #divide_into one                ; which raises the error
+       jsr to_reach
        lda acc.high
        beq +
        #store left
        jsr by_logarithm
+       jmp collapse
        .pend

; acc = left ^ right, where right is whole and in acc too.
;
; Repeated squaring is exact while the digits fit, and loses fewer than seven bits for an exponent
; below 128. A power of ten stays exact, so it may have any exponent that the range has room for.
whole_power .proc
        .section power_variables
base            .dstruct Number
count           .word ?                 ; the bits yet to be used, from the top, and then a 1
        .send

        jsr estimate_exponent
        cmp #BIAS + 11
        bcs by_formula
        pha
        #basic_call ABS
        jsr rom.nearest_int16
        sty count
        sta count + 1
        jsr choose_base
        pla
        cmp #BIAS + 8
        bcc by_squaring
        lda acc.bound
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
+       lda acc.bound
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
        .section variables
step    .word ?                         ; twice the part after the point, in 65536ths
        .send

        #load right
        jsr split_whole
        jsr estimate_exponent
        beq refuse
        cmp #BIAS                       ; a half, or within 2^-30 of it
        bcs refuse
        clc
        adc #16
        sta FAC_EXPONENT
        jsr rom.to_int16
        sty FAC_MANTISSA                ; from here on, q times that part
        sta FAC_MANTISSA + 1
        sty step
        asl step
        rol a
        sta step + 1

        ldy #1
next    cpy #LARGEST
        bcs refuse
        iny
        iny
        lda FAC_MANTISSA
        adc step
        sta FAC_MANTISSA
        lda FAC_MANTISSA + 1
        adc step + 1
        sta FAC_MANTISSA + 1
        tax
        inx
        cpx #2                          ; within 1/256 of a whole number, either way
        bcs next

        lda #0
        jsr from_int16
        #times right
        jsr split_whole
        bne refuse
        lda right.bound                 ; no other exponent near it has a power, unless its bound is wide
        cmp #BIAS - 40
        bcc +
        #warn causes.TAKEN_AS_WHOLE
+       #load whole
        jmp test_odd
refuse  #raise causes.NEGATIVE_BASE
        .pend
