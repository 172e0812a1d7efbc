; Rounds the digits that number.decimal holds.

digits  = number.decimal.digits
LENGTH  = number.decimal.LENGTH

; Keeps A digits, rounding half away from zero. A may be 0 or negative.
keep    .proc
        .section variables
kept    .byte ?
        .send

        tax
        bmi zero
        ldy digits,x
        lda #"0"
        stx kept
-       sta digits,x
        inx
        cpx #LENGTH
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
        inc number.decimal.exponent
        bne done
        inc number.decimal.exponent + 1
        rts

zero    jmp number.decimal.erase
        .pend
