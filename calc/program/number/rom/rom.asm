; Single floats: the calls to the ROM, each with BASIC mapped in around it. The macros read like
; those for numbers, and work on FAC.

Wide    .struct                         ; FAC, unrounded
unpacked        .fill 6
guard           .byte ?
        .ends

; Whether a float is one of those that are moved so often that they have quicker routines than
; MEMFAC and FACMEM.
is_near .function place
        .endf place >= near_floats && place < near_floats + acc

move    .macro float, in_page, nearby, anywhere
        .if \float < 256
        ldx #\float
        jsr \in_page
        .elsif rom.is_near(\float)
        ldx #\float - near_floats
        jsr \nearby
        .else
        #with \anywhere, \float
        .endif
        .endm

load    .macro float
        #rom.move \float, rom.in_page.unpack, rom.nearby.unpack, rom.load_from
        .endm

; Rounds FAC too, and returns its exponent in A.
store   .macro float
        #rom.move \float, rom.in_page.pack, rom.nearby.pack, rom.store_at
        .endm

; Stores FAC, rounded, in such a float, and leaves in FAC what the rounding took off.
split   .macro float
        #rom.move \float, rom.split_at, rom.split_at, ?
        .endm

; A quicker `plus`, for a sum in which the first 32 bits cannot all cancel.
plus_directly .macro float
        lda \float
        beq +
        #basic_call PLUS, \float
+
        .endm

; A routine that takes a float has an entry two bytes earlier for one in the zero page.
on_float .macro routine, float
        .if \float < 256
        lda #\float
        jsr \routine - 2
        .else
        #with \routine, \float
        .endif
        .endm

plus    .macro float
        #rom.on_float rom.add, \float
        .endm

times   .macro float
        #rom.on_float rom.multiply, \float
        .endm

divide_into .macro float
        #rom.on_float rom.divide, \float
        .endm

negate  .macro
        lda FAC_SIGN
        eor #$80
        sta FAC_SIGN
        .endm

store_wide .macro wide
        .for index in range(size(rom.Wide.unpacked))
        lda FAC_EXPONENT + index
        sta \wide.unpacked + index
        .next
        lda FAC_GUARD
        sta \wide.guard
        .endm

load_wide .macro wide
        #rush \wide.unpacked, FAC_EXPONENT, size(rom.Wide.unpacked)
        lda \wide.guard
        sta FAC_GUARD
        .endm

; The body of a routine that only calls the ROM.
only    .macro routine
        #basic_call \routine
        rts
        .endm

load_from       #only MEMFAC
                ldy #0
divide          #only DIVID
round_down      #only INT
logarithm       #only LOG
print           #only FACSTR
load_int16      #only INT16FAC          ; A high, Y low
to_int16        #only FACINT16

store_at .proc
        tax
        #only FACMEM
        .pend

; FAC = the number in the text at A and Y.
parse   .proc
        sta TXTPTR
        sty TXTPTR + 1
        #basic_in
        jsr CHRGOT
        jsr STRFAC
        #basic_out
        rts
        .pend

; FAC = the 32 bits in its mantissa, as a positive whole number times 2^(A - 32 - BIAS).
from_mantissa .proc
        sta FAC_EXPONENT
        lda #0
        sta FAC_SIGN
        sta FAC_GUARD
        sec
        #only NORMALIZE
        .pend

; A (high) and Y = the whole number nearest to FAC.
nearest_int16 .proc
        #basic_call ADDHALF
        jmp to_int16
        .pend

; Sets Z if FAC is whole.
is_whole .proc
        lda FAC_EXPONENT
        beq done
        ldx FAC_GUARD
        bne done
        cmp #BIAS + 32
        bcs yes
        sbc #BIAS - 1                   ; the carry is clear
        bcc done
        tay
        lsr a
        lsr a
        lsr a
        tax
        tya
        and #7
        tay
        lda FAC_MANTISSA,x
        and below_point,y
-       bne done
        inx
        cpx #4
        beq done
        lda FAC_MANTISSA,x
        jmp -
yes     lda #0
done    rts

below_point .byte $ff >> range(8)
        .pend

; FAC = the nearest whole number. It must be below 2^31, or have an empty guard byte.
round_nearest .proc
        jsr is_whole
        beq done
        #basic_call ADDHALF
        jmp round_down
done    rts
        .pend

        .include "moves.asm"
        .include "exact_steps.asm"
