; Roots and logarithms that are whole numbers, such as cbrt(27) and log(1000). Their formulas round,
; so such a result is checked by raising it to the power. It is then exact, and its floor is
; certain.

        .section power_variables
inverse_of      .block
power           .dstruct Number
known           .dstruct Number         ; the exponent of a root, or the base of a logarithm
guess           .dstruct Number
is_root         .byte ?                 ; bit 7
        .bend
        .send

; acc = the whole number that it may be, if that has exactly inverse_of.power as its power. The carry
; is set for a root.
settle_inverse .proc
        ror inverse_of.is_root
        lda inverse_of.power.bound
        ora inverse_of.known.bound
        bne done
        lda acc.bound
        beq done
        jsr has_clear_fraction
        bne done
        lda FAC_EXPONENT                ; a larger one often ties by chance, and its power takes long
        cmp #BIAS + 33
        bcs done
        #store inverse_of.guess
        jsr split_whole
        jsr is_open
        bne rounded

        #load whole
        #take inverse_of.known
        bit inverse_of.is_root
        bmi +
        jsr swap
+       #store left
        jsr swap
        #store right
        jsr power
        lda acc.bound
        bne rounded
        #compare inverse_of.power
        ora acc.bound
        bne rounded
        #load inverse_of.guess
        jmp nearest_whole

rounded #load inverse_of.guess
done    rts
        .pend
