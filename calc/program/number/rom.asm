; Single floats: the calls to the ROM, each with BASIC mapped in around it. The macros read like
; those for numbers, and work on FAC.
;
; A sum or product whose bits fit FAC and its guard byte comes out exact. Commodore's PLUS and MULT
; each have one exception to that, which `add` and `multiply` step round.

Wide    .struct                         ; FAC, unrounded
unpacked        .fill 6
guard           .byte ?
        .ends

        .section variables
before  .dstruct Wide
        .send

; The floats that lie within a page of acc are moved so often that they get quicker ways than MEMFAC
; and FACMEM.
is_near .function place
        .endf place >= acc && place < acc + 256

load    .macro float
        .if rom.is_near(\float)
        ldx #\float - acc
        jsr rom.unpack
        .else
        #with rom.load_from, \float
        .endif
        .endm

; Rounds FAC too, and returns its exponent in A.
store   .macro float
        .if rom.is_near(\float)
        ldx #\float - acc
        jsr rom.pack
        .else
        #with rom.store_at, \float
        .endif
        .endm

; Stores FAC, rounded, in a near float, and leaves in FAC what the rounding took off.
split   .macro float
        ldx #\float - acc
        jsr rom.split_at
        .endm

; A quicker `plus`, for a sum in which the first 32 bits cannot all cancel.
plus_directly .macro float
        lda \float
        beq +
        #basic_call PLUS, \float
+
        .endm

plus    .macro float
        #with rom.add, \float
        .endm

times   .macro float
        #with rom.multiply, \float
        .endm

divide_into .macro float
        #with rom.divide, \float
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
        #copy \wide.unpacked, FAC_EXPONENT, size(rom.Wide.unpacked)
        lda \wide.guard
        sta FAC_GUARD
        .endm

; The body of a routine that only calls the ROM.
only    .macro routine
        #basic_call \routine
        rts
        .endm

load_from       #only MEMFAC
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

; FAC = the float at acc + X.
unpack  .proc
        lda acc,x
        sta FAC_EXPONENT
        lda acc + 1,x
        sta FAC_SIGN
        ora #$80
        sta FAC_MANTISSA
        .for index in range(1, 4)
        lda acc + 1 + index,x
        sta FAC_MANTISSA + index
        .next
        lda #0
        sta FAC_GUARD
        rts
        .pend

; The float at acc + X = FAC, rounded.
pack    .proc
        asl FAC_GUARD
        bcc rounded
        inc FAC_MANTISSA + 3
        beq carries
rounded lda FAC_MANTISSA
        asl a
        ldy FAC_SIGN
        cpy #$80
        ror a
        sta acc + 1,x
        .for index in range(1, 4)
        lda FAC_MANTISSA + index
        sta acc + 1 + index,x
        .next
        lda #0
        sta FAC_GUARD
        lda FAC_EXPONENT
        sta acc,x
        rts

carries dec FAC_MANTISSA + 3
        ror FAC_GUARD
        txa
        pha
        #basic_call ROUND
        pla
        tax
        jmp rounded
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

; FAC = FAC + the float at A and Y.
;
; Commodore's PLUS gives 0 where all but the guard byte cancels. So a 0 that may be of that kind is
; worked out again, with a step aside and back that keeps the first 32 bits from cancelling.
add     .proc
        .section variables
step    .fill FLOAT_SIZE                ; a power of two
        .send

        sta pointer
        sty pointer + 1
        ldy #0
        lda (pointer),y
        beq done
        sec
        sbc FAC_EXPONENT
        bne +
        ldx FAC_GUARD
        bne is_close
        beq call
+       tax
        inx
        cpx #3
        bcc is_close
call    lda pointer
        ldy pointer + 1
        #basic_call PLUS
done    rts

is_close
        iny
        lda (pointer),y
        eor FAC_SIGN
        bpl call
        jsr remember
        jsr call
        lda FAC_EXPONENT
        bne done

        lda before
        sec
        sbc #16
        bcc done
        sta step
        #load_wide before
        lda FAC_SIGN
        jsr take_step
        jsr call
        lda step + 1
take_step                               ; against the sign in A
        and #$80
        eor #$80
        sta step + 1
        #basic_call PLUS, step
        rts
        .pend

; FAC = FAC * the float at A and Y.
;
; Commodore's MULT loses bits that follow two zero bytes in FAC. Where there may be such bits, they
; get a product of their own.
multiply .proc
        .section variables
part    .fill FLOAT_SIZE
        .send

        ldx FAC_MANTISSA + 2
        bne call
        ldx FAC_MANTISSA + 3
        bne in_two_parts
        ldx FAC_GUARD
        bne in_two_parts
call    #only MULT

in_two_parts
        sta pointer
        sty pointer + 1
        jsr remember
        lda FAC_MANTISSA + 3
        ldx FAC_GUARD
        ldy #24
        jsr keep_bits
        jsr again
        #rom.store part
        #load_wide before
        lda #0
        sta FAC_MANTISSA + 3
        sta FAC_GUARD
        jsr again
        #rom.plus part
        rts

again   lda pointer
        ldy pointer + 1
        jmp call
        .pend

multiply_directly = multiply.call

remember .proc
        #store_wide before
        rts
        .pend

; FAC = the 16 bits A and X, which stood Y bits down in its mantissa. Keeps the sign.
keep_bits .proc
        stx FAC_MANTISSA + 1
        tax
        bmi normal
        bne shift
        ldx FAC_MANTISSA + 1
        beq zero
shift   iny
        asl FAC_MANTISSA + 1
        rol a
        bpl shift
normal  sta FAC_MANTISSA
        tya
        eor #$ff
        sec
        adc FAC_EXPONENT
        bcs +
zero    lda #0
+       sta FAC_EXPONENT
        lda #0
        sta FAC_MANTISSA + 2
        sta FAC_MANTISSA + 3
        sta FAC_GUARD
        rts
        .pend

split_at .proc
        lda FAC_GUARD
        pha
        lda FAC_EXPONENT
        pha
        jsr pack
        pla
        sta FAC_EXPONENT
        pla
        bpl +
        eor #$ff                        ; it was rounded up
        tax
        #rom.negate
        inx
        txa
+       ldx #0
        ldy #32
        jmp keep_bits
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
