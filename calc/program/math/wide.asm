; Wide floats: a float, cut off, and then FAC's guard byte, which makes 40 bits of mantissa.
;
; The ROM carries the guard byte from one operation to the next, so a chain of steps on FAC costs
; one rounding, at its end. These routines let a value wait in memory without costing another.

WIDE_SIZE       = FLOAT_SIZE + 1
pointer         = $fd

; The six bytes nearest to a positive number, as a tuple.
wide_bytes .function value
_exponent := exponent_of(value)
_bits   := int(round(value * 2.0 ** (168 - _exponent))) - 2 ** 39
        .endf (_exponent,) .. ((_bits >> (32, 24, 16, 8, 0)) & 255)

; Assembles a positive number as a wide float.
float6  .macro value
        .byte wide_bytes(\value)
        .endm

; FAC = float.
load_wide .macro float
        #with wide_load, \float
        .endm

; float = FAC. Neither is rounded.
store_wide .macro float
        #with wide_store, \float
        .endm

; FAC = FAC * float.
times_wide .macro float
        #with wide_times, \float
        .endm

        .section variables
wide_divisor    .fill WIDE_SIZE
rough_quotient  .fill FLOAT_SIZE
        .send

; The routines behind the macros. Each takes the wide float's address in A and Y.
wide_load .proc
        sta pointer
        sty pointer + 1
        jsr rom_load
        ldy #FLOAT_SIZE
        lda (pointer),y
        sta FAC_GUARD
        rts
        .pend

wide_store .proc
        sta pointer
        sty pointer + 1
        ldy #FLOAT_SIZE
        lda FAC_GUARD
        sta (pointer),y
        dey
-       lda FAC_EXPONENT,y
        sta (pointer),y
        dey
        bpl -
        ldy #1
        lda FAC_SIGN            ; the sign takes the place of the mantissa's top bit
        ora #$7f
        and FAC_MANTISSA
        sta (pointer),y
        rts
        .pend

; The ROM multiplies by the first five bytes. The sixth adds less than two last bits to the product,
; so FAC's top byte is enough to find its share, to 1/60 of a last bit.
wide_times .proc
        .section variables
top_byte        .byte ?
guard_byte      .byte ?
exponent_sum    .byte ?
        .send

        sta pointer
        sty pointer + 1
        lda FAC_MANTISSA
        sta top_byte
        ldy #0
        lda (pointer),y
        eor FAC_EXPONENT
        sta exponent_sum        ; only its lowest bit is needed
        lda pointer
        ldy pointer + 1
        jsr rom_times
        lda FAC_EXPONENT
        beq done
        ldy #FLOAT_SIZE
        lda (pointer),y
        beq done

        sta guard_byte
        lda #0
        ldx #8
next_bit
        lsr guard_byte
        bcc +
        clc
        adc top_byte
+       ror a
        dex
        bne next_bit
        adc #0                  ; A = top_byte * guard_byte / 256, rounded
        tay

        lda exponent_sum        ; The share doubles if the ROM normalized the product,
        eor FAC_EXPONENT        ; which took 1 from its exponent.
        lsr a
        bcc add_share
        jsr add_share
add_share
        tya
        clc
        adc FAC_GUARD
        sta FAC_GUARD
        bcc done
        jsr increment_mantissa
        bne done
        ror FAC_MANTISSA        ; carry is still set
        lsr FAC_GUARD
        inc FAC_EXPONENT
        bne done
        jmp overflow
done    rts
        .pend

; FAC = 1 / FAC, to 37 bits: the ROM's quotient q of 1 / d, then Newton's step q (2 - d q).
wide_reciprocal .proc
        #store_wide wide_divisor
        #divide_into one
        #store rough_quotient
        #load_wide wide_divisor
        #times rough_quotient
        #subtract_from two
        #times rough_quotient
        rts
        .pend
