; Builds a line of text. Once it is full, the rest is lost.

        .section variables
text    .fill TEXT_WIDTH + 1    ; NUL-ended
length  .byte ?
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
        cpx #TEXT_WIDTH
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

; Appends the number A, below 100, with at least Y digits.
add_number .proc
        sty least
        ldy #10
        jsr divide
        pha
        txa
        bne tens
        dec least
        beq +
tens    jsr add_digit
+       pla
        jmp add_digit

        .section variables
least   .byte ?
        .send
        .pend

; Divides A by Y. Returns the quotient in X and the remainder in A.
divide  .proc
        sta os.dividend
        sty os.divisor
        lda #0
        sta os.dividend + 1
        sta os.divisor + 1
        jsr gates.divide
        ldx os.quotient
        lda os.remainder
        rts
        .pend

; Appends the name of the key numbered X.
add_name .proc
        jsr find_name
        #fall_into add_text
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
        cpx #TEXT_WIDTH
        bcc -
        lda #0
        sta text,x
+       stx length
        rts
        .pend

; Points `source` to the name of the key numbered X.
find_name .proc
        lda key_name_low,x
        sta source
        lda key_name_high,x
        sta source + 1
        rts
        .pend
