; From a number to its decimal digits. FACSTR gets whole numbers of up to nine digits, which are
; exact on any ROM.

GROUP   = 9
LENGTH  = 3 * GROUP

        .section math_page
exponent        .sint ?                 ; the first digit's power of ten
        .send

known           #page_byte              ; how many digits the bound supports, up to LENGTH
        .section variables
digits          .fill LENGTH            ; characters, padded with zeros
is_negative     .byte ?
        .send

; Each of these takes the number in acc, which is lost.

; The digits, perhaps already rounded to nine.
write_nine .proc
        jsr write_if_short
        bcc done
        jsr round_to_nine
        bcs write_known
done    rts
        .pend

; All the digits that are known, and at least one. Where more are known than any display has, there
; are 17, so that rounding twice costs it nothing.
write_known .proc
SURE_OF_16      = BIAS - 54             ; a number with a bound below 2^-55 has 16 known digits

        jsr write_if_exact
        jsr find_first_power
        lda acc.bound
        cmp #SURE_OF_16
        bcc many
        jsr count_known
        tax
        dex
        bpl +
        inx
+       txa
        cmp #15
        bcc write_more_digits
many    lda #16
        #fall_into write_more_digits
        .pend

; The first digit of a rounded number and A more, after `find_first_power`.
write_more_digits .proc
        sec
        sbc first_power
        #fall_into write_rescaled
        .pend

; The digits of the whole number that is nearest to the coefficient times 10^A.
write_rescaled .proc
        jsr rescale
        jsr pair.round_nearest
        jmp write_whole
        .pend

; The digits that are carried: those that 63 bits are worth, or SPARE_BITS more than are known. Half
; of the last is at most ten times the last bit.
SPARE_BITS      = 9
write_carried .proc
        jsr write_if_exact
        lda acc.bound
        cmp #BIAS + SPARE_BITS - 63
        bcs +
        lda #BIAS + SPARE_BITS - 63
+       clc
        adc acc.high
        sec
        sbc #BIAS + SPARE_BITS - 1
        jsr decade_of
        eor #$ff
        jmp write_rescaled
        .pend

; Two digits of a bound that covers the distance from those digits to the true value. Their rounding
; is within 32 units of 2^-64 or 4% of the bound, and that to two digits within 5%.
write_bound .proc
        lda #32
        jsr add_roundings
        jsr to_radius
        lda acc.high
        beq write_known
        #rom.load margin
        jsr scale_size
        jsr find_first_power
        lda #1
        bne write_more_digits

margin  #float5 1.125
        .pend

; Writes an exact number or a 0, and returns to the caller's caller. Recentres any other.
write_if_exact .proc
        lda acc.bound
        beq +
        lda acc.high
        beq +
        jmp recentre
+       pla
        pla
        jsr write_if_short
        bcc done
        lda acc.bound
        beq write_whole

        jsr erase                       ; the zeros are known down to the power above the bound
        jsr to_radius
        jsr rough_decade
        eor #BIAS - 1
        bne +
        lda #1
+       cmp #LENGTH
        bcs done
        sta known
done    rts
        .pend

; The digits of a whole coefficient.
write_whole .proc
        .section variables
end     .byte ?
        .send

        jsr erase
        lda acc.high + 1
        and #$80
        sta is_negative
        jsr integer.from_coefficient
        lda #LENGTH
next    sta end
        jsr integer.take_nine_digits
        jsr rom.print
        jsr place_group
        jsr integer.find_top
        bmi to_front
        lda end
        sec
        sbc #GROUP
        bne next

to_front
        ldy #0
        lda #"0"
-       cmp digits,y
        bne +
        iny
        cpy #LENGTH - 1
        bcc -
+       ldx #0
-       lda digits,y
        sta digits,x
        inx
        iny
        cpy #LENGTH
        bcc -
        lda acc.bound
        beq +
        stx known
+       dex
        stx exponent
        lda #"0"
-       cpx #LENGTH - 1
        bcs +
        inx
        sta digits,x
        bne -
+       jmp add_exponent

; Copies FACSTR's digits so that they stop before `end`.
place_group
        ldy #0
-       lda FACSTR_TEXT + 1,y
        beq +
        iny
        cpy #GROUP
        bcc -
+       ldx end
-       dey
        bmi +
        dex
        lda FACSTR_TEXT + 1,y
        sta digits,x
        bne -
+       rts
        .pend

; Writes an exact number of up to nine digits with one FACSTR. Sets the carry for any other.
write_if_short .proc
BILLION = TENS[GROUP - LOWEST_TEN]

        lda acc.bound
        ora acc.low
        cmp #1
        bcs done
        lda acc.high + 1
        and #$7f
        cmp #BILLION[1]
        lda acc.high
        sbc #BILLION[0]
        bcs done
        #rom.load acc.high
        jsr write_float
        jsr add_exponent
        clc
done    rts
        .pend

add_exponent .proc
        lda exponent
        clc
        adc acc.exponent
        sta exponent
        lda exponent + 1
        adc acc.exponent + 1
        sta exponent + 1
        rts
        .pend

; The digits that FACSTR gives for FAC.
write_float .proc
        .section variables
weight  .byte ?                         ; what a digit adds to the exponent: 1 before the point, then 0
        .send

        jsr rom.print
        jsr erase
        lda FACSTR_TEXT + 1
        cmp #"0"                        ; it writes a leading zero for 0 alone
        beq done
        lda FACSTR_TEXT
        eor #" "
        sta is_negative
        dec exponent
        ldx #1
        stx weight
        dex
        ldy #0

next    iny
        lda FACSTR_TEXT,y
        beq extend_sign
        cmp #"E"
        beq read_exponent
        cmp #"."
        bne digit
        dec weight
        jmp next

digit   cpx #GROUP
        bcs extend_sign
        sta digits,x
        cmp #"0"
        bne significant
        txa
        bne significant
        dec exponent
        jmp next
significant
        inx
        lda exponent
        clc
        adc weight
        sta exponent
        jmp next

read_exponent                           ; a sign and two digits, after a number from 1 to 10
        lda FACSTR_TEXT + 2,y
        and #$0f
        sta exponent
        asl a
        asl a
        adc exponent
        asl a
        adc FACSTR_TEXT + 3,y
        sbc #"0" - 1                    ; the carry is clear
        ldx FACSTR_TEXT + 1,y
        cpx #"-"
        bne +
        eor #$ff
        adc #0                          ; the carry is set
+       sta exponent
extend_sign
        bit exponent
        bpl done
        dec exponent + 1
done    rts
        .pend

; The digits of 0.
erase   .proc
        lda #"0"
        ldx #GROUP - 1
-       sta digits,x
        sta digits + GROUP,x
        sta digits + 2 * GROUP,x
        dex
        bpl -
        lda #LENGTH
        sta known
        lda #0
        sta exponent
        sta exponent + 1
        sta is_negative
        rts
        .pend

        .include "decimal_shortcut.asm"
