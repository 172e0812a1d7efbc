; From a number to its decimal digits. FACSTR gets whole numbers of up to nine digits, which are
; exact on any ROM.

GROUP   = 9
LENGTH  = 3 * GROUP

        .section variables
digits          .fill LENGTH            ; characters, padded with zeros
exponent        .sint ?                 ; the first digit's power of ten
is_negative     .byte ?
known           .byte ?                 ; how many digits are not noise, up to LENGTH
        .send

; Each of these three takes the number in acc, which is lost.

; The digits, perhaps already rounded to nine.
write_nine .proc
        jsr write_if_short
        bcc done
        jsr round_to_nine
        bcs write_known
done    rts
        .pend

; All the digits that are not noise. A 17th and 18th only keep the noise from deciding a tie.
write_known .proc
        lda acc.noise
        cmp #ROUNDED + 1
        bcs +
        lda #ROUNDED + 1
+       eor #$ff
        sec
        adc #ALL_NOISE
        jmp write_bits
        .pend

; All the digits that are carried.
write_carried .proc
        lda #64 + ROUNDED - 1
        sec
        sbc acc.noise
        #fall_into write_bits
        .pend

; The digits that A bits of a rounded number are worth, and at least one; all those of an exact one.
write_bits .proc
        .section variables
worth   .byte ?
        .send

        sta worth
        jsr write_if_short
        bcc write_nine.done
        lda acc.noise
        beq write_whole

        jsr recentre
        lda acc.high
        sec
        sbc worth
        tax
        ldy acc.high
        lda decades + 1,x               ; the decade that the noise starts in
        cmp decades,y
        bmi +
        lda decades,y
        sec
        sbc #1
+       eor #$ff
        jsr rescale
        jsr pair.round_nearest
        #fall_into write_whole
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
        pha
        lda #"0"
        sta digits,y
        pla
        sta digits,x
        inx
        iny
        cpy #LENGTH
        bcc -
        lda acc.noise
        beq +
        stx known
+       dex
        stx exponent
        jmp add_exponent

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

        lda acc.noise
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
