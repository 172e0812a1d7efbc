; Roots.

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
