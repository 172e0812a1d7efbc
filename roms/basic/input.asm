; What compiled BASIC needs for INPUT.

; Reads a line from CHRIN into LINE_BUFFER, and ends it with a NUL. Returns the address before the
; buffer in X (low) and Y. Raises STRING_TOO_LONG.
        #at INPUT_LINE
        jmp input_line

        #part
input_line .proc
        ldx #$ff
next    inx
        cpx #LINE_BUFFER_SIZE
        bcs too_long
        jsr CHRIN
        sta LINE_BUFFER,x
        eor #RETURN
        bne next
        sta LINE_BUFFER,x
        lda BASIC_FILE
        bne +
        jsr PRINT_RETURN
+       ldx #<LINE_BUFFER - 1
        ldy #>LINE_BUFFER - 1
        rts
too_long
        ldx #STRING_TOO_LONG
        jmp RAISE_ERROR
        .pend

        #at PRINT_EXTRA_IGNORED
        #say extra_ignored
        rts

        #part
extra_ignored .null "?EXTRA IGNORED", RETURN
