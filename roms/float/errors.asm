; Raising errors, and the results that stand in for them.

; Jumps to the error handler with the error's number in X.
        #at RAISE_ERROR
        jmp (ERROR_VECTOR)

raise_overflow
        ldx #OVERFLOW
        bne RAISE_ERROR

raise_division_by_zero
        ldx #DIVISION_BY_ZERO
        bne RAISE_ERROR

        #at RAISE_ILLEGAL_QUANTITY
        ldx #ILLEGAL_QUANTITY
        jmp RAISE_ERROR

        #at RAISE_SYNTAX
        ldx #SYNTAX
        jmp RAISE_ERROR

        #part
; FAC = 0, which is also what a result too small for a float becomes.
return_zero .proc
        #fill_with 0, FAC_EXPONENT, 6
        sta FAC_GUARD
        rts
        .pend
