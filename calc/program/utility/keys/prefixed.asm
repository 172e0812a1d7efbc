; Typing a whole number in another base. Its text starts with a prefix, so it means the same in any
; mode.

text    = entry.text

; The argument is the bits of a digit. It takes the place of a 0 that has been typed.
prefix  .proc
        lda key_argument_low,x
with_bits
        pha
        lda #"0"
        jsr entry.start_with
        jsr entry.is_lone_zero
        beq +
        pla
        jmp refuse

+       pla
        sta math.bits_per_digit
        tay
        lda first_characters - 1,y
        sta text,x
        inx
        cpy #3
        bne +
        lda #"o"
        sta text,x
        inx
+       stx entry.length
        #set entry.notation, entry.PREFIXED
        lda #"0"
        jmp entry.append

first_characters .text "% 0$"
        .pend

; A digit from A to F, which starts a hex number if none is being typed.
letter  .proc
        lda phase
        cmp #TYPING
        bne +
        lda entry.is_bare_sign
        beq is_typing
+       lda #4
        jsr prefix.with_bits
is_typing
        lda entry.notation
        cmp #entry.PREFIXED
        beq digit
        jmp refuse
        .pend

; Appends the pressed digit. One outside the base, or past 64 bits, is refused.
digit   .proc
        ldy math.bits_per_digit
        ldx pressed
        lda key_argument_low,x
        cmp beyond_digits - 1,y
        bcs refused
        pha
        jsr find_first_digit
        lda text,x
        eor #"0"
        ora text + 1,x
        bne +
        dec entry.length        ; replace a lone 0

+       lda text,x
        cmp #"2"                ; of 22 octal digits, the first has only one bit
        txa
        bcs +
        cpy #3
        bne +
        adc #0
+       clc
        adc most_digits - 1,y
        tax
        pla
        cpx entry.length
        beq refused
        ldx entry.length
        jmp entry.append_at
refused jmp refuse

beyond_digits   .text "2 8G"
most_digits     .byte 64 / range(1, 5)
        .pend

; X = its place. Keeps Y.
find_first_digit .proc
        ldx #1
        lda text
        cmp #"-"
        bne +
        inx
+       cpy #3
        bne +
        inx
+       rts
        .pend

; Sets the carry if A is a digit, rather than the end of a prefix.
is_digit .proc
        cmp #"o"
        beq +
        cmp #"0"
        rts
+       clc
        rts
        .pend

; While a hex number is being typed, the letters a to f on a C64's keyboard are its digits.
; X = the key that the code X then stands for. Returns with the carry set if it stands for none.
find_letter .proc
        lda phase
        eor #TYPING
        bne none
        lda entry.notation
        eor #entry.PREFIXED
        bne none
        lda math.bits_per_digit
        eor #4
        bne none
        txa
        sec
        sbc #petscii("a")
        cmp #6
        bcs done
        adc #KEY["0xa"]
        tax
done    rts
none    sec
        rts
        .pend
