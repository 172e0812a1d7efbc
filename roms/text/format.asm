; Writing a number as text.

DIGIT_COUNT     = 9
digits          = FACSTR_TEXT + 2       ; after the sign and room for a point
binary_exponent = $2a

; Writes digits `first` to `last`, each from ten times the top `size` bytes of the fraction in W.
; Carry must be clear, and stays so.
write_digits .macro first, last, size
        ldy #\first
next    lda #0
        #times_ten wide, \size
        adc #"0"
        sta digits,y
        iny
        cpy #\last + 1
        bcc next
        clc
        .endm

; Writes FAC's nearest nine digits to FACSTR_TEXT, and returns that address in A/Y.
; Changes FAC and ARG.
        #at FACSTR
        ldy #1

; The same, to FACSTR_TEXT - 1 + Y. The address in A/Y is still FACSTR_TEXT.
        #at FACSTR_AT
        .block
        dey
        bne moved
        ldx #" "
        lda FAC_EXPONENT
        beq zero
        bit FAC_SIGN
        bpl +
        ldx #"-"
+       stx FACSTR_TEXT
        jmp find_digits
zero    stx FACSTR_TEXT
        #fill_with "0", FACSTR_TEXT + 1, 1
        ldy #2
        jmp end_text
moved   jmp write_elsewhere
        .bend

        #part
; FACSTR_AT for an offset Y from FACSTR_TEXT, which is -1 or more than 0. The text that it follows
; waits on the stack.
write_elsewhere .proc
offset  = counter
        tya
        bmi before
        tax
-       lda @w FACSTR_TEXT - 1,x
        pha
        dex
        bne -
        tya
        pha
        jsr FACSTR
        pla
        sta offset
        ldx #$ff
-       inx
        lda FACSTR_TEXT,x
        bne -
        txa
        clc
        adc offset
        tay
-       lda FACSTR_TEXT,x
        sta FACSTR_TEXT,y
        dey
        dex
        bpl -
-       inx
        pla
        sta FACSTR_TEXT,x
        dey
        bpl -
        jmp point_at_text

before  jsr FACSTR
        tax
-       lda FACSTR_TEXT,x
        sta @w FACSTR_TEXT - 1,x
        inx
        tay
        bne -
        jmp point_at_text
        .pend

        #part IN_PAGE
; Puts the point among the digits, drops zeros from their end, and adds an exponent if the number
; is below .01 or has over nine digits.
lay_out .proc
        ldx decimal_exponent
        inx                     ; digits before the point
        cpx #DIGIT_COUNT + 1
        bcc place_point
        inx
        bne scientific
        ldy #DIGIT_COUNT        ; .01 to .099: make room for a zero
-       lda digits - 1,y
        sta digits,y
        dey
        bne -
        #fill_with "0", digits, 1
        #fill_with ".", digits - 1, 1
        ldy #DIGIT_COUNT + 3
        jsr drop_zeros
        bne end_text

place_point
        jsr insert_point
        bne end_text

scientific
        ldx #1
        jsr insert_point
        lda #"E"
        sta FACSTR_TEXT,y
        lda decimal_exponent
        bmi small
        tax
        lda #"+"
        bne signed
small   eor #$ff
        tax
        inx
        lda #"-"
signed  sta FACSTR_TEXT + 1,y
        txa                     ; the size is below 40, so two bits of tens will do
        ldx #"0"
        cmp #20
        bcc +
        sbc #20
        ldx #"2"
+       cmp #10
        bcc +
        sbc #10
        inx
+       ora #"0"
        sta FACSTR_TEXT + 3,y
        txa
        sta FACSTR_TEXT + 2,y
        .rept 4
        iny
        .next
        .pend

; Ends the text after Y characters.
end_text .proc
        lda #0
        sta FACSTR_TEXT,y
        .pend
point_at_text .proc
        lda #<FACSTR_TEXT
        ldy #>FACSTR_TEXT
        rts
        .pend

; Puts the point after X digits, and goes on to drop zeros.
insert_point .proc
        ldy #0
-       dex
        bmi +
        lda digits,y
        sta digits - 1,y
        iny
        bne -
+       lda #"."
        sta digits - 1,y
        ldy #DIGIT_COUNT + 2
        .pend

; Shortens the text of Y characters by its last zeros, and by the point if that is then last.
; Returns the new length in Y, and Z clear.
drop_zeros .proc
-       dey
        lda FACSTR_TEXT,y
        cmp #"0"
        beq -
        bcc +
        iny
+       tya
        rts
        .pend

        #part
; Writes the nine digits nearest to FAC, which is not zero, and goes on to lay them out.
;
; A power of ten scales FAC to lie from 1 to 10. The whole part is the first digit, and each
; multiplication of the fraction by ten gives another. What is left over is off by less than 2^-10:
; 13 in W's last byte, times 32 for the whole part and 10^8 for the digits, is 2^-12.7, and
; shortening the fraction adds 2^-13.4, 2^-12 and 2^-14. If it is that near to one half, the exact
; comparison decides.
find_digits .proc
DOUBT   = 64                    ; in the second byte of what is left over
        jsr widen
        #copy wide_exponent, binary_exponent, 1

        ; 77/256 is nearly log10(2), so this finds the decimal exponent or one more than that.
        #set_factor
        ldy #77
        ldx #0
        lda #12
        sec
        #product_low
        #product_high
        clc
        adc #-38 - LOWEST_POWER
        tax
        lda wide_exponent
        sec
        sbc power_exponents,x
        bne +
        .for index := 0, index < WIDE_SIZE, index += 1
        lda wide + index
        cmp power_mantissas[index],x
        bne compared
        .next
compared
        bcs scale
        bcc below
+       bpl scale               ; not by carry, since the table's exponent may have wrapped around
below   dex

scale   txa
        clc
        adc #LOWEST_POWER & 255
        sta decimal_exponent
        lda #-LOWEST_POWER
        sec
        sbc decimal_exponent
        tax
        jsr load_power_of_ten
        clc
        adc wide_exponent
        eor #EXPONENT_BIAS
        sta wide_exponent
        jsr multiply_wide
        jsr split_whole
        clc
        adc #"0"
        sta digits
        jmp more_digits

        #part IN_PAGE
more_digits
        #write_digits 1, 2, 5
        #write_digits 3, 5, 4
        #write_digits 6, 8, 3

        lda wide + 1
        adc #DOUBT
        tax
        lda wide
        adc #0
        bcs round_digits_up
        bpl rounded
        cmp #$80
        bne round_digits_up
        cpx #2 * DOUBT
        bcs round_digits_up
        jsr compare_with_tie
        beq round_digits_up
        bcs rounded

round_digits_up
        ldx #DIGIT_COUNT - 1
-       inc digits,x
        lda digits,x
        cmp #"9" + 1
        bcc done
        lda #"0"
        sta digits,x
        dex
        bne -
        inc digits
rounded lda digits
        cmp #"9" + 1
        bcc done
        #fill_with "1", digits, 1
        inc decimal_exponent
done    jmp lay_out

        #part
; Compares the digits, followed by a 5, with the number that they came from.
compare_with_tie
        #fill_with "5", digits + DIGIT_COUNT, 1
        #fill_with <digits, digits_start, 1
        #fill_with >digits, digits_start + 1, 1
        ldx decimal_exponent
        inx
        stx point
        lda binary_exponent
        jsr take_multiplier
        lda #<digits + DIGIT_COUNT + 1
        ldy #>digits
        jmp compare_decimal
        .pend
