; What the screen and the host ask about a number. Each takes `right`.
; Those that only the host calls are plain labels, since the assembler drops an unused procedure.

; Prepares it for the routines below. Sets the carry if it cannot be shown, with the cause of that
; error in A. One that shows as 0 for lack of digits becomes 0 with a bound, and gets a warning.
prepare_to_show .proc
        lda right.bound
        cmp #1
        bcc done
        cmp #OVERSIZE
        lda #causes.TOO_LARGE
        bcs done
        lda right.high
        beq +
        lda right.bound
        cmp #SURE_OF_A_DIGIT
        bcc done
+       #load right
        jsr settle_digits
        lda #causes.NO_DIGIT
        bcs done
        lda acc.high
        bne done
        #store right
        lda #causes.ABOUT_ZERO
        sta errors.of_digits
        clc
done    rts
        .pend

; number.decimal = its digits, perhaps rounded to nine.
print_nine .proc
        jsr print_if_basic
        bcc +
        jmp decimal.write_nine
+       rts
        .pend

; number.decimal = all of its digits that are known.
print_known .proc
        jsr print_if_basic
        bcc +
        jmp decimal.write_known
+       rts
        .pend

; number.decimal = all the digits that it carries.
print_carried
        #load right
        jmp decimal.write_carried

; number.decimal = a bound on the distance from those to the true value. Without a known digit, it is
; also the most that the number can be.
print_bound
        #load right
        jsr settle_digits
        jmp decimal.write_bound

; In `basic`, a float has the digits that FACSTR gives it. Otherwise this sets the carry, with the
; number in acc.
print_if_basic .proc
        #load right
        lda arithmetic
        beq +
        jsr is_one_float
        bne +
        #rom.load acc.high
        jsr decimal.write_float
        clc
        rts
+       sec
        rts
        .pend

; result.high = the nearest float. Raises OVERFLOW.
round_to_float
        #load right
        jsr to_float
        jmp from_float

; integer.value = its size, or its two's complement if it is negative and fits the word. Sets the carry
; instead if it is not whole or is beyond 64 bits. Otherwise bit 7 of A asks for a minus sign.
print_bits .proc
        #load right
        jsr fit_word
        lda #0
        bcc print_size.done
        #fall_into print_size
        .pend

; The same, but always the size.
print_size .proc
        #load right
        jsr to_bits
        bcs done
        lda integer.value + 8
        cmp #1
        jsr test_sign
done    rts
        .pend

; number.decimal = every digit of such a whole number.
print_whole .proc
        jsr print_size
        bcs +
        jsr decimal.write_known
        clc
+       rts
        .pend
