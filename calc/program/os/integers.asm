; Unsigned 16-bit multiplication and division, low byte first. FAC and ARG are scratch between
; float calls, so the operands live there.

multiplier      = ARG_MANTISSA
multiplicand    = ARG_MANTISSA + 2
product         = FAC_MANTISSA          ; four bytes

divisor         = ARG_MANTISSA
dividend        = FAC_MANTISSA
quotient        = dividend
remainder       = FAC_MANTISSA + 2

; product = multiplier * multiplicand.
; Changes A, X and the multiplier.
multiply .proc
        lda #0
        sta product + 2
        ldx #16
-       lsr multiplier + 1
        ror multiplier
        bcc +
        pha
        clc
        lda product + 2
        adc multiplicand
        sta product + 2
        pla
        adc multiplicand + 1
+       ror a                   ; A is the product's top byte
        ror product + 2
        ror product + 1
        ror product
        dex
        bne -
        sta product + 3
        rts
        .pend

; quotient and remainder = dividend / divisor. Dividing by 0 gives a quotient of 65535.
; Changes A, X and Y.
divide  .proc
        lda #0
        sta remainder
        sta remainder + 1
        ldx #16
-       asl dividend
        rol dividend + 1
        rol remainder           ; never carries out: it holds only the bits shifted in so far
        rol remainder + 1
        sec
        lda remainder
        sbc divisor
        tay
        lda remainder + 1
        sbc divisor + 1
        bcc +
        sty remainder
        sta remainder + 1
        inc quotient
+       dex
        bne -
        rts
        .pend
