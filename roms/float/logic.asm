; Bitwise operations on signed 16-bit values. Each raises ILLEGAL_QUANTITY.

; FAC = NOT FAC.
        #at NOT_FAC
        jsr FACINT16
        tax
        tya
        eor #$ff
        tay
        txa
        eor #$ff
        jmp INT16FAC

; FAC = ARG OR FAC.
        #at OR_ARG
        jmp bitwise_or

; FAC = ARG AND FAC.
        #at AND_ARG
        jsr both_integers
        and pointer
        tay
        txa
        and pointer + 1
        jmp INT16FAC

        #part
bitwise_or .proc
        jsr both_integers
        ora pointer
        tay
        txa
        ora pointer + 1
        jmp INT16FAC
        .pend

        #part
; Returns FAC as an integer in `pointer`, and ARG as one in X (high) and A.
both_integers .proc
        jsr FACINT16
        sty pointer
        sta pointer + 1
        jsr ARGFAC
        jsr FACINT16
        tax
        tya
        rts
        .pend
