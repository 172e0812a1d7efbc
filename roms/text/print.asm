; Printing through CHROUT, and the default error handler.

RETURN          = 13

        .section print_string
; Prints the text at A/Y up to its NUL, or its first 256 characters.
        #at PRINT_STRING
        .block
        sty pointer + 1
        sta pointer
        ldy #0
next    lda (pointer),y
        beq done
        jsr CHROUT
        iny
        bne next
done    rts
        .bend

print_whole_number .proc
        ldx #INT16_EXPONENT
        sec
        jsr UNSIGNED_FAC
        jsr FACSTR
        lda #<FACSTR_TEXT + 1   ; past the blank that stands for the sign
        jmp PRINT_STRING
        .pend

; The default for ERROR_VECTOR. Prints the name of error X and waits for keys again.
report_error .proc
        lda #RETURN
        jsr CHROUT
        lda #"?"
        jsr CHROUT
        txa
        ldx #len(numbers)
-       dex
        bmi unnamed
        cmp known,x
        bne -
        lda names_low,x
        ldy names_high,x
        jsr PRINT_STRING
unnamed lda #<error
        ldy #>error
        jsr PRINT_STRING
        jmp idle

numbers = (ILLEGAL_QUANTITY, OVERFLOW, DIVISION_BY_ZERO)
names   = (illegal, too_large, by_zero)
known   .byte numbers
names_low .byte <names
names_high .byte >names
illegal .null "ILLEGAL QUANTITY "
too_large .null "OVERFLOW "
by_zero .null "DIVISION BY ZERO "
error   .null "ERROR", RETURN
        .pend
        .send

        .section print_uint16
; Prints A (high) and X as an unsigned number. Changes FAC and ARG.
        #at PRINT_UINT16
        stx FAC_MANTISSA + 1
        sta FAC_MANTISSA
        jmp print_whole_number
        .send
