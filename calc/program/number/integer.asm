; A whole coefficient as plain bits, for the work that looks at those: factors, remainders, digit
; groups and the bit operations.

LENGTH  = 9                             ; bytes, low first

        .section variables
padding .fill 4                         ; takes the zero bits that a float has after its point
value   .fill LENGTH
        .fill 3                         ; makes three pieces of 32 bits
top     .byte ?                         ; no byte above this place is in use
        .send

; value = |coefficient|, which must be whole and below 2^72.
from_coefficient .proc
        lda #0
        ldx #LENGTH + size(padding) - 1
-       sta padding,x
        dex
        bpl -
        ldx #Number.high
        jsr add_float
        ldx #Number.low
        #fall_into add_float
        .pend

; Adds the whole float at acc + X to the bits, or subtracts it if its sign is not that of acc.
add_float .proc
aligned = FAC_EXPONENT                  ; five bytes, low first
        .section variables
inverts .byte ?
        .send

        lda acc,x
        cmp #BIAS + 1
        bcc done
        pha
        lda acc + 1,x
        eor acc.high + 1
        asl a
        lda #0
        sta aligned
        adc #$ff
        eor #$ff
        sta inverts
        .for index in range(1, 4)
        lda acc + 5 - index,x
        sta aligned + index
        .next
        pla
        tay
        lda acc + 1,x
        ora #$80
        sta aligned + 4

-       tya                             ; until the point lies between two bytes
        and #7
        beq +
        lsr aligned + 4
        .for index in [3, 2, 1, 0]
        ror aligned + index
        .next
        iny
        bne -

+       tya
        lsr a
        lsr a
        lsr a
        sec
        sbc #BIAS / 8 + 1
        tay
        ldx #0
        lda inverts
        asl a
next    lda aligned,x
        eor inverts
        adc padding,y
        sta padding,y
        iny
        inx
        txa
        eor #5
        bne next
-       tya
        eor #LENGTH + size(padding)
        and #$0f
        beq done
        lda inverts
        adc padding,y
        sta padding,y
        iny
        bne -
done    rts
        .pend

; acc's coefficient = the bits, up to 2^65. Keeps its sign.
to_coefficient .proc
        .section variables
offset  .byte ?
was_negative .byte ?
kept    .fill PAIR_SIZE
        .send

        lda acc.high + 1
        sta was_negative
        ldx #0
        stx acc.high
        stx acc.low
next    stx offset
        lda value,x
        ora value + 1,x
        ora value + 2,x
        ora value + 3,x
        beq +
        jsr add_piece
+       lda offset
        clc
        adc #4
        tax
        cpx #LENGTH
        bcc next
        lda was_negative
        eor acc.high + 1
        jmp change_sign_if

add_piece
        .for index in range(4)
        lda value + index,x
        sta FAC_MANTISSA + 3 - index
        .next
        txa
        asl a
        asl a
        asl a
        adc #BIAS + 32
        jsr rom.from_mantissa
        lda acc.high
        bne +
        #rom.store acc.high
        rts
+       #rush other, kept, PAIR_SIZE
        #rom.store other.high
        lda #0
        sta other.low
        jsr pair.add
        #rush kept, other, PAIR_SIZE
        rts
        .pend

; X = the place of the highest byte that is not 0. Sets N if there is none.
find_top .proc
        ldx #LENGTH
-       dex
        bmi done
        lda value,x
        beq -
        stx top
        txa
done    rts
        .pend

; Shifts the bits one place down, into the carry.
halve   .proc
        lsr value + LENGTH - 1
        .for index in range(LENGTH - 2, -1, -1)
        ror value + index
        .next
        rts
        .pend

; Sets Z if the bits are a multiple of 5. So is the sum of their bytes then, and of its nibbles.
is_multiple_of_five .proc
        lda #0
        clc
        .for index in range(LENGTH)
        adc value + index
        .next
        #fall_into is_sum_of_fives
        .pend

; The same for such a sum, in A and the carry.
is_sum_of_fives .proc
nibble  = FAC_EXPONENT

        adc #0
        adc #0
        sta nibble
        lsr a
        lsr a
        lsr a
        lsr a
        tax
        lda nibble
        and #$0f
        stx nibble
        clc
        adc nibble
        sec
-       sbc #5
        bcs -
        cmp #-5
        rts
        .pend

; value = value / 5, which must leave no remainder. It multiplies from the low end, since modulo 256
; a fifth is -51. Call it after `find_top`, or after itself.
divide_by_five .proc
scratch = FAC_MANTISSA
borrow  = FAC_MANTISSA + 1
length  = FAC_MANTISSA + 2

        ldx top
        lda value,x
        bne +
        dex
        stx top
+       stx length
        ldx #0
        stx borrow
next    lda borrow
        sec
        ldy #0
        sbc value,x
        bcc +
        beq +
        iny
+       sty borrow
        sta scratch
        asl a
        clc
        adc scratch
        sta scratch
        asl a
        asl a
        asl a
        asl a
        clc
        adc scratch
        sta value,x

        lsr a                           ; five times that reaches into the next byte
        lsr a
        clc
        adc value,x
        ror a
        lsr a
        lsr a
        lsr a
        lsr a
        lsr a
        clc
        adc borrow
        sta borrow
        inx
        dec length
        bpl next
        rts
        .pend

; value = value / A, which is at most 128. Returns the remainder in A.
divide_by_byte .proc
divisor = FAC_EXPONENT

        sta divisor
        jsr find_top
        lda #0
        cpx #LENGTH
        bcs done
next    ldy #8
        asl value,x
-       rol a
        cmp divisor
        bcc +
        sbc divisor
+       rol value,x
        dey
        bne -
        dex
        bpl next
done    rts
        .pend

; value = value / 10^9, and FAC = the remainder.
take_nine_digits .proc
BILLION = 10 ** 9
remainder = FAC_MANTISSA                ; high first

        lda #0
        ldx #3
-       sta remainder,x
        dex
        bpl -
        jsr find_top
        bmi done

next_byte
        lda remainder
        ora remainder + 1
        bne by_bits
        .for index in range(1, 3)       ; with one more byte it is still too small
        lda remainder + index + 1
        sta remainder + index
        .next
        lda value,x
        sta remainder + 3
        lda #0
        sta value,x
        beq +

by_bits ldy #8
-       asl value,x
        .for index in [3, 2, 1, 0]
        rol remainder + index
        .next
        lda remainder
        cmp #BILLION >> 24
        bcc too_small
        jsr subtract_if_it_fits
too_small
        dey
        bne -
+       dex
        bpl next_byte
done    lda #BIAS + 32
        jmp rom.from_mantissa

subtract_if_it_fits                     ; a billion's low byte is 0, and the carry is set
        .for index in [2, 1, 0]
        lda remainder + index
        sbc #<(BILLION >> 24 - 8 * index)
        sta ARG_MANTISSA + index
        .next
        bcc +
        .for index in range(3)
        lda ARG_MANTISSA + index
        sta remainder + index
        .next
        inc value,x
+       rts
        .pend
