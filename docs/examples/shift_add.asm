; Logarithm and exponential by shifting and adding, beside the ROM's LOG and EXP.
;
; Multiplying by 1 + 2^-k is a shift and an addition, and a table holds that factor's logarithm.
; So a product and the sum of its logarithms can be built side by side. Steering the product to a
; target gives a logarithm; steering the sum gives a power. Both are 32-bit fixed-point numbers,
; high byte first, and each of about 15 steps drops up to a bit, which leaves eight digits.

        .include "example.inc"

PLACES  = 30                    ; binary places of the sum
product = FAC_MANTISSA
trial   = ARG_MANTISSA
sum     = $26                   ; where MULT builds its result, so it is free between calls

main    .proc
        #timed "SHIFT LOG ", shift_log, 10
        #timed "LOG       ", LOG, 10
        #timed "SHIFT EXP ", shift_exp, 2.5
        #timed "EXP       ", EXP, 2.5
        rts
        .pend

; to = from, four bytes. Keeps X and carry.
copy    .macro to, from
        .for place := 0, place < 4, place += 1
        lda \from + place
        sta \to + place
        .next
        .endm

; FAC = ln FAC, for FAC > 0. Near 1, the error is small beside 1 but not beside the result.
; Changes A, X, Y and ARG.
shift_log .proc
        lda FAC_EXPONENT
        eor #$80
        pha                     ; FAC = product * 2^A, with product from 1/2 up to 1
        #copy sum, nought
        ldx #1
loop    jsr try_factor
        bcs next                ; that would reach 1
        #copy product, trial
        .for i := 3, i >= 0, i -= 1
        lda sum + i
        adc logs + i * PLACES - 1,x
        sta sum + i
        .next
        jmp loop
next    inx
        cpx #PLACES + 1
        bne loop

        #copy FAC_MANTISSA, sum
        jsr from_fixed
        #store temporary
        pla
        jsr INT8FAC
        #call MINUS, temporary
        jsr NEG
        #call MULT, FLOAT_LN_TWO
        rts
        .pend

; FAC = e ^ FAC, for FAC from -88 to 88.
; Changes A, X, Y and ARG.
shift_exp .proc
        #call MULT, FLOAT_LOG2_E
        #store temporary
        jsr INT
        #store whole
        jsr QINT
        lda FAC_MANTISSA + 3
        pha                     ; the whole power of 2
        #call MEMFAC, whole
        #call MINUS, temporary
        #call MULT, scale
        jsr QINT
        #copy sum, FAC_MANTISSA ; the fraction, to be brought down to 0
        #copy product, unity
        ldx #1
loop    sec
        .for i := 3, i >= 0, i -= 1
        lda sum + i
        sbc logs + i * PLACES - 1,x
        sta trial + i
        .next
        bcc next                ; that would pass 0
        #copy sum, trial
        jsr try_factor
        #copy product, trial
        jmp loop
next    inx
        cpx #PLACES + 1
        bne loop

        jsr from_fixed
        pla
        clc
        adc FAC_EXPONENT
        sta FAC_EXPONENT
        rts

whole   .fill FLOAT_SIZE
scale   #float5 2 ** PLACES
unity   .byte 1 << (PLACES - 24), 0, 0, 0
        .pend

; trial = product * (1 + 2^-X), with carry set if that overflows.
; Changes A and Y.
try_factor .proc
        #copy trial, product
        txa
by_byte cmp #8
        bcc by_bit
        sbc #8
        .for i := 3, i > 0, i -= 1
        ldy trial + i - 1
        sty trial + i
        .next
        ldy #0
        sty trial
        beq by_byte
by_bit  tay
        beq add
-       lsr trial
        ror trial + 1
        ror trial + 2
        ror trial + 3
        dey
        bne -
add     clc
        .for i := 3, i >= 0, i -= 1
        lda trial + i
        adc product + i
        sta trial + i
        .next
        rts
        .pend

; FAC = its mantissa / 2^PLACES.
; Changes A, X and Y.
from_fixed .proc
        lda #0
        sta FAC_SIGN
        sta FAC_GUARD
        lda #$80 + 32 - PLACES
        sta FAC_EXPONENT
        sec
        jmp NORMALIZE
        .pend

; log2(1 + 2^-k) for k from 1 to PLACES: all the high bytes, then the next, and so on.
logs    .for shift := 24, shift >= 0, shift -= 8
        .for k := 1, k <= PLACES, k += 1
        .byte (floor(log10(1 + 0.5 ** k) / log10(2) * 2 ** PLACES + 0.5) >> shift) & $ff
        .next
        .next

nought  .dword 0
temporary .fill FLOAT_SIZE
