; The formats that only some numbers have: other bases, every digit, degrees and fractions. Each lays
; math.right out in `line`, or leaves it to `norm`.

bits_of = number.integer.value

; Runs a routine of the formulas, and goes on only if that clears the carry.
provided .macro routine
        #ask \routine
        bcc +
        jmp formats.in_norm
+
        .endm

hexadecimal     lda #4
                bne with_prefix
octal           lda #3
                bne with_prefix
binary_digits   lda #1

; In the base whose digits have A bits.
with_prefix .proc
        .section variables
digit_bits      .byte ?
count           .byte ?
        .send

        sta digit_bits
        #provided math.print_bits
        pha
        jsr line.erase
        pla
        jsr add_sign
        ldy digit_bits
        lda prefixed.prefix.first_characters - 1,y
        jsr line.add
        cpy #3
        bne +
        lda #"o"
        jsr line.add

+       #set count, 0           ; the digits come lowest first, so they wait on the stack
-       ldy digit_bits
        lda bits_of
        and masks - 1,y
        pha
        inc count
shift   jsr number.integer.halve
        dey
        bne shift
        jsr number.integer.find_top
        bpl -

next    pla
        tax
        lda characters,x
        jsr line.add
        dec count
        beq done
        lda count
        and #3
        bne next
        lda digit_bits
        cmp #3
        beq next
        jsr formats.end_group
        jmp next
done    rts

masks           .byte 2 ** range(1, 5) - 1
characters      .text "0123456789ABCDEF"
        .pend

every_digit .proc
        #provided math.print_whole
        jsr line.erase
        jmp formats.add_whole
        .pend

fraction .proc
        #provided math.find_fraction
        jsr line.erase
        #copy_number math.numerator, math.right
        jsr add_part
        lda #"/"
        jsr line.add
        #copy_number math.denominator, math.right
add_part
        jsr gates.print_known
        jmp formats.add_whole
        .pend

degrees .proc
parts   = math.split_angle

        #provided math.split_angle
        jsr line.erase
        lda parts.is_negative
        jsr add_sign
        jsr formats.add_whole
        lda #math.DEGREE_MARK
        ldx parts.minutes
        jsr add_part
        lda #math.MINUTE_MARK
        ldx parts.seconds
        jsr add_part
        ldx parts.hundredths
        beq done
        lda #"."
        jsr add_part
        ldx line.length
        lda line.text - 1,x
        cmp #"0"
        bne done
        dec line.length
done    lda #math.SECOND_MARK
        jmp line.add

; Appends the character A, and then X in two digits.
add_part
        tay
        txa
        pha
        tya
        jsr line.add
        pla
        ldy #2
        jmp line.add_number
        .pend

; Appends a minus if bit 7 of A is set.
add_sign .proc
        asl a
        bcc +
        lda #"-"
        jmp line.add
+       rts
        .pend
