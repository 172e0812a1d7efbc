; Signs and comparison.

        .section sign
; Returns 1, 0 or $ff in A and the flags, by FAC's sign. Keeps X and Y.
        #at SIGN
        .block
        lda FAC_EXPONENT
        beq done
        lda FAC_SIGN
        eor #$80
        jmp against_sign
done    rts
        .bend
        .send

        .section sgn
; FAC = 1, 0 or -1.
        #at SGN
        jsr SIGN                ; and on into INT8FAC
        .send

        .section compare
; FAC = |FAC|.
        #at ABS
        jmp clear_sign

; Returns 1, 0 or $ff in A and the flags as FAC, rounded, is above, at or below the float at A/Y.
; Keeps FAC and ARG.
        #at COMPARE
        sta pointer
        sty pointer + 1
        ldy #0
        lda (pointer),y
        beq SIGN
        iny
        lda (pointer),y
        ldx FAC_EXPONENT
        beq +
        eor FAC_SIGN
        bmi SIGN
        jmp compare_sizes
+       jmp against_sign

clear_sign .proc
        #fill_with 0, FAC_SIGN, 1
        rts
        .pend
        .send

        .section negate
; FAC = -FAC. Keeps X and Y.
        #at NEG
        lda FAC_EXPONENT
        beq +
        lda #$80
        eor FAC_SIGN
+       sta FAC_SIGN
        rts
        .send

        .section compare_sizes
; COMPARE for two numbers of one sign. It subtracts FAC from the float at `pointer` as if each were
; an integer of an exponent and 31 bits, so the guard bit's borrow does the rounding.
compare_sizes .proc
any_bits = spare
        lda #$7f
        cmp FAC_GUARD
        ldy #4
        lda (pointer),y
        sbc FAC_MANTISSA + 3
        .for index := 2, index >= 0, index -= 1
        sta any_bits
        dey
        lda (pointer),y
        .if index == 0
        ora #$80
        .endif
        sbc FAC_MANTISSA + index
        .if index == 0
        and #$7f
        .endif
        ora any_bits
        .next
        sta any_bits
        dey
        lda (pointer),y
        sbc FAC_EXPONENT
        bcc larger
        ora any_bits
        bne smaller
        rts
larger  jmp SIGN
smaller lda FAC_SIGN
        .pend

; Returns 1 in A and the flags if A is negative, and $ff otherwise.
against_sign .proc
        asl a
        lda #$ff
        bcc +
        lda #1
+       rts
        .pend
        .send
