; The words that formulas are written in, and the moves behind them.

; Calls a routine with an address in A and Y.
with    .macro routine, address
        lda #<(\address)
        ldy #>(\address)
        jsr \routine
        .endm

; acc = number.
load    .macro number
        #with load_from, \number
        .endm

; number = acc.
store   .macro number
        #with store_at, \number
        .endm

; other = number.
take    .macro number
        #with take_from, \number
        .endm

; acc = acc + number, and so on.
plus    .macro number
        #take \number
        jsr add_other
        .endm

minus   .macro number
        #take \number
        jsr subtract_other
        .endm

subtract_from .macro number
        jsr change_sign
        #plus \number
        .endm

times   .macro number
        #take \number
        jsr multiply_by_other
        .endm

divide_by .macro number
        #take \number
        jsr divide_by_other
        .endm

divide_into .macro number
        #take \number
        jsr swap
        jsr divide_by_other
        .endm

; Sets Z if acc = number but for noise, and N if it is less. Leaves the difference in acc.
compare .macro number
        #take \number
        jsr difference_sign
        .endm

; Copies up to 128 bytes. Changes A and X.
copy    .macro from, to, count=SIZE
        ldx #\count - 1
-       lda \from,x
        sta \to,x
        dex
        bpl -
        .endm

; The body of a routine that fills a register from the number at A and Y.
fill_register .macro register
        sta pointer
        sty pointer + 1
        ldy #Number.noise
        lda (pointer),y
        cmp #OVERSIZE
        bne +
        jmp overflow
+       sta \register.noise
        .for index in range(Number.noise - 1, -1, -1)
        dey
        lda (pointer),y
        sta \register + index
        .next
        rts
        .endm

load_from       #fill_register acc
take_from       #fill_register other

overflow .proc
        ldx #OVERFLOW
        jmp (ERROR_VECTOR)
        .pend

illegal_quantity .proc
        ldx #ILLEGAL_QUANTITY
        jmp (ERROR_VECTOR)
        .pend

division_by_zero .proc
        ldx #DIVISION_BY_ZERO
        jmp (ERROR_VECTOR)
        .pend

store_at .proc
        sta pointer
        sty pointer + 1
        ldy #0
        .for index in range(SIZE)
        lda acc + index
        sta (pointer),y
        iny
        .next
        rts
        .pend

; Exchanges acc and other.
swap    .proc
        .for index in range(SIZE)
        lda acc + index
        ldx other + index
        sta other + index
        stx acc + index
        .next
        rts
        .pend

; acc = 0, which is exact, and all zero bytes.
clear   .proc
        lda #0
        .for index in range(SIZE)
        sta acc + index
        .next
        rts
        .pend

; Changes the sign of both floats of a number. Changes A.
flip    .macro number
        .for part in [\number.high, \number.low]
        lda part + 1
        eor #$80
        sta part + 1
        .next
        .endm

; acc = |acc|.
drop_sign .proc
        lda acc.high + 1
        jmp change_sign_if
        .pend

; acc = -acc.
change_sign
        lda #$80

; The same, if bit 7 of A is set.
change_sign_if .proc
        asl a
        bcc +
        #flip acc
+       rts
        .pend

; A and the flags = 1, 0 or -1, after the sign of acc.
test_sign .proc
        lda acc.high
        beq done
        lda acc.high + 1
        bmi +
        lda #1
done    rts
+       lda #-1
        rts
        .pend
