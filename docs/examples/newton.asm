; A square root by Newton's method, beside the ROM's SQR.

        .include "example.inc"

main    .proc
        #timed "NEWTON ", newton, 2
        #timed "SQR    ", SQR, 2
        rts
        .pend

; FAC = the square root of FAC.
; Changes A, X, Y and ARG. Raises ILLEGAL_QUANTITY.
;
; Halving the exponent, and letting its odd bit fall into the mantissa, gives a guess within 7%.
; Each step of guess = (guess + square / guess) / 2 takes an error e to e * e / 2, so three steps
; leave only rounding.
newton  .proc
        jsr SIGN
        beq done
        bmi negative
        #store square
        lda square
        clc
        adc #$81                ; the exponent of 1
        ror a
        sta FAC_EXPONENT
        lda square + 1
        bcc +
        ora #$80
+       sec
        ror a
        sta FAC_MANTISSA

        lda #3
        sta steps
loop    #store guess
        #call DIVID, square
        #call PLUS, guess
        dec FAC_EXPONENT
        dec steps
        bne loop
done    rts

negative ldx #ILLEGAL_QUANTITY
        jmp (ERROR_VECTOR)

square  .fill FLOAT_SIZE
guess   .fill FLOAT_SIZE
steps   .byte 0
        .pend
