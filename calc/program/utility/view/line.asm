; Builds a line of text. Once it is full, the rest is lost.

        .section utility_page
length  .byte ?
        .send

        .section variables
text    .fill LONGEST_DISPLAY + 1    ; NUL-ended
        .send

erase   .proc
        lda #0
        sta length
        sta text
        rts
        .pend

; Appends the character A. Keeps Y.
add     .proc
        ldx length
        cpx #LONGEST_DISPLAY
        bcs +
        sta text,x
        lda #0
        sta text + 1,x
        inc length
+       rts
        .pend

; Appends the digit A.
add_digit .proc
        ora #"0"
        jmp add
        .pend

; Appends the number A, with at least Y digits.
add_number .proc
        ldx #0
        #fall_into add_word
        .pend

; The same for the number in A (low) and X.
add_word .proc
        .section variables
least   .byte ?
        .send

        sty least
        sta os.dividend
        stx os.dividend + 1
        lda #NONE               ; marks the bottom of the digits on the stack
next    pha
        ldy #10
        jsr divide
        dec least
        beq +
        bpl next
+       ldx os.quotient
        bne next
        ldx os.quotient + 1
        bne next

-       jsr add_digit
        pla
        bpl -
        rts
        .pend

; Divides os.dividend by Y, in place. Returns the remainder in A.
divide  .proc
        sty os.divisor
        #set os.divisor + 1, 0
        jsr gates.divide
        lda os.remainder
        rts
        .pend

; Appends the NUL-ended text at `source`.
add_text .proc
        ldy #$ff
        ldx length
        dex
-       iny
        inx
        lda (source),y
        sta text,x
        beq +
        cpx #LONGEST_DISPLAY
        bcc -
        lda #0
        sta text,x
+       stx length
        rts
        .pend

; Points `source` to the name of the key numbered X. Keeps X, Y and the carry.
find_name .proc
        lda key_name_low,x
        sta source
        php
        sty source + 1
        ldy #$ff
        txa
-       iny
        cmp names_by_page,y
        bcs -
        tya
        adc #>KEY_TEXTS
        ldy source + 1
        sta source + 1
        plp
        rts
        .pend
