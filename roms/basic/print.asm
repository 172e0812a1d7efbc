; Printing through CHROUT.

; Prints FAC as PRINT does: the number, a step to the right and a new line. Changes FAC and ARG.
        #at PRINT_FAC
        jsr FACSTR
        jsr PRINT_STRING
        jsr PRINT_RIGHT
        jmp PRINT_RETURN

; Starts a new line. A file numbered from 128 up gets a line feed too.
        #at PRINT_RETURN
        lda #RETURN
        bit BASIC_FILE
        bpl +
        jsr CHROUT
        lda #LINE_FEED
+       jmp CHROUT

; Prints the text at A/Y up to its NUL, or its first 256 characters.
        #at PRINT_STRING
        jmp print_to_nul

; Prints A, or X, characters from `pointer`.
        #at PRINT_COUNTED
        tax
        #at PRINT_COUNTED_X
        .block
        ldy #0
        txa
        beq done
next    lda (pointer),y
        jsr CHROUT
        iny
        dex
        bne next
done    rts
        .bend

; Moves the cursor right, or prints a blank if the output goes to a file.
        #at PRINT_RIGHT
        lda #CURSOR_RIGHT
        ldy BASIC_FILE
        beq +
        lda #" "
+       jmp CHROUT

; Prints A. Keeps A, X and Y.
        #at PRINT_CHARACTER
        jmp CHROUT

        #part
print_to_nul .proc
        sty pointer + 1
        sta pointer
        ldy #0
next    lda (pointer),y
        beq done
        jsr CHROUT
        iny
        bne next
done    rts
        .pend

; Prints A (high) and X as an unsigned number. Changes FAC and ARG.
        #at PRINT_UINT16
        stx FAC_MANTISSA + 1
        sta FAC_MANTISSA
        jmp print_whole_number

        #part
print_whole_number .proc
        ldx #INT16_EXPONENT
        sec
        jsr UNSIGNED_FAC
        jsr FACSTR
        lda #<FACSTR_TEXT + 1   ; past the blank that stands for the sign
        jmp PRINT_STRING
        .pend

; Prints the text at an address.
say     .macro text
        lda #<\text
        ldy #>\text
        jsr PRINT_STRING
        .endm
