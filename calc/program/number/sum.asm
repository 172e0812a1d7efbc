; Sums of midpoints.

NEGLIGIBLE      = 22                    ; decades below the other term

; acc = acc + other, for exact numbers of one exponent. `roundings` covers a rounded result.
add_whole .proc
        lda #2
        sta roundings
        jsr pair.add
        lda acc.high
        beq add_points.zero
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

        .section variables
has_cancelled   .byte ?                 ; not 0 if `add_points` gave a 0, which then looks exact
        .send

; The same for rounded numbers, without regard to their bounds.
add_points .proc
        jsr pair.add
        lda acc.high
        beq cancelled
        jsr make_point
        jmp recentre_midpoint
cancelled
        lda #1
        sta has_cancelled
zero    jmp clear
        .pend

; Gives acc and other the same exponent, perhaps exchanging them. Sets the carry instead if only the
; one now in acc matters. Any roundings are those of acc.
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
        lda acc.bound
        ora other.bound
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
        lda other.high
        jsr decade_of
        eor #$ff
        sec
        adc reach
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
        lda acc.high
        jsr decade_of
        clc
        adc distance
        eor #BIAS
        sta reach
        clc
        rts
        .pend
