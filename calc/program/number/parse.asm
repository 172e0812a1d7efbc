; From typed text to a number. STRFAC gets the digits without their point, nine at a time, since a
; whole number of that length is exact on any ROM.

; acc = the number in the text at A and Y: a sign, digits with a point, E and a signed exponent.
from_text .proc
MOST_DIGITS     = 20                    ; any more only make the number a rounded one
GROUP           = 9

count           #page_byte
        .section variables
digits          .fill MOST_DIGITS + 1
is_past_point   .byte ?                 ; bit 7
first_character .byte ?
        .send

        sta pointer
        sty pointer + 1
        jsr clear
        sta count
        sta is_past_point
        jsr read_digits
        cmp #"E"
        bne +
        jsr read_exponent
+       ldx count
        bne +
        jmp clear
+       cpx #GROUP + 1
        bcc +
        jsr drop_last_zeros
+       jsr convert_digits
        lda acc.bound
        beq +
        lda #BIAS - 61                  ; 2^-62: for the digits left out, and the last sum
        sta acc.bound
+       lda first_character
        cmp #"-"
        bne +
        jmp change_sign
+       rts

; Collects the digits from the first that is not 0, and gives acc the exponent of the last.
; Returns the character after them, at Y.
read_digits .proc
        ldy #0
        lda (pointer),y
        sta first_character
        cmp #"-"
        bne look
next    iny
look    lda (pointer),y
        cmp #"."
        beq at_point
        cmp #"0"
        bcc done
        cmp #"9" + 1
        bcs done
        bit is_past_point
        bpl +
        dec acc.exponent
+       ldx count
        bne +
        cmp #"0"
        beq next
+       cpx #MOST_DIGITS
        bcs drop
        sta digits,x
        inc count
        bne next

drop    inc acc.exponent
        cmp #"0"
        beq next
        lda #POINT
        sta acc.bound
        bne next

at_point
        dec is_past_point
        bmi next

done    bit acc.exponent
        bpl +
        dec acc.exponent + 1
+       rts
        .pend

; Adds the exponent after the E at Y to acc's. One far outside the range is cut short.
read_exponent .proc
value   = FAC_MANTISSA
twice   = FAC_MANTISSA + 2

        lda #0
        sta value
        sta value + 1
        iny
        lda (pointer),y
        pha
        cmp #"-"
        bne look
next    iny
look    lda (pointer),y
        eor #"0"
        cmp #10
        bcs apply
        ldx value + 1
        cpx #>1280
        bcs apply
        pha
        jsr double
        sta twice + 1
        lda value
        sta twice
        jsr double
        jsr double
        pla
        jsr add_byte
        lda twice
        jsr add_byte
        lda value + 1
        clc
        adc twice + 1
        sta value + 1
        jmp next

apply   pla
        cmp #"-"
        bne +
        lda #0                          ; the carry is set
        sbc value
        sta value
        lda #0
        sbc value + 1
        sta value + 1
+       lda value
        ldy value + 1
        jmp add_to_exponent

double  asl value
        rol value + 1
        lda value + 1
        rts

add_byte
        clc
        adc value
        sta value
        bcc +
        inc value + 1
+       rts
        .pend

drop_last_zeros .proc
-       ldx count
        lda digits - 1,x
        cmp #"0"
        bne done
        dec count
        lda #1
        jsr times_ten_to
        jmp -
done    rts
        .pend

; The coefficient = the digits.
convert_digits .proc
        .section variables
start   .byte ?
end     .byte ?
        .send

        lda #0
        sta end
        lda count                       ; the short group comes first, where it makes a short product
-       cmp #GROUP + 1
        bcc +
        sbc #GROUP
        bcs -
+       jsr read_group
        #rom.store acc.high
-       lda end
        cmp count
        bcc +
        jmp stay_exact_if_short
+       adc #GROUP
        jsr read_group
        #rom.store other.high
        lda #0
        sta other.low
        lda #GROUP
        jsr choose_ten
        jsr pair.multiply
        lda other.high
        beq -
        jsr pair.add
        jmp -

; FAC = the digits from `end` up to A, which is the new `end`.
read_group
        ldx end
        stx start
        sta end
        tax
        lda digits,x
        pha
        lda #0
        sta digits,x
        lda start
        clc
        adc #<digits
        ldy #>digits
        bcc +
        iny
+       jsr rom.parse
        pla
        ldx end
        sta digits,x
        rts
        .pend
        .pend
