; From text and from integers of 8 to 32 bits to floats, and back.

        .include "example.inc"

main    .proc
        #print "TEXT    "
        #call parse, number
        jsr print_line

        #print "INT8    "
        lda #<-100
        jsr INT8FAC
        jsr print_line

        #print "UINT8   "
        ldy #200                ; in Y, not A
        jsr UINT8FAC
        jsr print_line

        #print "INT16   "
        lda #>-30000            ; the high byte is in A
        ldy #<-30000
        jsr INT16FAC
        jsr print_line

        #print "UINT16  "
        lda #>60000
        ldy #<60000
        sta FAC_MANTISSA
        sty FAC_MANTISSA + 1
        ldx #$80 + 16           ; the exponent
        sec                     ; not negative
        jsr UNSIGNED_FAC
        jsr print_line

        #print "UINT24  "
        ldy #`16000000
        ldx #>16000000
        lda #<16000000
        sec
        jsr UINT24_LOAD
        jsr UINT24FAC
        jsr print_line

        #print "INT32   "
        #load -123456788.5
        jsr QINT                ; to four bytes, rounding down...
        jsr from_int32          ; ...and back
        jmp print_line

number  .null "-1.5E-3"
        .pend

; FAC = the number in the text that A and Y point to.
; Changes A, X, Y and ARG. Keeps TXTPTR, which BASIC needs after a SYS.
parse   .proc
        ldx TXTPTR
        stx saved
        ldx TXTPTR + 1
        stx saved + 1
        sta TXTPTR
        sty TXTPTR + 1
        jsr CHRGOT
        jsr STRFAC
        lda saved
        sta TXTPTR
        lda saved + 1
        sta TXTPTR + 1
        rts

saved   .word 0
        .pend

; FAC = the signed integer in its mantissa, high byte first.
; Changes A, X and Y.
from_int32 .proc
        lda #0
        sta FAC_SIGN
        sta FAC_GUARD
        lda #$80 + 32
        sta FAC_EXPONENT
        lda #$7f
        cmp FAC_MANTISSA        ; carry clear has NORMALIZE negate
        jmp NORMALIZE
        .pend
