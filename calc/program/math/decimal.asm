; Moving the decimal point, and telling whether a float stands for a nine-digit decimal.
;
; A power of ten is applied as a wide power of five and a change of exponent, because the ninth
; digit of the smallest float is worth 1E-47, and a float cannot hold 1E47.

MOST_SHIFT      = 47
MOST_EXACT_SHIFT = 13                   ; 5^13 is the last power of five to fit in 32 bits

; FAC = float * 10^shift, to 37 bits. The float is a wide one.
load_shifted .macro float
        #with load_times_power_of_ten, \float
        .endm

        .section variables
shift           .char ?                 ; places to move the point to the right
unshifted       .fill WIDE_SIZE
tolerance       .byte ?                 ; for `is_decimal`, in 256ths of the last digit
round_tolerance .byte ?                 ; likewise, where that digit is 0
        .send

; One table for each byte of the wide floats 5^-47 to 5^47.
POWER_COUNT     = 2 * MOST_SHIFT + 1
powers_of_five .block
        .for column := 0, column < WIDE_SIZE, column += 1
        .for places := -MOST_SHIFT, places <= MOST_SHIFT, places += 1
        .byte wide_bytes(5.0 ** places)[column] | (column == 1 ? $80 : 0)
        .next
        .next
        .bend

; FAC = 5^A. A is signed.
load_power_of_five .proc
        clc
        adc #MOST_SHIFT
        tax
        .for column := 0, column < FLOAT_SIZE, column += 1
        lda powers_of_five + column * POWER_COUNT,x
        sta FAC_EXPONENT + column
        .next
        lda powers_of_five + FLOAT_SIZE * POWER_COUNT,x
        sta FAC_GUARD
        lda #0
        sta FAC_SIGN
        rts
        .pend

; The routine behind `load_shifted`. The power goes in FAC, because Commodore's MULT loses bits
; when FAC has zero bytes in the middle, as 1.0000001 does.
load_times_power_of_ten .proc
        pha
        lda shift
        jsr load_power_of_five
        pla
        jsr wide_times
        lda shift
        jmp times_power_of_two
        .pend

; FAC = FAC / 10^shift. Changes shift. For a whole FAC, that is the very float that typing the
; decimal gives, or beyond 13 places one within 0.52 last bits of the decimal.
shift_back .proc
        #store_wide unshifted
        lda #0
        sec
        sbc shift
        sta shift
        cmp #<-MOST_EXACT_SHIFT
        bcs by_division
        #load_shifted unshifted
        rts

by_division
        eor #$ff
        adc #0                          ; carry is set
        jsr load_power_of_five
        #divide_into unshifted
        lda shift
        jmp times_power_of_two
        .pend

; FAC = the integer in its mantissa / 10^shift.
shift_integer_back .proc
        jsr from_integer
        jmp shift_back
        .pend

; A = the shift that puts nine digits of FAC before the point. FAC must not be 0, and is kept.
; X = the place in powers_of_five of the first power of ten above |FAC|.
nine_digit_shift .proc
        ldx #MOST_SHIFT + 1
        jsr compare_power
        bcs down
up      inx
        jsr compare_power
        bcc up
        bcs found
down    dex
        jsr compare_power
        bcs down
        inx
found   txa
        eor #$ff
        sec
        adc #MOST_SHIFT + 9
        rts

; Sets carry if 10^(X - MOST_SHIFT) > |FAC|.
compare_power
        cpx #MOST_SHIFT + 39
        bcs decided
        cpx #MOST_SHIFT - 38
        bcc decided
        txa
        sbc #MOST_SHIFT
        clc
        adc powers_of_five,x
        cmp FAC_EXPONENT
        .for column := 1, column < FLOAT_SIZE, column += 1
        bne decided
        lda powers_of_five + column * POWER_COUNT,x
        cmp FAC_EXPONENT + column
        .next
        bne decided
        clc
decided rts
        .pend

; After `nine_digit_shift`, sets carry if FAC's first digit may be 7, 8 or 9. An exponent and the
; top of a mantissa, read as one number, are a rough logarithm, in 128ths of a doubling.
is_late_in_decade .proc
MOST_GAP = 80                           ; from 7 to 10 is 66, and the roughness adds up to 11

        txa
        sec
        sbc #MOST_SHIFT
        clc
        adc powers_of_five,x
        sec
        sbc FAC_EXPONENT                ; doublings up to the power of ten
        cmp #2
        bcs no
        lsr a
        ror a
        clc
        adc powers_of_five + POWER_COUNT,x
        sec
        sbc FAC_MANTISSA
        cmp #MOST_GAP
        bcs no
        sec
        rts
no      clc
        rts
        .pend

; Does `to_integer` on a shifted FAC, below 2^30, and then `is_decimal`, allowing for the error that
; the number had before the shift. One rounding of it comes to the integer's top byte, in 256ths.
;
; A typed decimal has one rounding in it, and a product of two has three. To allow three for every
; number would move half of all other floats, so only a decimal of up to eight digits pulls so far.
to_decimal .proc
SLACK   = 3                             ; for the error of the shift, and the lower bytes

        jsr to_integer
        lda FAC_MANTISSA
        clc
        adc #SLACK
        sta tolerance
        adc FAC_MANTISSA
        adc FAC_MANTISSA
        sta round_tolerance
        jmp is_decimal
        .pend

; After `to_integer`, sets carry if what it rounded off is within the tolerances.
is_decimal .proc
        lda dropped_bits
        bpl +
        eor #$ff
        clc
        adc #1
+       cmp tolerance
        bcc yes
        cmp round_tolerance
        bcc ends_in_zero
        clc
        rts
yes     sec
        rts
        .pend

; Sets carry if the integer in FAC's mantissa is a multiple of 10.
ends_in_zero .proc
        lda INTEGER_LOW_BYTE            ; Is it a multiple of 2?
        lsr a
        bcs no
        lda INTEGER_LOW_BYTE            ; And of 5? The sum of its bytes tells, as 256 mod 5 = 1.
        adc FAC_MANTISSA + 2
        adc FAC_MANTISSA + 1
        adc FAC_MANTISSA
        adc #0
        sec
-       sbc #5
        bcs -
        cmp #<-5
        beq done
no      clc
done    rts
        .pend
