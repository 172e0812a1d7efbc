; Factorials, permutations and combinations. A few factors are multiplied out, which is exact while
; the digits fit. More go by Stirling's formula, arranged so that no large terms cancel.

MOST_FACTORS    = 33

        .section counting_variables
left_out        .dstruct Number         ; left - right
so_far          .dstruct Number
        .send

; right!, which between the whole numbers is the gamma function of right + 1.
factorial .proc
        #load right
        jsr test_sign
        bmi negative
        lda acc.bound
        bne any_factorial
        jsr as_whole
        bne any_factorial
        jsr count_factors
        bcs any_factorial
        jmp falling_product

negative                                ; x! (-x)! = pi x / sin(pi x)
        jsr as_whole
        bne +
        jmp at_pole
+       jsr drop_sign
        jsr any_factorial
        #store so_far
        ldx #HALF_TURNS
        jsr choose_unit
        #load right
        jsr reduce_in_unit
        jsr sine_in_quadrant
        #times so_far
        #divide_into right
        #times pi_radians
        rts
        .pend

; acc = acc!, for a positive number. A small one is first moved up by whole steps.
any_factorial .proc
        .section counting_variables
moved   .dstruct Number
        .send

        #bounded 160, 9, condition, wide
        lda acc.high
        beq whole_zero
        jsr count_factors
        bcs large
        txa
        eor #$ff
        adc #STIRLING_FROM + 2
        bcs +
large   jmp large_factorial

+       pha
        #store moved
        pla
        pha
        tay
        lda #0
        jsr from_int16
        #plus moved
        jsr make_plain
        #store moved
        pla
        tax
        jsr falling_product
        #store so_far
        #load moved
        jsr large_factorial
        #divide_by so_far
        rts

whole_zero
        tax
        jmp falling_product

condition                               ; the slope of ln(x!) is below ln(x + 2) in size
        jsr estimate
        #rom.store spare
        #rom.plus two.high
        jsr rom.logarithm
        #rom.times spare
        rts

wide    jsr settle_near_zero
        lda acc.high
        bne +
        jmp no_digit
+       #plus one                       ; from there it only rises
        jmp up_to_reach.anywhere
        .pend

; X = acc to the nearest whole number. Sets the carry instead if that is over MOST_FACTORS. Keeps acc.
count_factors .proc
        jsr estimate_exponent
        cmp #BIAS + 8
        bcs done
        jsr rom.nearest_int16
        tya
        tax
        cpx #MOST_FACTORS + 1
done    rts
        .pend

; The same for right. Long factors take longer, and 16 of them are not exact anyway.
count_chosen .proc
        #load left
        jsr estimate_exponent
        pha
        #load right
        jsr count_factors
        pla
        bcs done
        cmp #BIAS + 8
        bcc done
        cpx #STIRLING_FROM
done    rts
        .pend

; acc = acc (acc - 1) (acc - 2)..., of X factors.
falling_product .proc
        .section counting_variables
count           .byte ?
factor          .dstruct Number
product         .dstruct Number
        .send

        stx count
        #store factor
        #load one
-       dec count
        bmi done
        #times factor
        #store product
        #load factor
        #minus one
        #store factor
        #load product
        jmp -
done    rts
        .pend

; left! / (left - right)!.
permutations .proc
        jsr check_counts
        bmi too_few
        jsr count_chosen
        bcs many
        txa
        pha
        #load left
        pla
        tax
        jmp falling_product
too_few jmp clear

many    lda left.bound
        ora right.bound
        #measured 160, 9
        #load left_out
        jsr count_factors
        bcs by_stirling
        jsr falling_product
        #store so_far
        #load left
        jsr any_factorial
        #divide_by so_far
        rts

by_stirling                             ; e^(k (ln n - 1) + the rest)
        jsr log_of_ratio
        #load left
        jsr ln
        #minus one
        #fall_into finish_by_stirling
        .pend

; acc = e^(acc * right + so_far).
finish_by_stirling .proc
        #times right
        #plus so_far
        jmp e_to_the
        .pend

; left! / (left - right)! / right!.
combinations .proc
        jsr check_counts
        bpl +
        jmp clear
+       #compare right
        bpl +
        #load left_out                  ; choosing what to leave out is quicker
        #copy right, left_out
        #store right
+       jsr count_chosen
        bcs by_stirling

        txa
        pha
        jsr falling_product
        #store so_far
        #load left
        pla
        tax
        jsr falling_product
        #divide_by so_far
        jmp settle_last_digits

by_stirling                             ; e^(k ln(n / k) - S(k) + the rest) / sqrt(2 pi k)
        lda left.bound
        ora right.bound
        #measured 160, 9
        jsr log_of_ratio
        #load right
        jsr stirling_series
        #subtract_from so_far
        #store so_far
        #load left
        #divide_by right
        jsr ln
        jsr finish_by_stirling
        #store so_far
        #load right
        jsr root_of_two_pi_times
        #divide_into so_far
        rts
        .pend

; so_far = the rest, which both have: (m + 1/2) ln(1 + k / m) + S(n) - S(m), where n is left, k is
; right and m is left_out.
log_of_ratio .proc
        #load right
        #divide_by left_out
        jsr ln_of_one_plus
        #store so_far
        #load left_out
        #plus half
        #times so_far
        #store so_far
        #load left
        jsr stirling_series
        #plus so_far
        #store so_far
        #load left_out
        jsr stirling_series
        #subtract_from so_far
        #store so_far
        rts
        .pend

; acc = left_out = left - right, and the flags give its sign. Raises ILLEGAL_QUANTITY unless both
; are whole and not negative.
check_counts .proc
        #load right
        jsr as_count
        #store right
        #load left
        jsr as_count
        #store left
        #compare right
        bmi +
        jsr demand_whole
        #store left_out
+       jmp test_sign

as_count
        jsr demand_whole
        jsr test_sign
        bmi +
        rts
+       #raise causes.NEGATIVE_COUNT
        .pend
