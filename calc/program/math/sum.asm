; Addition and subtraction that do not let the binary mantissa show.
;
; 100.1 is stored with an error of 6E-9. Take 100 away, and that error reaches the display; add up a
; column of such numbers, and their errors grow until they do. So a sum that lies as close to a
; decimal as its operands' errors explain becomes that decimal, just as if it had been typed.

        .section variables
total           .fill WIDE_SIZE         ; the ROM's sum
        .send

; FAC = left - right.
subtract .proc
        lda right + 1
        eor #$80
        sta right + 1
        jmp add
        .pend

; FAC = left + right.
;
; Where the signs agree, the operands' errors come to one rounding of the sum at most. That is under
; a quarter of its ninth digit, so if the true sum has nine digits, they are the nearest nine.
add     .proc
        jsr put_larger_left
        #load left
        jsr is_whole
        php
        #plus right
        pla
        jsr needs_no_care
        bcs done

        #store_wide total
        jsr nine_digit_shift
        sta shift
        lda left + 1
        eor right + 1
        bpl +
        jmp difference
+       #load_shifted total
        jsr to_decimal
        bcc +
        jmp shift_integer_back
+       #load_wide total
done    rts
        .pend

; Swaps the operands if |right| > |left|.
put_larger_left .proc
        lda left
        cmp right
        bne decided
        lda right + 1
        asl a
        sta pointer
        lda left + 1
        asl a
        cmp pointer
        .for offset := 2, offset < FLOAT_SIZE, offset += 1
        bne decided
        lda left + offset
        cmp right + offset
        .next
decided bcs done
        ldx #FLOAT_SIZE - 1
-       lda left,x
        ldy right,x
        sta right,x
        tya
        sta left,x
        dex
        bpl -
done    rts
        .pend

; Sets carry if the sum in FAC is best left as it is. A holds the flags from `is_whole` of `left`.
; Whole numbers below 2^33 are taken as exact; nine-digit ones are, being even from 1E9.
needs_no_care .proc
ZERO_FLAG = $02

        ldx right
        beq yes
        ldx FAC_EXPONENT
        beq yes
        ldy left
        cpy #exponent_of(2 ** 33)
        bcs no
        cpx #exponent_of(2 ** 30)
        bcs yes
        and #ZERO_FLAG
        beq no
        jsr is_whole
        bne no
yes     sec
        rts
no      clc
        rts
        .pend

; FAC = left + right, where the signs differ and |left| > |right|. Takes their sum in `total`, and
; its nine_digit_shift in `shift`.
;
; A nine-digit result ends at left's ninth digit, or at its tenth if both the result and `right` are
; a decade below, as in 16.1234567 - 9.12345678. The two errors together can reach half of a tenth
; digit, so each operand is made an integer by itself, and the integers are added.
difference .proc
        .section variables
total_shift     .char ?
right_shift     .char ?
left_shift      .char ?
left_noise      .byte ?                 ; three roundings of `left`, in 256ths of its ninth digit
left_dropped    .byte ?
left_digits     .fill FLOAT_SIZE
        .send

        lda shift
        sta total_shift
        #load right
        jsr nine_digit_shift
        sta right_shift
        #load left
        jsr nine_digit_shift
        sta left_shift
        sta shift

        #load_shifted left
        jsr to_decimal
        lda round_tolerance
        sta left_noise
        lda dropped_bits
        sta left_dropped
        bcc not_decimals
        jsr from_integer
        lda shift
        cmp right_shift
        beq +
        cmp total_shift
        beq +
        inc shift
        #basic_call MUL10
+       #store left_digits

        #load_shifted right
        jsr to_decimal
        bcc not_decimals
        jsr from_integer
        #plus left_digits
        jmp shift_back

; An operand has been computed, and may be three roundings from the decimal that it stands for.
not_decimals
        lda left_shift
        sta shift
        #load_shifted total
        lda left_noise
        sta round_tolerance
        lda total_shift
        sec
        sbc left_shift
        cmp #2
        bcs cancelled

        lda #0
        sta tolerance
        jsr to_integer
        jsr is_decimal
        bcs found
        #load_wide total
        rts

; Two digits or more have cancelled, and would bring noise into view. The result ends at left's
; ninth digit if the noise explains the rest, and at its tenth otherwise.
cancelled
        jsr shows_the_same
        bcc +
        jmp load_zero
+       lda left_noise
        sta tolerance
        jsr to_integer
        jsr is_decimal
        bcs found
        inc shift
        #load_shifted total
        jsr to_integer
found   jmp shift_integer_back

; Sets carry if the shifted total in FAC would round up to 1, although it is only noise between two
; numbers that show the same nine digits.
shows_the_same
        lda FAC_EXPONENT
        cmp #exponent_of(0.5)
        bne no
        lda left_noise
        cmp FAC_MANTISSA
        bcc no
        lda left_dropped
        eor #$80                        ; how far `left` can fall and still show the same
        cmp FAC_MANTISSA
        rts
no      clc
        rts
        .pend
