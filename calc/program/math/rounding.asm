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
        jsr settle_step
        bmi less_one
load_whole                              ; of a coarse number, that is anything within 1 of it
        #load whole
        lda acc.bound
        beq +
        bit acc.bound + 1
        bmi +                           ; a whole power
        #widen_by one
+       rts
less_one
        #load whole
        #minus one
        rts
        .pend

; The flags give the sign of acc, the distance from a jump in a function. If the error bound leaves
; that sign uncertain, it is a tie: acc becomes 0, with a warning.
settle_step .proc
        jsr is_open
        bne +
        #warn causes.OPEN_STEP
        jsr clear
+       jmp test_sign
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
        beq floor_of.load_whole
        bmi below
        #minus half
        jsr settle_step
        bmi floor_of.load_whole
        #load whole
        #plus one
        rts
below   jsr drop_sign
        #minus half
        jsr settle_step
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
        jsr demand_whole
        jsr estimate_exponent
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

; What follows the point, with the number's sign. That of a coarse number is anything below 1.
fraction .proc
        jsr load_size
        jsr split_whole
        bpl +
        #plus one
+       lda whole.bound
        beq is_fine
        bit whole.bound + 1
        bmi done                        ; a whole power
        #widen_by one
done    rts

is_fine lda whole.high                  ; there is no step at 0
        beq +
        jsr settle_step
+       jmp give_sign
        .pend
