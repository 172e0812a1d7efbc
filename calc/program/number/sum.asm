; Sums and differences.

NEGLIGIBLE      = 22                    ; decades below the other term

; acc = acc - other.
subtract_other .proc
        #flip other
        #fall_into add_other
        .pend

; acc = acc + other.
add_other .proc
        .section variables
first_size      .byte ?
        .send

        lda #0
        sta cancelled
        lda other.high
        beq done
        lda acc.high
        bne +
        jmp swap
+       jsr align
        bcs rounded
        lda acc.high
        sta first_size
        jsr pair.add
        lda acc.high
        bne +
        jmp clear

+       lda acc.noise
        ora other.noise
        beq is_whole
        lda acc.noise
        ldx #ROUNDED
        stx acc.noise
        ldx first_size
        jsr weigh_noise
        lda other.noise
        ldx other.high
        jsr weigh_noise
        jmp recentre

is_whole
        lda #64
        jsr pair.is_within
        bcc done
        lda #65                         ; every bit is still there, and a last zero can go
        jsr pair.is_within
        bcs rounded
        jmp strip_tens
rounded jmp mark_rounded
done    rts
        .pend

; Gives acc and other the same exponent, perhaps exchanging them. Sets the carry instead if only the
; one now in acc matters.
;
; The lower exponent is preferred, since a whole coefficient then stays whole.
align   .proc
        .section variables
distance .byte ?
reach   .byte ?                         ; BIAS + the decade of acc's coefficient after that
        .send

        jsr measure
        bcs done
        beq done
        cmp #BIAS + 18
        bcc scale_up
        lda acc.noise
        ora other.noise
        bne +
        jsr swap                        ; zeros at the end of other may be all that is in the way
        jsr strip_tens
        jsr measure
        bcs done
        beq done
+       lda reach
        cmp #BIAS + 20
        bcs scale_down

scale_up
        lda distance
        jsr rescale
        lda #65
        jsr pair.is_within
        bcs rounded
done    rts

scale_down
        ldx other.high
        sbc decades,x
        cmp #BIAS + NEGLIGIBLE
        bcs done
        jsr swap
        lda #0
        sec
        sbc distance
        jsr rescale
rounded jsr mark_rounded
        clc
        rts

; Puts the higher exponent in acc, and returns `reach`. Sets Z if there is no gap, and the carry if
; it is too wide to matter.
measure lda acc.exponent
        sec
        sbc other.exponent
        tax
        lda acc.exponent + 1
        sbc other.exponent + 1
        bpl +
        jsr swap
        jmp measure
+       cmp #1
        bcs done
        cpx #64
        bcs done
        txa
        beq done
        sta distance
        ldx acc.high
        adc decades,x
        eor #BIAS
        sta reach
        clc
        rts
        .pend
