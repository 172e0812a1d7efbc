; The hyperbolic functions and their inverses.
;
; The textbook formulas cancel near 0 or 1, and overflow before their results do. Each form here is
; an exact or wide main term and a smaller correction, whose roundings count for little.

LARGE   = exponent_of(16)               ; from here, e^-x is lost beside e^x
HUGE    = exponent_of(2 ** 20)          ; from here, 1 is lost beside x^2

        .section variables
growth          .fill WIDE_SIZE
x_squared       .fill FLOAT_SIZE
term            .fill FLOAT_SIZE
        .send

; FAC = sinh right: Taylor's series below 1, and (e^x - e^-x) / 2 from there.
hyperbolic_sine .proc
DEGREE  = 6                             ; the next term is 8E-13

        jsr load_magnitude
        cmp #exponent_of(1)
        bcc small
        ldx #$80
        jsr half_sum_of_exponentials
        jmp restore_sign

small   #times right
        #polynomial series
        #times right
        jmp restore_sign

series  .byte DEGREE
        .for n := DEGREE, n >= 0, n -= 1
        #float5 1.0 / factorial_of(2 * n + 1)
        .next
        .pend

factorial_of .function n
_product := 1
        .for _factor := 2, _factor <= n, _factor += 1
_product *= _factor
        .next
        .endf _product

; FAC = cosh right = (e^x + e^-x) / 2.
hyperbolic_cosine .proc
        jsr load_magnitude
        ldx #0
        jmp half_sum_of_exponentials
        .pend

; FAC = (e^FAC + e^-FAC) / 2, for FAC >= 0. X is $80 to subtract instead, or else 0.
half_sum_of_exponentials .proc
        lda FAC_EXPONENT
        cmp #LARGE
        bcs large
        txa
        pha
        jsr rom_exp
        #store_wide growth
        #divide_into one
        pla
        sta FAC_SIGN
        #store term
        #load_wide growth
        #plus term
        jmp halve

large   #minus one                      ; e^x overflows a little before half of it does
        jsr rom_exp
        #times_wide quarter_e           ; and Commodore's MULT refuses the top of the range
        jmp double

quarter_e #float6 exp(1) / 4
        .pend

; FAC = tanh right.
;
; Below 1 it is Lambert's continued fraction x / (1 + x^2 / (3 + x^2 / (5 + ...))), cut off at 13
; and written as x (1 - p(x^2) / q(x^2)). From there it is 1 - 2 / (e^2x + 1).
hyperbolic_tangent .proc
        jsr load_magnitude
        cmp #exponent_of(1)
        bcc small
        cmp #LARGE
        bcc medium
        jsr load_one
        jmp restore_sign

medium  inc FAC_EXPONENT
        jsr rom_exp
        #plus one
        #divide_into two
        #subtract_from one
        jmp restore_sign

small   #times right
        #store x_squared
        #polynomial numerator
        #store term
        #load x_squared
        #polynomial denominator
        #divide_into term
        #subtract_from one
        #times right
        jmp restore_sign

numerator
        .byte 3
        #float5 27
        #float5 2772
        #float5 45045
        #float5 0
denominator
        .byte 3
        #float5 28
        #float5 3150
        #float5 62370
        #float5 135135
        .pend

; FAC = asinh right = ln(1 + x + x^2 / (1 + sqrt(1 + x^2))).
area_sine .proc
        jsr load_magnitude
        cmp #HUGE
        bcc +
        jsr log_of_twice
        jmp restore_sign

+       #times right
        #store x_squared
        #plus one
        jsr rom_square_root
        #plus one
        #divide_into x_squared
        #plus right
        jsr log_one_plus
        jmp restore_sign
        .pend

; FAC = acosh right = ln(1 + t + sqrt(t (x + 1))), where t = x - 1 is exact.
; Raises ILLEGAL_QUANTITY.
area_cosine .proc
        jsr load_magnitude
        bit saved_sign
        bpl +
        jmp illegal_quantity
+       cmp #HUGE
        bcs log_of_twice
        cmp #exponent_of(1)
        bcs +
        jsr must_be_one
        jmp load_zero

+       #minus one
        #store term
        #plus two
        #times term
        jsr rom_square_root
        #plus term
        jmp log_one_plus
        .pend

; FAC = ln(2 FAC), which is both asinh and acosh of a huge number.
log_of_twice .proc
        jsr rom_log
        #plus ln_2
        rts

ln_2    #float5 log(2)
        .pend

; FAC = atanh right = ln(1 + 2x / (1 - x)) / 2. Raises ILLEGAL_QUANTITY.
area_tangent .proc
        jsr load_magnitude
        cmp #exponent_of(1)
        bcc +
        jmp illegal_quantity
+       #subtract_from one
        jsr halve
        jsr wide_reciprocal
        #times right
        jsr log_one_plus
        jsr halve
        jmp restore_sign
        .pend
