; The calculator's mathematics, and all of its calls to the ROM.
;
; A function reads `right`, and an operator `left` and `right`; either may change both. It leaves
; its answer in FAC, for `store_result`. Every routine starts and ends with BASIC mapped out, and
; an error leaves through ERROR_VECTOR.

DEGREES = 0
RADIANS = 1
GRADS   = 2

        .section variables
left            .fill 5
right           .fill 5
result          .fill 5
angle_unit      .byte ?
text            .fill 32
random_seed     .fill 4
random_source   .byte ?
        .send

rom     .macro routine
        #basic_in
        jsr \routine
        #basic_out
        .endm

on      .macro routine, float
        lda #<\float
        ldy #>\float
        #rom \routine
        .endm

hundred .byte $87, $48, 0, 0, 0

store_result .proc
        ldx #<result
        ldy #>result
        #rom FACMEM
        lda result
        bne done
        ldx #4
-       sta result,x
        dex
        bne -
done    rts
        .pend

parse   .proc
        lda #<text
        sta TXTPTR
        lda #>text
        sta TXTPTR + 1
        #basic_in
        jsr CHRGOT
        jsr STRFAC
        #basic_out
        rts
        .pend

print   #on MEMFAC, right
        #rom FACSTR
        rts

add     #on MEMFAC, right
        #on PLUS, left
        rts

subtract #on MEMFAC, right
        #on MINUS, left
        rts

multiply #on MEMFAC, right
        #on MULT, left
        rts

divide  #on MEMFAC, right
        #on DIVID, left
        rts

negate  #on MEMFAC, right
        #rom NEG
        rts

percent #on MEMFAC, hundred
        #on DIVID, right
        rts

percent_of jsr percent
        #on MULT, left
        rts
