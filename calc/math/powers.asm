; Powers and roots.

three   #float5 3
ten     #float5 10

; FAC = left ^ right. Raises ILLEGAL_QUANTITY for a fractional power of a negative number.
power   .proc
        lda right
        bne +
        jmp load_one
+       lda left
        beq power_of_zero
        bit left + 1
        bpl +
        jsr load_as_shown               ; -2 ^ (0.1 * 30) is a whole power
+       #load right
        jsr is_whole
        bne fractional
        jsr decimal_power
        bcc rom_power
        rts
fractional
        jsr rom_power
        jmp prefer_round
        .pend

; FAC = 0 ^ right. Commodore's POWER would give 0 for a negative power too.
power_of_zero .proc
        bit right + 1
        bmi +
        jmp load_zero
+       jmp division_by_zero
        .pend

; FAC = left ^ right, by the ROM alone.
rom_power .proc
        #basic_call MEMARG, left
        #basic_call MEMPOW, right
        rts
        .pend

; FAC = 10 ^ right.
power_of_ten .proc
        #copy ten, left
        jmp power
        .pend

; FAC = right ^ 2.
square  .proc
        #copy right, left
        #copy two, right
        jsr decimal_power
        bcs done
        #load left
        #times left
done    rts
        .pend

; FAC = right ^ 3.
cube    .proc
        #copy right, left
        #copy three, right
        jmp power
        .pend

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

five_roundings #float5 5 / 2.0 ** 32
        .pend

; FAC = the square root of right. Raises ILLEGAL_QUANTITY.
square_root .proc
        #load right
        jmp rom_square_root
        .pend

; FAC = the cube root of right.
cube_root .proc
        #copy right, left
        #copy three, right
        jmp root
        .pend

; FAC = root number `right` of left. Only odd roots of a negative number exist.
;
; A power would take 1 / right rounded, and multiply that error by up to 88, the logarithm of the
; result. So this is e ^ (ln left / right) with a wide exponent, off by a few times 2^-39 of itself:
; under three roundings at the ends of the range, and next to nothing for everyday numbers.
root    .proc
        .section variables
exponent .fill WIDE_SIZE
        .send

        jsr take_odd_sign
        #load right
        #divide_into one
        #store_wide exponent
        lda left
        beq by_power
        bit left + 1
        bmi by_power
        lda FAC_EXPONENT
        cmp #exponent_of(2 ** 64)       ; then the root is 0, 1 or too large
        bcs by_power
        cmp #INTEGER_EXPONENT
        bcs by_logarithm
        jsr is_whole
        beq by_power

by_logarithm
        #load left
        jsr rom_log
        #times_wide exponent
        jsr exponential_of_fac
        jmp restore_sign

by_power                                ; which knows about zeros, signs and whole exponents
        #store right
        jsr power
        jmp restore_sign

; If left is negative and right odd, moves left's sign to saved_sign.
take_odd_sign
        lda #0
        sta saved_sign
        bit left + 1
        bpl keep_sign
        jsr load_as_shown
        jsr is_whole
        bne keep_sign
        jsr halve
        jsr is_whole
        beq keep_sign
        dec saved_sign
        #make_positive left
keep_sign
        rts
        .pend
