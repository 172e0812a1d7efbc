; Products and powers modulo a whole number of up to 2^65, a bit at a time. They are too long for a
; pair of floats, and only their last bits matter.

LENGTH  = integer.LENGTH
sum     = $57                           ; the ROM's scratch space, which is free between calls

        .section power_variables
modulus         .fill LENGTH
multiplicand    .fill LENGTH            ; at most the modulus
multiplier      .fill LENGTH
product         .fill LENGTH
base            .fill LENGTH
exponent        .fill 4
        .send

copy_bits .macro from, to
        #rush \from, \to, modular.LENGTH
        .endm

; Runs a step for each bit of a number, from its highest byte that is not 0, with the bit in the carry.
for_each_bit .macro bytes, step
        .section variables
_index  .byte ?
_rest   .byte ?                         ; the byte's bits, and then a 1
        .send

        ldx #size(\bytes)
-       dex
        bmi _done
        lda \bytes,x
        beq -
_byte   stx _index
        lda \bytes,x
        sec
        rol a
        sta _rest
-       jsr \step
        asl _rest
        bne -
        ldx _index
        dex
        bpl _byte
_done
        .endm

; product = multiplier * multiplicand, modulo the modulus.
multiply_both .proc
        lda #0
        ldx #LENGTH - 1
-       sta sum,x
        dex
        bpl -
        #for_each_bit multiplier, double_and_add
        #copy_bits sum, product
        rts

double_and_add
        php
        asl sum
        .for index in range(1, LENGTH)
        rol sum + index
        .next
        jsr reduce
        plp
        bcs +
        rts
+       clc
        .for index in range(LENGTH)
        lda sum + index
        adc multiplicand + index
        sta sum + index
        .next

reduce
        .for index in [LENGTH - 1, LENGTH - 2]  ; where the slowest moduli differ
        lda sum + index
        cmp modulus + index
        bne compared
        .next
        ldx #LENGTH - 3
-       lda sum,x
        cmp modulus,x
        bne compared
        dex
        bpl -
compared
        bcc done
        .for index in range(LENGTH)
        lda sum + index
        sbc modulus + index
        sta sum + index
        .next
done    rts
        .pend

; product = base ^ exponent, modulo the modulus.
raise   .proc
        lda #0
        ldx #LENGTH - 1
-       sta product,x
        dex
        bne -
        lda #1
        sta product
        #for_each_bit exponent, square_and_multiply
        rts

square_and_multiply
        php
        #copy_bits product, multiplier
        jsr multiply_product
        plp
        bcc +
        #copy_bits base, multiplier
        jmp multiply_product
+       rts
        .pend

; product = multiplier * product, modulo the modulus.
multiply_product .proc
        #copy_bits product, multiplicand
        jmp multiply_both
        .pend
