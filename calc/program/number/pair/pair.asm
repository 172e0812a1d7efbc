; Arithmetic on coefficients. Each operation is cut into steps that the ROM does exactly, or whose
; errors lie 32 bits down.
;
; Whole sums and products up to 2^65 and 2^64 are exact. Afterwards `low` is at most about half the
; last bit of `high`, which is 2^-32 of it. So rounding a low float, or a product with one, costs at
; most one unit of 2^-64, and so does leaving out the product of two. Products and
; quotients count these in `roundings`.

; A sum rounds only its low float. This is in units of the power of two above the larger term.
SUM_ERROR       = 0.75

        .section variables
factor  .block                          ; the second operand of `multiply` and `divide`
high    .fill FLOAT_SIZE
low     .fill FLOAT_SIZE
        .bend
head    .fill FLOAT_SIZE                ; a result's first float, while FAC holds the rest
        .send

        .include "sum.asm"
        .include "product.asm"

; acc = a whole number within about a half of it.
round_nearest .proc
        #rom.load acc.high
        jsr rom.is_whole
        beq by_low
        jsr rom.round_nearest
        lda acc.high
        cmp #BIAS + 24                  ; below that, the low float is too small to tip it
        bcs by_rest
        #rom.store acc.high
        lda #0
        sta acc.low
        rts

by_rest jsr take_head_away
        #rom.plus acc.high
        #rom.plus acc.low
        jsr rom.round_nearest
        jmp join

by_low  #rom.load acc.low
        jsr rom.round_nearest
        jmp join_high
        .pend

; acc = acc * 2^A, where A is signed.
shift   .proc
        tay
        ldx #Number.high
        jsr one_float
        ldx #Number.low
one_float
        lda acc,x
        beq done
        tya
        bmi down
        clc
        adc acc,x
        bcc put
        jmp overflow
down    clc
        adc acc,x
        bcs put
        lda #0
put     sta acc,x
done    rts
        .pend

; Clears the carry if |acc| <= 2^A.
is_within .proc
        clc
        adc #BIAS + 1
        sta limit
        lda acc.high
        cmp limit
        bne done
        lda acc.high + 1
        asl a
        ora acc.high + 2
        ora acc.high + 3
        ora acc.high + 4
        cmp #1
        bcs done
        lda acc.low
        beq done
        lda acc.low + 1
        eor acc.high + 1
        eor #$80
        asl a
done    rts

        .section variables
limit   .byte ?
        .send
        .pend
