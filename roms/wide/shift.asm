; Shifting W, to make it a float again or to make it a plain fraction.

        #part IN_PAGE
; Shifts W left until its top bit is set, drawing on wide_extension and then clearing that.
; Zero gets the exponent 0. Any other exponent wraps around.
normalize_wide .proc
        ldx wide_exponent
        lda wide
        bmi done
        bne in_top_byte
        ldy #WIDE_SIZE
by_byte #copy wide + 1, wide, WIDE_SIZE
        #fill_with 0, wide_extension, 1
        txa
        sec
        sbc #8
        tax
        lda wide
        bmi done
        bne in_top_byte
        dey
        bne by_byte
        sty wide_exponent
        rts

in_top_byte
        cmp #8
        bcc overshoot
by_bit  dex
        asl wide_extension
        #rotate_left wide + 1, WIDE_SIZE - 1
        rol a
        bpl by_bit
        sta wide
done    stx wide_exponent
        #fill_with 0, wide_extension, 1
        rts

; A whole byte to the left and up to three bits back is quicker than five bits or more.
overshoot
        tay
        #copy wide + 1, wide, WIDE_SIZE
        txa
        sbc #8 - 1
        tax
        tya
back    inx
        lsr a
        #rotate_right wide, WIDE_SIZE
        tay
        bne back
        beq done
        .pend

        #part
; Makes W a plain fraction, and returns the whole part, which must be below 256, in A.
split_whole .proc
        ldx wide_exponent
        lda #EXPONENT_BIAS
        cpx #EXPONENT_BIAS
        bcc align_wide
        sta wide_exponent
        lda #0
        beq test
shift   asl wide + WIDE_SIZE - 1
        #rotate_left wide, WIDE_SIZE - 1
        rol a
        dex
test    cpx #EXPONENT_BIAS
        bne shift
        rts
        .pend

; Shifts W right until its exponent is A, which must not be lower. Returns A = 0.
align_wide .proc
        tax
        sec
        sbc wide_exponent
        stx wide_exponent
by_byte cmp #8
        bcc by_bit
        .for index := WIDE_SIZE - 1, index > 0, index -= 1
        ldx wide + index - 1
        stx wide + index
        .next
        ldx #0
        stx wide
        sbc #8
        bcs by_byte
by_bit  tax
        beq done
shift   lsr wide
        #rotate_right wide + 1, WIDE_SIZE - 1
        dex
        bne shift
done    txa
        rts
        .pend
