; The square root.

; FAC = the square root of FAC, or of ARG. Changes ARG. Raises ILLEGAL_QUANTITY.
        #at SQR
        jmp square_root
        #at SQR_ARG
        jmp root_of_arg

        #part IN_PAGE
root_of_arg .proc
        jsr ARGFAC
        .pend

; Finds 40 bits one at a time, so the result is the true root cut off.
;
; With the root so far r and the next bit worth b, the remainder is (x - r^2) / 2b. The bit belongs
; in the root if the remainder is at least r + b/2, and W holds that while the bit is tried.
square_root .proc
remainder = multiplicand
half_bit = counter              ; b/2, within byte X of W
        lda FAC_EXPONENT
        #jeq return_zero
        #copy FAC_SIGN, result_sign, 1
        bpl +
        jmp RAISE_ILLEGAL_QUANTITY
+       #copy FAC_MANTISSA, remainder, 4
        #copy FAC_GUARD, remainder + 4, 1
        #fill_with 0, remainder + 5, 1
        tax
        lda FAC_EXPONENT
        lsr a
        pha
        bcc even
        lsr remainder
        #rotate_right remainder + 1, 5
        sec
even    pla
        adc #EXPONENT_BIAS / 2
        sta wide_exponent
        jsr clear_wide
        #fill_with $40, half_bit, 1
        sta wide
        bne compare

close   ldy #0
-       iny
        lda remainder,y
        cmp wide,y
        bne decided
        cpy #WIDE_SIZE - 1
        bne -
decided bcs fits

too_big lda wide,x
        eor half_bit
next    lsr half_bit
        bcs next_byte
        ora half_bit
        sta wide,x
double  asl remainder + 5
        #rotate_left remainder, 5
        bcs fits
compare lda remainder
        cmp wide
        bcc too_big
        beq close

fits    cpx #3
        bcc upper               ; W's low half is still zero
        #subtract remainder + 3, wide + 3, remainder + 3, 3
        bcc +
upper   sec
+       #subtract remainder, wide, remainder, 3
        lda wide,x
        clc
        adc half_bit            ; b/2 + b/2 sets the bit
        bcc next
        inc wide - 1,x
        jmp next

next_byte
        sta wide,x
        inx
        ror half_bit
        lda half_bit
        sta wide,x
        cpx #WIDE_SIZE - 1
        bcc double

        ; The last bit needs no new remainder, only the comparison.
        asl remainder + 5
        #rotate_left remainder, 5
        bcs last_bit
        ldx #256 - WIDE_SIZE
-       lda remainder + WIDE_SIZE,x
        cmp wide + WIDE_SIZE,x
        bne +
        inx
        bne -
+       bcc done
last_bit
        inc wide + 4
done    jmp narrow
        .pend
