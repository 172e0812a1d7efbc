; Factorials, permutations and combinations.
;
; The products are wide, so each step loses less than 2^-39. Below 2^32 they lose nothing, and the
; 130 steps of the longest combination add up to about one rounding.

MOST_FACTORS = 127                      ; with more, every one of these overflows

        .section variables
product         .fill WIDE_SIZE
factor          .fill WIDE_SIZE
factor_count    .byte ?
factors_done    .byte ?
        .send

; FAC = right!.
factorial .proc
        #copy right, left
        jmp permutations
        .pend

; FAC = left! / (left - right)!.
permutations .proc
        jsr check_counts
        bmi too_few
        jsr start_product
        beq done
-       jsr next_factor
        bne -
done    #load_wide product
        rts
too_few jmp load_zero
        .pend

; FAC = left! / (left - right)! / right!.
;
; One division, at the end, leaves an error below 0.2 in a result below 2^32, so rounding makes it
; exact. Both products are scaled down as they grow, so that only too large a result overflows.
combinations .proc
DIVISOR_EXPONENT = exponent_of(1 / 256.0)       ; leaves room for a factor up to MOST_FACTORS

        .section variables
divisor .fill WIDE_SIZE
        .send

        jsr check_counts
        bmi permutations.too_few
        #minus right
        #compare right
        bpl +
        #store right                    ; choosing what to leave out is quicker
+       jsr start_product
        bne +
        jmp load_one
+       lda #DIVISOR_EXPONENT
        sta product
        #load_wide product
        #store_wide divisor

next    jsr next_factor
        ldy factors_done
        #basic_call UINT8FAC
        #store factor
        #load_wide divisor
        #times factor
        #store_wide divisor
        lda product
        clc
        adc #DIVISOR_EXPONENT
        sec
        sbc divisor
        sta product
        lda #DIVISOR_EXPONENT
        sta divisor
        lda factors_done
        cmp factor_count
        bne next

        #load_wide divisor
        jsr wide_reciprocal
        #times_wide product
        jmp nearest_whole
        .pend

; Takes both operands as shown, and raises ILLEGAL_QUANTITY unless they are whole and not negative.
; FAC = left. Sets N if left < right.
check_counts .proc
        #load right
        jsr as_count
        #store right
        #load left
        jsr as_count
        #store left
        #compare right
        rts

as_count
        jsr as_shown
        jsr rom_round
        jsr is_whole
        bne refuse
        #basic_call SIGN
        tax
        bmi refuse
        rts
refuse  jmp illegal_quantity
        .pend

; Starts a product of `right` factors, and sets Z if there are none. Raises OVERFLOW.
start_product .proc
        lda right
        cmp #exponent_of(MOST_FACTORS + 1)
        bcc +
        jmp overflow
+       jsr load_one
        #store_wide product
        #load right
        jsr to_integer
        lda #0
        sta factors_done
        lda INTEGER_LOW_BYTE
        sta factor_count
        rts
        .pend

; Multiplies the product by the next of left, left - 1 and so on. Sets Z after the last.
next_factor .proc
        ldy factors_done
        #basic_call UINT8FAC
        #subtract_from left
        #store_wide factor
        #load_wide product
        #times_wide factor
        #store_wide product
        inc factors_done
        lda factors_done
        cmp factor_count
        rts
        .pend
