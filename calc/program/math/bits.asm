; The bit operations. They take whole numbers that fit the word, signed or not, and give unsigned ones.

; Word sizes.
QWORD   = 0
DWORD   = 1
WORD    = 2
BYTE    = 3

word_size       #page_byte
        .section variables
second_word     .fill 8
        .send

; X = the bytes in a word. Keeps the carry.
count_word_bytes .proc
        ldy word_size
        ldx lengths,y
        rts

lengths .byte 8 >> range(4)
        .pend

; integer.value = acc as a word. Sets the carry instead if it is not whole or does not fit, with
; the cause in A.
fit_word .proc
        jsr to_bits
        bcs done
        jsr count_word_bytes
        lda #0
-       ora integer.value,x
        inx
        cpx #integer.LENGTH
        bne -
        cmp #1
        bcs too_wide
        jsr test_sign
        bpl done

        jsr negate_word
        lda integer.value - 1,x
        eor #$80
        asl a
too_wide
        lda #causes.BEYOND_WORD
done    rts
        .pend

; integer.value = its two's complement, within the word. Returns the word's length in X.
negate_word .proc
        jsr count_word_bytes
        txa
        tay
        ldx #0
        sec
-       lda #0
        sbc integer.value,x
        sta integer.value,x
        inx
        dey
        bne -
        rts
        .pend

; integer.value = acc as a word, whose length comes back in X. Raises ILLEGAL_QUANTITY.
to_word .proc
        jsr fit_word
        bcc count_word_bytes
        jmp errors.raise_cause
        .pend

; integer.value = left and second_word = right, as words whose length comes back in X.
take_words .proc
        #load right
        jsr to_word
        #copy integer.value, second_word, size(second_word)
        #load left
        jmp to_word
        .pend

; The body of a routine that combines two words with an instruction.
bytewise .macro instruction
        jsr take_words
-       lda integer.value - 1,x
        \instruction second_word - 1,x
        sta integer.value - 1,x
        dex
        bne -
        jmp from_bits
        .endm

bitwise_and     #bytewise and
bitwise_or      #bytewise ora
bitwise_xor     #bytewise eor

bitwise_not .proc
        #load right
        jsr to_word
-       lda integer.value - 1,x
        eor #$ff
        sta integer.value - 1,x
        dex
        bne -
        jmp from_bits
        .pend

; The word, read as a two's complement.
as_signed .proc
        #load right
        jsr to_word
        lda integer.value - 1,x
        bmi +
        jmp from_bits
+       jsr negate_word
        jsr from_bits
        jmp change_sign
        .pend

; The body of a routine that moves left's bits by `right` places, a step at a time.
stepwise .macro count_steps, step
        jsr \count_steps
        beq +
-       jsr \step
        dec second_word
        bne -
+       jmp from_bits
        .endm

shift_left      #stepwise count_shifts, shift_word_up
shift_right     #stepwise count_shifts, integer.halve
rotate_left     #stepwise count_rotations, rotate_word_up
rotate_right    #stepwise count_rotations, rotate_word_down

; These two take the words, and leave the number of steps in second_word and in the flags.
count_shifts .proc
        jsr take_count
        lda #0
        .for index in range(1, size(second_word))
        ora second_word + index
        .next
        beq +
        lda #64                         ; any longer shift gives the same result
        sta second_word
+       lda second_word
        rts
        .pend

count_rotations .proc
        jsr take_count
        txa
        asl a
        asl a
        asl a
        sbc #0                          ; the carry is clear
        and second_word
        sta second_word
        rts
        .pend

take_count .proc
        #load right
        jsr test_sign
        bmi +
        jmp take_words
+       #raise causes.NEGATIVE_COUNT
        .pend

rotate_word_up .proc
        jsr count_word_bytes
        lda integer.value - 1,x
        asl a
        bcs shift_word_up.with_carry
        #fall_into shift_word_up
        .pend

shift_word_up .proc
        clc
with_carry
        jsr count_word_bytes
        txa
        tay
        ldx #0
-       rol integer.value,x
        inx
        dey
        bne -
        rts
        .pend

rotate_word_down .proc
        lda integer.value
        lsr a
        jsr count_word_bytes
-       ror integer.value - 1,x
        dex
        bne -
        rts
        .pend

; The number typed in `text`, after a sign perhaps and a prefix, whose digits have `bits_per_digit`.
parse_bits .proc
        .section variables
place   .byte ?
        .send

        jsr clear
        sta place
        jsr integer.from_coefficient
next    ldx place
        inc place
        lda text,x
        beq done
        sec
        sbc #"0"
        cmp #10
        bcc +
        sbc #"A" - "0" - 10
        cmp #16
        bcs next                        ; the sign or the prefix
+       ldy bits_per_digit
-       asl integer.value
        .for index in range(1, 8)
        rol integer.value + index
        .next
        dey
        bne -
        ora integer.value
        sta integer.value
        jmp next

done    jsr from_bits
        #fall_into give_typed_sign
        .pend

give_typed_sign .proc
        lda text
        cmp #"-"
        bne +
        jmp change_sign
+       rts
        .pend

        .section variables
bits_per_digit  .byte ?                 ; of the number in `text`, or 0 for a decimal one
        .send
