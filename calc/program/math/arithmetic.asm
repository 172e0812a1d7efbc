; Products, quotients, percentages and signs.

hundred         #float5 100
hundredth       #float6 0.01

; FAC = left * right.
multiply .proc
        #load right
        #times left
        jmp settle_product
        .pend

; FAC = left / right.
divide  .proc
        #load right
        #divide_into left
        jmp settle_product
        .pend

; Prepares a product or quotient in FAC for its rounding.
;
; Two typed operands put two roundings in it, which cannot change its nine digits. Its own rounding
; is a third, and can, where they start with 7, 8 or 9: 4E-12 / 0.004 would show 9.99999999E-10. So
; if it is well on its way from a shorter decimal to the next digit, it is rounded back instead.
settle_product .proc
        .section variables
number  .fill WIDE_SIZE
        .send

        lda FAC_GUARD
        beq done                        ; it is exact
        lda FAC_EXPONENT
        beq done
        cmp #exponent_of(2 ** 30)
        bcc +
        cmp #exponent_of(2 ** 33)
        bcc ten_digits
+       jsr nine_digit_shift
        sta shift
        jsr is_late_in_decade
        bcc done

        jsr shift_number
        jsr ends_in_zero
        php
        #load_wide number
        plp
        bcc done
        lda dropped_bits
        asl a
        eor dropped_bits
        bpl done                        ; within a quarter of a digit
        lda dropped_bits
        sta FAC_GUARD                   ; round the same way as the digits did
done    rts

; Here an error can look like the last digit of a whole number, which other keys would trust:
; 1.1 * 3E9 would be 3300000001. So a number that is close to nine digits becomes them.
ten_digits
        lda #<-1
        sta shift
        jsr shift_number
        lda round_tolerance
        sta tolerance
        jsr is_decimal
        bcc +
        jmp shift_integer_back
+       #load_wide number
        rts

shift_number
        #store_wide number
        #load_shifted number
        jmp to_decimal
        .pend

; FAC = 1 / right.
reciprocal .proc
        #load right
        #divide_into one
        jmp settle_product
        .pend

; FAC = right / 100.
percent .proc
        #load hundred
        #divide_into right
        jmp settle_product
        .pend

; FAC = left * right / 100, in an order that leaves the range only if the result does.
percent_of .proc
        lda right
        cmp #exponent_of(1)
        bcc small
        #load_wide hundredth
        #times right
        #times left
        jmp settle_product
small   #load right
        #times left
        #times_wide hundredth
        jmp settle_product
        .pend

; FAC = -right.
negate  .proc
        #load right
        jmp rom_negate
        .pend

; FAC = |right|.
absolute .proc
        #load right
        jmp rom_absolute
        .pend

; FAC = -1, 0 or 1, after the sign of right.
signum  .proc
        #load right
        #basic_call SGN
        rts
        .pend
