; Making a count of combinations exact, where rounding has left its last digits in doubt.

; acc = left ncr right, which it nearly is already. Up to 2^64 the error is far below PRIME / 2, so
; the right count is the nearest for which count * right! = left (left - 1)..., modulo PRIME.
settle_last_digits .proc
PRIME   = 127                           ; above any factor of right!
        .section variables
upper   .byte ?                         ; the two products, and left's next factor
lower   .byte ?
factor  .byte ?
count   .byte ?
addend  .byte ?
        .send

        lda acc.bound
        beq done
        lda left.bound
        bne done
        jsr rough_decade
        cmp #BIAS + 20
        bcs done
        jsr make_plain
        lda #65
        jsr pair.is_within
        bcc +
done    rts
+       jsr pair.round_nearest
        #store so_far
        jsr multiply_residues

        #load so_far
        jsr mark_exact
        jsr integer.from_coefficient
        jsr take_residue
        clc
        adc #PRIME - PRIME / 2
        tax
        lda lower
        jsr times_x
        ldy #<-(PRIME / 2)
-       cmp upper
        beq +
        jsr add_addend
        iny
        cpy #PRIME / 2 + 1
        bne -
+       #copy acc, other
        tya
        asl a
        lda #$ff
        adc #0
        eor #$ff
        jsr from_int16
        jsr add_other
        jmp stay_exact_if_short

multiply_residues
        #load left
        jsr to_bits
        jsr take_residue
        sta factor
        #load right
        jsr count_factors
        stx count
        lda #1
        sta upper
        sta lower
-       lda upper
        ldx factor
        jsr times_x
        sta upper
        lda lower
        ldx count
        jsr times_x
        sta lower
        dec factor
        bpl +
        lda #PRIME - 1
        sta factor
+       dec count
        bne -
        rts

take_residue
        lda #PRIME
        jmp integer.divide_by_byte

; A = A * X, modulo PRIME.
times_x sta addend
        lda #0
        inx
-       dex
        beq +
        jsr add_addend
        jmp -

add_addend
        clc
        adc addend
        cmp #PRIME
        bcc +
        sbc #PRIME
+       rts
        .pend
