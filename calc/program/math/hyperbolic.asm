; Hyperbolic functions and their inverses, in forms that cancel nothing near 0.

; (u + u / (u + 1)) / 2, where u = e^x - 1.
hyperbolic_sine .proc
        #load right
        #bounded 40, EXP_PER_DECADE, one_plus_size, up_to_reach
        jsr keep_sign
        jsr e_to_the_less_one
        #store left
        #plus one
        #divide_into left
        #plus left
        #fall_into halve_with_sign
        .pend

halve_with_sign .proc
        lda #-1
        jsr times_two_to
        #fall_into give_sign
        .pend

; Ends an odd function: gives acc the sign of right.
give_sign .proc
        lda right.high + 1
        jmp change_sign_if
        .pend

; Starts an odd function: right = acc, and acc = |acc|.
keep_sign .proc
        #store right
        jmp drop_sign
        .pend

; acc = |right|.
load_size .proc
        #load right
        jmp drop_sign
        .pend

; (e^x + 1 / e^x) / 2.
hyperbolic_cosine .proc
        jsr load_size
        #bounded EXP_ERROR, EXP_PER_DECADE, estimate, wide
        jsr keep_sign
        jsr e_to_the
        #store left
        #divide_into one
        #plus left
        jmp halve_with_sign

wide    jsr times_itself                ; near 0 it moves by less than that
        jmp up_to_reach
        .pend

; u / (u + 2), where u = e^2x - 1. Near 1 it is 1 - 2 / (u + 2), in which u's error fades.
hyperbolic_tangent .proc
        #load right
        #bounded 24, 0, levelling_off, within_two
        jsr keep_sign
        #times two
        jsr e_to_the_less_one
        #store left
        jsr rough_decade
        pha
        #plus two
        pla
        cmp #BIAS + 1
        bcs +
        #divide_into left
        jmp give_sign
+       #divide_into two
        #subtract_from one
        jmp give_sign
        .pend

; ln(1 + x + x^2 / (1 + sqrt(1 + x^2))).
area_sine .proc
        #load right
        #bounded 8, 0, at_most_one, within_operand
        jsr keep_sign
        jsr times_itself
        #store left
        #plus one
        jsr root_of
        #plus one
        #divide_into left
        #store left
        jsr load_size
        #plus left
        jsr ln_of_one_plus
        jmp give_sign
        .pend

; ln(1 + t + sqrt(t (t + 2))), where t = x - 1.
area_cosine .proc
        lda right.bound
        #measured 12, 0
        #load right
        #minus one
        jsr test_sign
        bpl +
        #raise causes.BELOW_ONE
+       #store left
        #plus two
        #times left
        jsr root_of
        #plus left
        jmp ln_of_one_plus
        .pend

; ln(1 + 2x / (1 - x)) / 2.
area_tangent .proc
        lda right.bound
        #measured 8, 0
        jsr short_of_one
        bne +
        jmp at_pole
+       #divide_into right
        jsr drop_sign
        lda #1
        jsr times_two_to
        jsr ln_of_one_plus
        jmp halve_with_sign
        .pend
