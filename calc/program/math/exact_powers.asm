; Powers that a textbook gives exactly, although a float cannot hold their base or their exponent.

five_roundings #float5 5 / 2.0 ** 32

; FAC = left ^ right, with carry set, if `left` is a typed decimal and the result a short one.
; `right` is whole and not 0. Keeps both.
;
; A power multiplies the error of its base, so that 9.99 ^ 3 would end in the wrong digit. Instead
; this raises the digits, 999, which is exact below 2^32, and then puts the point back.
decimal_power .proc
COUNT_BITS = 6

        .section variables
count   .byte ?
bits_left .byte ?
digits  .fill FLOAT_SIZE
partial .fill FLOAT_SIZE
        .send

        lda left
        beq give_up
        lda right
        cmp #exponent_of(2 ** COUNT_BITS)
        bcs give_up
        #load left
        jsr is_typed
        bne give_up
        jsr split_shown
        #store digits
        bit right + 1
        bpl +
        #divide_into billion            ; a reciprocal ends only if the digits divide 10^n
        jsr is_whole
        bne give_up
+       #load right
        jsr to_integer
        ldx INTEGER_LOW_BYTE
        stx count

        lda #MOST_SHIFT                 ; shift = shift * right, in the range of the table
-       clc
        adc shift
        cmp #POWER_COUNT
        bcs give_up
        dex
        bne -
        sbc #MOST_SHIFT - 1             ; carry is clear
        bit right + 1
        bpl +
        eor #$ff
        clc
        adc #1
+       sta shift
        jmp raise_digits
give_up clc
        rts

raise_digits
        asl count
        asl count
        lda #COUNT_BITS
        sta bits_left
        jsr load_one
next_bit
        #store partial
        #times partial
        asl count
        bcc +
        #times digits
+       lda FAC_EXPONENT
        cmp #exponent_of(2 ** 32)
        bcs give_up
        dec bits_left
        bne next_bit

        bit right + 1
        bpl +
        jsr wide_reciprocal
+       jsr shift_back
        sec
        rts

billion #float5 10 ** 9
        .pend

; If right is p / q and left is r ^ q, all of them whole, sets carry, left = r and right = p.
; That makes 125 ^ (7 / 3) exact, which the rounding of 7 / 3 would spoil.
take_exact_root .proc
        .section variables
index     .fill FLOAT_SIZE
numerator .fill FLOAT_SIZE
base      .fill FLOAT_SIZE
        .send

        lda left
        cmp #exponent_of(2 ** 32)
        bcs no
        bit left + 1
        bmi no
        #load left
        jsr is_whole
        bne no
        jsr find_denominator
        bcs try
no      clc
        rts

try     #basic_call UINT8FAC
        #store index
        #times right
        jsr rom_absolute
        #with is_nearly_whole, few_roundings
        bcc no
        lda right + 1
        sta FAC_SIGN
        #store numerator

        #load index
        #divide_into one
        #store base
        #basic_call MEMARG, left
        #basic_call MEMPOW, base
        #with is_nearly_whole, five_roundings
        bcc done
        #store base
        #basic_call MEMARG, base
        #basic_call MEMPOW, index
        #compare left
        clc
        bne done
        #copy base, left
        #copy numerator, right
        sec
done    rts
        .pend

; Sets carry and Y = q if right is within about 1/500 of a multiple of 1 / q, for q from 3 to 12.
; Halves are left out, since a float holds them exactly.
find_denominator .proc
LARGEST = 12
part    = FAC_MANTISSA + 2              ; after the point, in 65,536ths
multiple = ARG_MANTISSA

        lda right
        cmp #exponent_of(2 ** 7)        ; the power would be out of range
        bcs no
        #load right
        lda #16
        jsr times_power_of_two
        jsr to_integer
        lda #$80                        ; so that just below a whole number counts too
        sta multiple + 1
        ldy #0
        sty multiple
next    iny
        cpy #LARGEST + 1
        bcs no
        lda multiple + 1
        adc part + 1
        sta multiple + 1
        lda multiple
        adc part
        sta multiple
        bne next
        cpy #3
        rts
no      clc
        rts
        .pend

; Makes a positive FAC a decimal of four digits if it is within five roundings of one.
;
; An exponent such as 2/3 or ln 1000 is itself rounded, and the power multiplies that error by the
; logarithm of the result. Five roundings are too few to put the ninth digit more than one off.
prefer_round .proc
DIGITS  = 4

        .section variables
number  .fill WIDE_SIZE
        .send

        lda FAC_EXPONENT
        beq done
        #store_wide number
        jsr nine_digit_shift
        sec
        sbc #9 - DIGITS
        sta shift
        #load_shifted number
        #with is_nearly_whole, five_roundings
        bcc keep
        jsr shift_back
        #compare one                    ; near 1 the logarithm is too small to matter
        bne done
keep    #load_wide number
done    rts
        .pend
