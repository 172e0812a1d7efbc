; Moving floats between memory, FAC and ARG, and rounding them on the way.

; Unpacks the mantissa and sign of the float at `pointer`. Leaves its exponent in A, and Y = 0.
unpack  .macro mantissa, sign
        ldy #1
        lda (pointer),y
        sta \sign
        ora #$80
        sta \mantissa
        .for index := 1, index < 4, index += 1
        iny
        lda (pointer),y
        sta \mantissa + index
        .next
        ldy #0
        lda (pointer),y
        .endm

; ARG = the float at A/Y, and SIGNS_DIFFER is set. Returns FAC's exponent in A and the flags.
; Keeps X.
        #at MEMARG
        sty pointer + 1
        sta pointer
        #at POINTER_ARG
        #unpack ARG_MANTISSA, ARG_SIGN
        sta ARG_EXPONENT
        lda ARG_SIGN
        eor FAC_SIGN
        sta SIGNS_DIFFER
        lda FAC_EXPONENT
        rts

        #part
; ARG = FAC, dropping the guard byte. Returns the exponent in A and the flags.
copy_to_arg .proc
        #fill_with 0, FAC_GUARD, 1
        #copy FAC_MANTISSA, ARG_MANTISSA, 5
        #copy FAC_EXPONENT, ARG_EXPONENT, 1
        rts
        .pend

; FAC = the float at A/Y. Returns its exponent in A and the flags, and Y = 0. Keeps X.
        #at MEMFAC
        sty pointer + 1
        sta pointer
        #at POINTER_FAC
        #unpack FAC_MANTISSA, FAC_SIGN
        sty FAC_GUARD
        sta FAC_EXPONENT
        rts

; Rounds FAC and stores it at FLOAT_TEMPORARY.
        #at FACMEM_TEMPORARY
        ldy #>FLOAT_TEMPORARY
        ldx #<FLOAT_TEMPORARY
        jmp round_and_pack

; Rounds FAC and stores it at X/Y. Returns its exponent in A and the flags, and Y = 0. Keeps X.
        #at FACMEM
        jmp round_and_pack

; The same, dropping the guard byte.
        #at FACMEM_UNROUNDED
        sty pointer + 1
        stx pointer
        jmp pack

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

        #part
copy_to_fac .proc
        #fill_with 0, FAC_GUARD, 1
        #copy ARG_MANTISSA, FAC_MANTISSA, 5
        #copy ARG_EXPONENT, FAC_EXPONENT, 1
        rts
        .pend

        #part
; FACMEM's work.
round_and_pack .proc
        sty pointer + 1
        stx pointer
        bit FAC_GUARD
        bpl pack
        jsr round_up
        .pend

; Stores FAC at `pointer` and clears the guard byte.
pack    .proc
        ldy #1
        lda FAC_MANTISSA
        eor FAC_SIGN
        and #$7f
        eor FAC_SIGN
        sta (pointer),y
        .for index := 1, index < 4, index += 1
        iny
        lda FAC_MANTISSA + index
        sta (pointer),y
        .next
        ldy #0
        sty FAC_GUARD
        lda FAC_EXPONENT
        sta (pointer),y
        rts
        .pend

        #part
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
