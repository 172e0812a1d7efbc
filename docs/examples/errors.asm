; Catching the ROM's errors. It jumps through ($0300) from deep inside a routine, so the handler
; has to unwind the stack.

        .include "example.inc"

attempt .macro title, routine, value
        #print \title
        #load \value
        #call try, \routine
        jsr print_outcome
        .endm

main    .proc
        #attempt "1 / 8    ", reciprocal, 8
        #attempt "1 / 0    ", reciprocal, 0
        #attempt "EXP(100) ", EXP, 100
        #attempt "LOG(-1)  ", LOG, -1
        rts
        .pend

; Calls the routine that A and Y point to.
; Returns with carry clear, or with carry set and the error's number in X.
try     .proc
        sta invoke + 1
        sty invoke + 2
        lda ERROR_VECTOR
        pha
        lda ERROR_VECTOR + 1
        pha
        tsx
        stx stack
        lda #<caught
        sta ERROR_VECTOR
        lda #>caught
        sta ERROR_VECTOR + 1
invoke  jsr $ffff
        clc
        bcc restore

caught  txa
        ldx stack
        txs
        tax
        sec
restore pla
        sta ERROR_VECTOR + 1
        pla
        sta ERROR_VECTOR
        rts

stack   .byte 0
        .pend

; FAC = 1 / FAC.
; Changes A, X, Y and ARG. Raises DIVISION_BY_ZERO or OVERFLOW.
reciprocal .proc
        #call DIVID, FLOAT_ONE
        rts
        .pend

; Prints FAC if carry is clear, and otherwise the error number in X.
; Changes A, X, Y, FAC and ARG.
print_outcome .proc
        bcc +
        txa
        jsr INT8FAC
        #print " ERROR"
+       jmp print_line
        .pend
