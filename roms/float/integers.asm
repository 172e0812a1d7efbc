; Between floats and integers. Conversions to an integer round down, counting the guard byte.

INT16_EXPONENT  = EXPONENT_BIAS + 16
INT32_EXPONENT  = EXPONENT_BIAS + 32

; FAC = A, signed.
        #at INT8FAC
        tay
        jmp extend_sign

; FAC = the 16 bits at FAC_MANTISSA, signed, with INT16_EXPONENT in X.
        #at SIGNED_FAC
        jmp from_signed

; Likewise, but unsigned if carry is set, and negative otherwise.
        #at UNSIGNED_FAC
        #fill_with 0, FAC_MANTISSA + 2, 2

; The same for all 32 bits, with the exponent X.
        #at INT32FAC
        jmp from_mantissa

; FAC = A (high) and Y, signed.
        #at INT16FAC
        jmp INT16FAC_ALT
        #at INT16FAC_ALT
        ldx #INT16_EXPONENT
        sty FAC_MANTISSA + 1
        sta FAC_MANTISSA
        jmp from_signed

; FAC = Y, unsigned.
        #at UINT8FAC
unsigned_byte
        lda #0
        jmp INT16FAC_ALT

; FAC = Y, signed, with its sign in N.
extend_sign .proc
        bpl unsigned_byte
        lda #$ff
        jmp INT16FAC_ALT
        .pend

        #part
from_signed .proc
        lda #$7f
        cmp FAC_MANTISSA
        jmp UNSIGNED_FAC
        .pend

        #part
; FAC = its own mantissa as an integer, with the exponent X. Carry is clear if that is negative.
from_mantissa .proc
        stx FAC_EXPONENT
        #fill_with 0, FAC_SIGN, 1
        sta FAC_GUARD
        jmp NORMALIZE
        .pend

; FAC = the integer that UINT24_LOAD loaded. Enter with carry set.
        #at UINT24FAC
        ldx #INT32_EXPONENT
        jmp from_mantissa

; Loads FAC's mantissa with the clock. Keeps carry.
        #at CLOCK_LOAD
        jsr read_clock

; Loads FAC's mantissa with Y (high), X and A. Keeps carry.
        #at UINT24_LOAD
        sty FAC_MANTISSA + 1
        stx FAC_MANTISSA + 2
        sta FAC_MANTISSA + 3
        #fill_with 0, FAC_MANTISSA, 1
        rts

; FAC_MANTISSA = FAC as a signed 32-bit integer. Does not check the range.
        #at QINT
        .block
        jsr split_fraction
        lda FAC_SIGN
        bpl done
        ldx #3                  ; with a fraction, carry is clear and takes one more off
negate  lda #0
        sbc FAC_MANTISSA,x
        sta FAC_MANTISSA,x
        dex
        bpl negate
done    rts
        .bend

; FAC = the largest whole number that is not above FAC.
        #at INT
        jmp round_down

        #part
; Leaves the whole part of |FAC| in FAC_MANTISSA and clears the guard byte. Returns carry set if
; there was no fraction. From 2^32 up, the mantissa stays as it is.
split_fraction .proc
        lda FAC_EXPONENT
        beq zero
        lda #INT32_EXPONENT
        sec
        sbc FAC_EXPONENT
        tax
        ldy #$ff
        lda FAC_GUARD
        bcc shifted
        cpx #0
        beq shifted
        jsr shift_fac_right
shifted ldx #0
        stx FAC_GUARD
        cpy #$ff
        eor #$ff
        adc #0
        rts
zero    sec
        jmp return_zero
        .pend

        #part
round_down .proc
        lda FAC_EXPONENT
        cmp #INT32_EXPONENT + 1
        bcc +
        jmp ROUND
+       jsr split_fraction
        #fill_with INT32_EXPONENT, FAC_EXPONENT, 1
        bcs +
        bit FAC_SIGN
        bpl +
        jsr round_up
+       sec
        jmp NORMALIZE
        .pend

; Returns FAC as a signed integer in A (high) and Y. Raises ILLEGAL_QUANTITY.
        #at FACINT16
        jsr QINT16
        lda FAC_MANTISSA + 2
        rts

; QINT for a signed 16-bit integer, whose low byte also comes back in Y. Raises ILLEGAL_QUANTITY.
        #at QINT16
        jsr to_int17
        asl a
        lda FAC_MANTISSA + 1
        adc #0                  ; zero if the third byte only repeats the sign
        bne out_of_range
        rts

; QINT for |FAC| < 65536. Returns the low 16 bits in A (high) and Y. Raises ILLEGAL_QUANTITY.
to_int17 .proc
        lda FAC_EXPONENT
        cmp #INT16_EXPONENT + 1
        bcs out_of_range
        jsr QINT
        ldy FAC_MANTISSA + 3
        lda FAC_MANTISSA + 2
        rts
        .pend

out_of_range
        jmp RAISE_ILLEGAL_QUANTITY

; Returns FAC as an unsigned integer in A (high) and Y, and in UINT16_RESULT.
; Raises ILLEGAL_QUANTITY.
        #at FACUINT16
        jsr to_int17
        bit FAC_MANTISSA
        bpl +
        jmp RAISE_ILLEGAL_QUANTITY
+       sty UINT16_RESULT
        sta UINT16_RESULT + 1
        rts
