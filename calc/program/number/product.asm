; Products and quotients of midpoints. Each counts its `roundings`, and keeps the bound of a rounded other.

; acc = acc * other.
multiply_midpoints .proc
        lda acc.high
        beq zero
        lda other.high
        beq zero
        lda acc.bound
        ora other.bound
        bne rounded
        lda acc.high
        clc
        adc other.high                  ; the two biases fall out
        cmp #64 + 1
        bcc multiply_as_they_are
        jsr multiply_without_tens
        bcs rounded
        rts

zero    jmp clear
rounded jsr mark_rounded
        lda other.high
        jsr recentre_for
        #fall_into multiply_as_they_are
        .pend

multiply_as_they_are .proc
        lda other.exponent
        ldy other.exponent + 1
        jsr add_to_exponent
        jsr take_factor
        jmp pair.multiply
        .pend

take_factor .proc
        .for index in range(PAIR_SIZE)
        lda other + index
        sta pair.factor + index
        .next
        rts
        .pend

; acc = acc / other, which must not be 0.
divide_midpoints .proc
        lda acc.high
        beq multiply_midpoints.zero
        lda acc.bound
        ora other.bound
        beq divide_exact
        jsr mark_rounded
        lda #0
        sec
        sbc other.high
        jsr recentre_for
        #fall_into divide_as_they_are
        .pend

divide_as_they_are .proc
        jsr take_factor
        jsr pair.divide
        #fall_into subtract_exponent
        .pend

subtract_exponent .proc
        lda #0
        sec
        sbc other.exponent
        pha
        lda #0
        sbc other.exponent + 1
        tay
        pla
        jmp add_to_exponent
        .pend

; The same for exact numbers. Below 2^31, one DIVID tells whether their quotient is whole.
divide_exact .proc
        lda acc.high
        cmp #BIAS + 32
        bcs in_full
        cmp other.high
        bcc in_full
        jsr take_factor
        jsr pair.start_division
        jsr rom.is_whole
        bne in_full
        #rom.store acc.high
        jmp subtract_exponent
in_full jmp divide_without_tens
        .pend
