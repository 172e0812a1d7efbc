; Addition and subtraction.
;
; The smaller operand is shifted into line with the larger one, through a guard byte. If bits fall
; off the end they borrow from a difference, so the result is never above the true one in its
; first 39 bits, and rounding it gives the nearest float.

; Shifts a mantissa and its guard byte, in A, right by X bits (1 or more).
; Returns Y = $ff if only zeros fell off the end.
shift_right .macro mantissa
        ldy #$ff
        cpx #8
        bcc by_bit
by_byte cmp #0
        beq +
        dey
+       lda \mantissa + 3
        pha
        .for index := 2, index >= 0, index -= 1
        lda \mantissa + index
        sta \mantissa + index + 1
        .next
        #fill_with 0, \mantissa, 1
        txa
        cmp #48
        bcc +
        lda #48                 ; enough to shift everything out
+       sec
        sbc #8
        tax
        pla
        cpx #8
        bcs by_byte
        cpx #0
        beq in_line
by_bit  lsr \mantissa
        #rotate_right \mantissa + 1, 3
        ror a
        bcc +
        dey
+       dex
        bne by_bit
in_line
        .endm

; FAC = FAC + 1/2.
        #at ADDHALF
        lda #<FLOAT_HALF
        ldy #>FLOAT_HALF
        bne PLUS

; FAC = mem - FAC, or ARG - FAC. Changes ARG. Raises OVERFLOW.
        #at MINUS
        jsr MEMARG
        #at MINUS_ARG
        jsr NEG
compare_signs_and_add
        lda FAC_SIGN
        eor ARG_SIGN
        sta SIGNS_DIFFER
        lda FAC_EXPONENT
        jmp PLUS_ARG

; FAC = mem + FAC, or ARG + FAC. Changes ARG. Raises OVERFLOW.
        #at PLUS
        jsr MEMARG
        #at PLUS_ARG
        #jeq copy_to_fac
        jmp add_arg

; FAC = FAC + A, signed. Rounds FAC first. Changes ARG.
        #at PLUS_INT8
        tay
        jsr FACARG
        tya
        jsr INT8FAC
        jmp compare_signs_and_add

        #part IN_PAGE
shift_fac_right .proc
        #shift_right FAC_MANTISSA
        rts
        .pend

        #part IN_PAGE
; FAC = ARG + FAC, where FAC is not zero.
add_arg .proc
        lda ARG_EXPONENT
        beq done
        sec
        sbc FAC_EXPONENT
        bcc arg_is_smaller
        beq level

        tax
        #copy ARG_EXPONENT, FAC_EXPONENT, 1
        #copy ARG_SIGN, FAC_SIGN, 1
        lda FAC_GUARD
        jsr shift_fac_right
        bit SIGNS_DIFFER
        bmi take_fac_from_arg
        clc
sum     sta FAC_GUARD
        #add FAC_MANTISSA, ARG_MANTISSA, FAC_MANTISSA, 4
        bcc done
        #rotate_right FAC_MANTISSA, 4
        ror FAC_GUARD
        inc FAC_EXPONENT
        #jeq raise_overflow
done    rts

take_fac_from_arg
        cpy #$ff
        eor #$ff
        adc #0
        sta FAC_GUARD
        #subtract ARG_MANTISSA, FAC_MANTISSA, FAC_MANTISSA, 4
        jmp normalize_difference

level   ldy #$ff
        bne aligned

arg_is_smaller
        eor #$ff
        tax
        inx
        lda #0
        #shift_right ARG_MANTISSA
aligned bit SIGNS_DIFFER
        bmi take_arg_from_fac
        clc
        adc FAC_GUARD
        jmp sum

take_arg_from_fac
        cpy #$ff
        eor #$ff
        adc FAC_GUARD
        sta FAC_GUARD
        #subtract FAC_MANTISSA, ARG_MANTISSA, FAC_MANTISSA, 4

; If bits were lost, the borrow took too much. Giving half of it back is exact when the exponents
; differ by one, which is the only case where many bits can then cancel.
normalize_difference
        bcc negative
        bmi normal
        cpy #$ff
        beq exact
        sec
        rol FAC_GUARD
        #rotate_left FAC_MANTISSA, 4
        dec FAC_EXPONENT
exact   jmp NORMALIZE_SIZE
normal  rts
negative
        jmp negate_and_normalize
        .pend

        #part
; Negates FAC's mantissa and guard byte as a two's complement number, and changes the sign.
negate_and_normalize .proc
        sec
        lda #0
        sbc FAC_GUARD
        sta FAC_GUARD
        .for index := 3, index >= 0, index -= 1
        lda #0
        sbc FAC_MANTISSA + index
        sta FAC_MANTISSA + index
        .next
        lda FAC_SIGN
        eor #$ff
        sta FAC_SIGN
        jmp NORMALIZE_SIZE
        .pend

; The next routine, after negating FAC like that if carry is clear.
        #at NORMALIZE
        bcs NORMALIZE_SIZE
        jmp negate_and_normalize

; Shifts FAC and its guard byte left until the top bit is set.
        #at NORMALIZE_SIZE
        .block
        ldx #0                  ; bits shifted
by_byte lda FAC_MANTISSA
        bmi shifted
        bne by_bit
        cpx #32
        beq zero
        #copy FAC_MANTISSA + 1, FAC_MANTISSA, 3
        #copy FAC_GUARD, FAC_MANTISSA + 3, 1
        #fill_with 0, FAC_GUARD, 1
        txa
        adc #8
        tax
        bne by_byte

by_bit  inx
        asl FAC_GUARD
        #rotate_left FAC_MANTISSA + 1, 3
        rol a
        bpl by_bit
        sta FAC_MANTISSA

shifted txa
        eor #$ff
        sec
        adc FAC_EXPONENT
        bcc zero
        beq zero
        sta FAC_EXPONENT
        rts
zero    jmp return_zero
        .bend
