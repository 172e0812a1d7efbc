; A number as the decimal digits that FACSTR gave, and rounding them.

DIGITS  = 9

        .section variables
digits          .fill DIGITS    ; characters, padded with zeros
exponent        .byte ?         ; the first digit's power of ten, signed
is_negative     .byte ?
        .send

; Takes FACSTR's text for math.right apart.
read    .proc
        .section variables
weight  .byte ?                 ; what a digit adds to the exponent: 1 before the point, then 0
        .send

        jsr gates.print
        jsr zero
        lda FACSTR_TEXT + 1
        cmp #"0"                ; it writes a leading zero for 0 alone
        beq done
        lda FACSTR_TEXT
        eor #" "
        sta is_negative
        dec exponent
        #set weight, 1
        ldx #0
        ldy #0

next    iny
        lda FACSTR_TEXT,y
        beq done
        cmp #"E"
        beq add_exponent
        cmp #"."
        bne digit
        dec weight
        jmp next

digit   cpx #DIGITS
        bcs done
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

add_exponent                    ; a sign and two digits, after a number from 1 to 10
        lda FACSTR_TEXT + 2,y
        and #$0f
        sta exponent
        asl a
        asl a
        adc exponent
        asl a
        adc FACSTR_TEXT + 3,y
        sbc #"0" - 1            ; the carry is clear
        ldx FACSTR_TEXT + 1,y
        cpx #"-"
        bne +
        eor #$ff
        adc #0                  ; the carry is set
+       sta exponent
done    rts
        .pend

; Keeps A digits, rounding half away from zero. A may be 0 or negative.
round   .proc
        tax
        bmi zero
        cpx #DIGITS
        bcs done
        ldy digits,x
        lda #"0"
        stx kept
-       sta digits,x
        inx
        cpx #DIGITS
        bne -

        ldx kept
        cpy #"5"
        bcs carry
        txa
        beq zero
done    rts

carry   dex
        bmi all_nines
        inc digits,x
        ldy digits,x
        cpy #"9" + 1
        bne done
        sta digits,x
        beq carry

all_nines
        inc digits
        inc exponent
        rts

        .section variables
kept    .byte ?
        .send
        .pend

zero    .proc
        lda #"0"
        ldx #DIGITS - 1
-       sta digits,x
        dex
        bpl -
        lda #0
        sta exponent
        sta is_negative
        rts
        .pend
