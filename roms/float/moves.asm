; Moving floats between memory, FAC and ARG, and rounding them on the way.

; Unpacks the mantissa and sign of the float at A/Y. Leaves its exponent in A, and Y = 0.
unpack  .macro mantissa, sign
        sta pointer
        sty pointer + 1
        ldy #4
        .for index := 3, index > 0, index -= 1
        lda (pointer),y
        sta \mantissa + index
        dey
        .next
        lda (pointer),y
        sta \sign
        ora #$80
        sta \mantissa
        dey
        lda (pointer),y
        .endm

        .section memarg
; ARG = the float at A/Y, and SIGNS_DIFFER is set. Returns FAC's exponent in A and the flags.
; Keeps X.
        #at MEMARG
        #unpack ARG_MANTISSA, ARG_SIGN
        sta ARG_EXPONENT
        lda ARG_SIGN
        eor FAC_SIGN
        sta SIGNS_DIFFER
        lda FAC_EXPONENT
        rts

; ARG = FAC, dropping the guard byte. Returns the exponent in A and the flags.
copy_to_arg .proc
        #fill_with 0, FAC_GUARD, 1
        #copy FAC_MANTISSA, ARG_MANTISSA, 5
        #copy FAC_EXPONENT, ARG_EXPONENT, 1
        rts
        .pend
        .send

        .section moves
; FAC = the float at A/Y. Returns its exponent in A and the flags, and Y = 0. Keeps X.
        #at MEMFAC
        #unpack FAC_MANTISSA, FAC_SIGN
        sty FAC_GUARD
        sta FAC_EXPONENT
        rts

; Rounds FAC and stores it at X/Y. Returns its exponent in A and the flags, and Y = 0.
        #at FACMEM
        stx pointer
        sty pointer + 1
        bit FAC_GUARD
        bpl +
        jsr round_up
+       jmp pack

; FAC = ARG. Returns the exponent in A and the flags.
        #at ARGFAC
        jmp copy_to_fac

; Rounds FAC and copies it to ARG. Returns the exponent in A and the flags.
        #at FACARG
        jsr ROUND
        #at FACARG_UNROUNDED
        jmp copy_to_arg

; Rounds FAC to 32 bits, ties away from zero, and clears the guard byte. Keeps X and Y.
        #at ROUND
        asl FAC_GUARD
        #fill_with 0, FAC_GUARD, 1
        bcc +
        jmp round_up
+       rts
        .send

        .section move_helpers
copy_to_fac .proc
        #fill_with 0, FAC_GUARD, 1
        #copy ARG_MANTISSA, FAC_MANTISSA, 5
        #copy ARG_EXPONENT, FAC_EXPONENT, 1
        rts
        .pend

; Stores FAC at `pointer` and clears the guard byte.
pack    .proc
        ldy #4
        .for index := 3, index > 0, index -= 1
        lda FAC_MANTISSA + index
        sta (pointer),y
        dey
        .next
        lda FAC_MANTISSA
        asl a
        ldx FAC_SIGN
        cpx #$80
        ror a
        sta (pointer),y
        dey
        sty FAC_GUARD
        lda FAC_EXPONENT
        sta (pointer),y
        rts
        .pend

; Adds one to the last bit of FAC's mantissa, unless FAC is zero. Keeps X and Y. Raises OVERFLOW.
round_up .proc
        lda FAC_EXPONENT
        beq done
        .for index := 3, index >= 0, index -= 1
        inc FAC_MANTISSA + index
        bne done
        .next
        #fill_with $80, FAC_MANTISSA, 1
        inc FAC_EXPONENT
        #jeq raise_overflow
done    rts
        .pend
        .send
