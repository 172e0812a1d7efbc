; Whole powers by repeated squaring, beside the ROM's POWER.

        .include "example.inc"

TIMES   = 13

main    .proc
        #timed "SQUARING ", by_squaring, 3
        #timed "POWER    ", by_rom, 3
        rts

by_squaring
        lda #TIMES
        jmp whole_power

by_rom  jsr FACARG
        #call MEMPOW, exponent
        rts

exponent #float5 TIMES
        .pend

; FAC = FAC ^ A, for A from 0 to 255.
; Changes A, X, Y and ARG. Raises OVERFLOW.
;
; FAC stands for the exponent's top bit. Each further bit squares it, and a 1 also multiplies it by
; the base.
whole_power .proc
        tax
        beq one
        ldx #8
-       dex
        asl a
        bcc -
        sta exponent
        stx remaining
        #store base

loop    dec remaining
        bmi done
        #store factor
        #call MULT, factor
        asl exponent
        bcc loop
        #call MULT, base
        jmp loop

one     #call MEMFAC, FLOAT_ONE
done    rts

base    .fill FLOAT_SIZE
factor  .fill FLOAT_SIZE
exponent .byte 0
remaining .byte 0
        .pend
