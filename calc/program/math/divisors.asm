; The greatest common divisor and the least common multiple, of whole numbers of up to 2^64.

; Stein's method: halve what is even, and take the smaller odd number from the larger.
greatest_divisor .proc
LENGTH  = integer.LENGTH
        .section counting_variables
smaller         .fill LENGTH
shared_twos     .byte ?
        .send

        #load left
        jsr take_odd_part
        sty shared_twos
        #copy integer.value, smaller, LENGTH
        #load right
        jsr take_odd_part
        cpy shared_twos
        bcs +
        sty shared_twos
+       lda left.high
        beq only_right
        lda right.high
        beq only_left

next    ldx #LENGTH - 1
-       lda integer.value,x
        cmp smaller,x
        bne +
        dex
        bpl -
        jsr from_bits
        lda shared_twos
        jmp pair.shift
+       bcs +
        jsr exchange
+       ldx #0
        ldy #LENGTH
        sec
-       lda integer.value,x
        sbc smaller,x
        sta integer.value,x
        inx
        dey
        bne -
        jsr halve_until_odd
        jmp next

only_left
        #load left
only_right
        jsr drop_sign
        jmp as_whole

exchange
        ldx #LENGTH - 1
-       lda integer.value,x
        ldy smaller,x
        sta smaller,x
        tya
        sta integer.value,x
        dex
        bpl -
        rts

; integer.value = |acc| without its twos, and Y = their number.
take_odd_part
        jsr to_bits
        bcc +
        jmp errors.raise_cause
+       jsr integer.find_top
        bmi done
halve_until_odd
        ldy #0
-       lda integer.value
        lsr a
        bcs done
        jsr integer.halve
        iny
        bne -
done    rts
        .pend

least_multiple .proc
        #load left
        jsr as_whole
        #store left
        #load right
        jsr as_whole
        #store right
        jsr greatest_divisor
        lda acc.high
        beq +
        #divide_into left
        #times right
        jmp drop_sign
+       rts
        .pend
