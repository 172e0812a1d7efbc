; Multiplication.

        #at MULT - 3, FIXED
zero_product
        jmp return_zero

; FAC = mem * FAC, or ARG * FAC. Keeps ARG. Raises OVERFLOW.
        #at MULT
        jsr MEMARG
        #at MULT_ARG
        beq zero_product
        jmp multiply_by_arg
        #at MULT_NONZERO
        jmp multiply_by_arg

        #part IN_PAGE
; FAC = 10 * FAC, cut off after the guard byte.
multiply_by_ten .proc
        ldy FAC_EXPONENT
        beq done
        lda #0
        clc
        #times_ten FAC_GUARD, 1
        #times_ten FAC_MANTISSA, 4
        adc #0
shift   lsr a
        #rotate_right FAC_MANTISSA, 4
        ror FAC_GUARD
        iny
        #jeq raise_overflow
        tax
        bne shift
        sty FAC_EXPONENT
done    rts
        .pend

        #part IN_PAGE
; FAC = ARG * FAC, where FAC is not zero.
;
; Each byte of FAC, from the guard byte up, adds one row to the product. No bit is left out of the
; sums, so the result is the true product cut off.
multiply_by_arg .proc
below_guard = counter
        lda ARG_EXPONENT
        beq zero
        #point_at_squares
        ldx #0
        .for index := 0, index < 4, index += 1
        lda FAC_MANTISSA + index
        pha
        stx wide + index
        .next
        stx wide + 4

        ; Zero bytes at the low end add nothing, and whole numbers have many.
        lda FAC_GUARD
        bne five_rows
        pla
        bne four_rows
        pla
        bne three_rows
        pla
        bne two_rows
        beq last_row
five_rows
        jsr add_row_of_4
        pla
four_rows
        jsr add_row_of_4
        pla
three_rows
        jsr add_row_of_4
        pla
two_rows
        jsr add_row_of_4
last_row
        #copy wide + 4, below_guard, 1
        pla
        jsr add_row_of_4

        cmp #$80
        lda wide + 4
        bcs normal
        asl below_guard
        rol a
        #rotate_left FAC_MANTISSA, 4    ; which leaves carry clear
normal  sta FAC_GUARD
        #copy SIGNS_DIFFER, FAC_SIGN, 1

        lda FAC_EXPONENT
        adc ARG_EXPONENT
        bcs large
        sbc #EXPONENT_BIAS              ; and one more, by the borrow
        bcc zero
        beq zero
        sta FAC_EXPONENT
        rts
large   adc #EXPONENT_BIAS - 2
        bcs too_large
        sta FAC_EXPONENT
        rts
zero    jmp return_zero
too_large
        jmp raise_overflow
        .pend

; FAC = 10 * FAC. Raises OVERFLOW.
        #at MUL10
        jmp multiply_by_ten

; FAC = |FAC| / 10. Changes ARG.
        #at DIV10
        jsr FACARG
        lda #<FLOAT_TEN
        ldy #>FLOAT_TEN
        jsr MEMFAC
        sty SIGNS_DIFFER
        jmp DIVID_ARG
