; The remainder of a division, found with integers so that it is exact however large the quotient.

        .section variables
modulus         .fill 4                 ; high byte first
twos            .byte ?                 ; see `split_operand`
        .send

; An operand as digits * 2^twos / 10^shift, where digits is whole and below 2^32.
Parts   .struct
digits  .fill WIDE_SIZE
twos    .byte ?
shift   .char ?
        .ends

; FAC = left mod right, with the sign of right. Raises DIVISION_BY_ZERO.
modulo  .proc
        .section variables
dividend .dstruct Parts
divisor .dstruct Parts
        .send

keep    .macro parts
        #store \parts.digits
        lda twos
        sta \parts.twos
        lda shift
        sta \parts.shift
        .endm

        lda right
        bne +
        jmp division_by_zero
+       #load left
        jsr split_operand
        #keep dividend
        #load right
        jsr split_operand
        #keep divisor

; A divisor from 2^32 up fits 32 bits only in a unit that it shares with the dividend.
        lda right
        cmp #exponent_of(2 ** 32)
        bcc align
        lda dividend.twos
        ora divisor.twos
        beq align
        #load left
        jsr split_binary
        #keep dividend
        #load right
        jsr split_binary
        #keep divisor

; Give the divisor as many decimal places as the dividend has.
align   lda dividend.shift
        sec
        sbc divisor.shift
        bmi aligned
        cmp #10
        bcs quotient_is_zero
        sta shift
        lda dividend.shift
        sta divisor.shift
        #load_shifted divisor.digits
        #store divisor.digits
        lda FAC_EXPONENT
        cmp #exponent_of(2 ** 32)
        bcs quotient_is_zero
aligned lda dividend.twos
        sec
        sbc divisor.twos
        bcs divide_digits

quotient_is_zero
        jsr load_as_shown
        #load left
        jsr as_shown
        #store left
        lda left
        beq done
        lda left + 1
        eor right + 1
        bpl done
        jmp add
done    rts

divide_digits
        sta twos
        #load divisor.digits
        jsr set_modulus
        #load dividend.digits
        jsr integer_remainder
        lda divisor.shift
        sta shift
        sec
        sbc dividend.shift
        tay
        beq +
-       jsr remainder_times_ten
        dey
        bne -
+       jsr from_integer

        lda FAC_EXPONENT
        beq done
        lda left + 1
        eor right + 1
        bpl +
        #subtract_from divisor.digits
+       lda divisor.twos
        jsr times_power_of_two
        lda right + 1
        sta FAC_SIGN
        jmp shift_back
        .pend

; Splits |FAC| into FAC * 2^twos / 10^shift, where FAC is whole and below 2^32.
;
; A number with a fraction is its digits shown. From 2^32 up every float is whole, but that of 1E20
; is not 10^20. So there a float that typing gives stands for the decimal, unless it is as round in
; binary as 2^64 is.
split_operand .proc
        jsr rom_absolute
        jsr is_whole
        beq whole
        jsr show
decimal lda #0
        sta twos
        jmp split_shown

whole   lda FAC_EXPONENT
        cmp #exponent_of(2 ** 32)
        bcc split_binary
        lda FAC_MANTISSA + 2
        ora FAC_MANTISSA + 3
        beq split_binary
        jsr is_typed
        beq decimal
        #load is_typed.number
        jmp split_binary
        .pend

; Splits |FAC| into FAC * 2^twos, where FAC is below 2^32, and sets shift to 0.
split_binary .proc
        lda #0
        sta shift
        sta twos
        lda FAC_EXPONENT
        sec
        sbc #INTEGER_EXPONENT
        bcc done
        sta twos
        lda #INTEGER_EXPONENT
        sta FAC_EXPONENT
done    jmp rom_absolute
        .pend

; modulus = FAC, a whole number from 1 to 2^32 - 1. Destroys FAC.
set_modulus .proc
        jsr to_integer
        ldx #3
-       lda FAC_MANTISSA,x
        sta modulus,x
        dex
        bpl -
        rts
        .pend

; The remainder lives in FAC's mantissa, ready for `from_integer`.
remainder       = FAC_MANTISSA
addend          = ARG_MANTISSA

; remainder = FAC * 2^twos mod modulus, by long division. FAC is whole and below 2^32.
integer_remainder .proc
        jsr to_integer
        jsr remainder_to_addend
        jsr clear_mantissa
        lda twos
        clc
        adc #32
        tay
-       asl addend + 3
        rol addend + 2
        rol addend + 1
        rol addend
        jsr shift_into_remainder
        dey
        bne -
        rts
        .pend

; remainder = remainder * 10 mod modulus. Keeps Y.
remainder_times_ten .proc
        jsr remainder_to_addend
        clc
        jsr shift_into_remainder
        clc
        jsr shift_into_remainder
        clc
        .for offset := 3, offset >= 0, offset -= 1
        lda remainder + offset
        adc addend + offset
        sta remainder + offset
        .next
        jsr shift_into_remainder.reduce
        clc
        jmp shift_into_remainder
        .pend

remainder_to_addend .proc
        .for offset := 0, offset < 4, offset += 1
        lda remainder + offset
        sta addend + offset
        .next
        rts
        .pend

; remainder = (remainder * 2 + carry) mod modulus. Keeps Y.
shift_into_remainder .proc
        rol remainder + 3
        rol remainder + 2
        rol remainder + 1
        rol remainder
reduce  bcs take_modulus                ; carry is the 33rd bit
        .for offset := 0, offset < 3, offset += 1
        lda remainder + offset
        cmp modulus + offset
        bne decided
        .next
        lda remainder + 3
        cmp modulus + 3
decided bcc done
take_modulus
        .for offset := 3, offset >= 0, offset -= 1
        lda remainder + offset
        sbc modulus + offset
        sta remainder + offset
        .next
done    rts
        .pend
