; Signs and comparison.

; Returns 1, 0 or $ff in A and the flags, by FAC's sign. Carry is set with $ff, and clear with 1.
; Keeps X and Y.
        #at SIGN
        .block
        lda FAC_EXPONENT
        beq done
        lda FAC_SIGN
        jmp sign_of_a
done    rts
        .bend

; FAC = 1, 0 or -1.
        #at SGN
        jsr SIGN                ; and on into INT8FAC

; FAC = |FAC|. Keeps A, X and Y.
        #at ABS
        lsr FAC_SIGN
        rts

; Returns 1, 0 or $ff in A and the flags as FAC, rounded, is above, at or below the float at A/Y.
; Carry is as after SIGN. Keeps FAC and ARG.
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

; FAC = -FAC. Keeps X and Y.
        #at NEG
        lda FAC_EXPONENT
        beq +
        lda #$80
        eor FAC_SIGN
+       sta FAC_SIGN
        rts

        #part
; COMPARE for two numbers of one sign, entered with Y = 1. The first bytes that differ decide.
;
; If FAC rounds up, it is instead subtracted from the float at `pointer` as if each were an integer
; of an exponent and 31 bits, so that a borrow does the rounding.
compare_sizes .proc
any_bits = spare
        bit FAC_GUARD
        bmi rounded
        dey
        lda (pointer),y
        cmp FAC_EXPONENT
        bne decided
        iny
        lda (pointer),y
        ora #$80
-       cmp @w FAC_EXPONENT,y
        bne decided
        cpy #FLOAT_SIZE - 1
        beq equal
        iny
        lda (pointer),y
        bcc -                   ; always
equal   lda #0
        rts
decided bcs smaller
        bcc larger

rounded clc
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

; Returns 1 with carry clear if A is negative, and $ff with carry set otherwise. N and Z match.
against_sign .proc
        eor #$80
        .pend

; The other way round.
sign_of_a .proc
        asl a
        lda #$ff
        bcs +
        lda #1
+       rts
        .pend
