; STRFAC's short cut for everyday numbers such as 12 and 1499.95, which needs no multiplication.

SHORT_PLACES    = 4             ; on either side of the point

; Each digit's worth in each place after the point, as a 48-bit fraction rounded up. Byte n of
; every worth stands in column n.
digit_worths := []
        .for place := 1, place <= SHORT_PLACES, place += 1
digit_worths ..= list((range(10) * 2 ** 48 + 10 ** place - 1) / 10 ** place)
        .next

        #part IN_PAGE
worths  .for low_bit := 40, low_bit >= 0, low_bit -= 8
        .byte (digit_worths >> low_bit) & 255
        .next

        #part IN_PAGE
; FAC = the number at TXTPTR + Y, if that has 1 to 9 as its first digit, few enough places, and no
; blank or exponent. Any other number goes to read_any_number.
;
; The sum is at most 2^-46 too high. The number is at least 1 and a multiple of 1/10000, so it
; cannot lie less than 2^-42 below a tie.
read_short_number .proc
whole   = wide
fraction = wide + 2
limit   = counter
        cpy #256 - 2 * SHORT_PLACES - 2
        bcs other
        lda (TXTPTR),y
        eor #"0"
        beq other
        cmp #10
        bcs other
        sta whole + 1
        #fill_with 0, fraction, WIDE_SIZE
        sta whole
        #fill_with SHORT_PLACES, limit, 1

before  iny
        lda (TXTPTR),y
        eor #"0"
        cmp #10
        bcs not_digit
        #times_ten whole, 2
        dec limit
        bne before
other   jmp read_any_number

not_digit
        cmp #"." ^ "0"
        bne ended
        #fill_with 0, limit, 1  ; now the index of this place's worths
after   iny
        lda (TXTPTR),y
        eor #"0"
        cmp #10
        bcs ended
        adc limit
        tax
        cpx #len(digit_worths)
        bcs other
        .for index := WIDE_SIZE - 1, index >= 0, index -= 1
        lda fraction + index
        adc worths + index * len(digit_worths),x
        sta fraction + index
        .next
        lda limit
        adc #10
        sta limit
        bne after

ended   cmp #" " ^ "0"
        beq other
        cmp #"E" ^ "0"
        beq other
        #mark TXTPTR, TXTPTR + 1
        #fill_with EXPONENT_BIAS + 16, wide_exponent, 1
        jsr normalize_wide
        jmp narrow
        .pend
