; Rounding to whole numbers, and the fraction.

round_up .proc
        #load right
        jsr change_sign
        jsr floor_of
        jmp change_sign
        .pend

round_down .proc
        #load right
        #fall_into floor_of
        .pend

floor_of .proc
        jsr split_whole
        bmi less_one
load_whole
        #load whole
        rts
less_one
        #load whole
        #minus one
        rts
        .pend

round_nearest .proc
        #load right
        #fall_into nearest_of
        .pend

; Halves go away from zero.
nearest_of .proc
        lda acc.high + 1
        pha
        jsr drop_sign
        jsr choose
        pla
        jmp change_sign_if

choose  jsr split_whole
        bmi below
        #compare half
        bmi floor_of.load_whole
        #load whole
        #plus one
        rts
below   jsr drop_sign
        #compare half
        bmi floor_of.load_whole
        beq floor_of.load_whole
        bne floor_of.less_one
        .pend

; left, rounded to `right` decimals. Raises ILLEGAL_QUANTITY unless their number is whole.
round_to_places .proc
        .section variables
places  .sint ?
        .send

        #load right
        jsr as_whole
        beq +
        jmp illegal_quantity
+       jsr estimate
        lda FAC_EXPONENT
        cmp #BIAS + 12
        bcc +
        lda #BIAS + 12                  ; any number beyond the range does the same
        sta FAC_EXPONENT
+       jsr rom.round_nearest
        jsr rom.to_int16
        sty places
        sta places + 1

        #load left
        lda places
        ldy places + 1
        jsr add_to_exponent
        jsr nearest_of
        #copy places, other.exponent, 2
        jmp subtract_exponent
        .pend

; What follows the point, with the number's sign. Raises ILLEGAL_QUANTITY if that is all noise.
fraction .proc
        jsr load_size
        jsr split_whole
        bpl +
        #plus one
+       lda whole.noise
        cmp #ROUNDED
        bcc +
        lda right.noise
        beq +
        jmp illegal_quantity
+       lda right.high + 1
        jmp change_sign_if
        .pend
