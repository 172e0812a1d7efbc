; CHRIN: a line is typed on the screen, and then read back from it a character at a time.

        #part IN_KERNAL
; Returns the line's next character in A, and RETURN at its end, with carry clear. Keeps X and Y.
; From the screen as a device, the line is the rest of the cursor's, and nothing is typed.
read_character .proc
        #push_registers
        lda has_input
        bne +
        jsr start_line
+       jsr next_character
        tsx
        sta $0100 + 3,x
        #pull_registers
        clc
        rts
        .pend

        #part IN_KERNAL
; Leaves the cursor on the line's first character: after the prompt, unless the cursor has left the
; prompt's line. Blanks at the end do not count.
start_line .proc
        ldy line_last
        lda input_device
        bne found_end
        #copy CURSOR_COLUMN, input_column, 1
        jsr first_row
        stx input_row
        jsr edit
        jsr first_row
        lda #0
        sta in_quotes
        cpx input_row
        bne +
        lda input_column
+       sta CURSOR_COLUMN
        ldy line_last
        lda #" "
-       cmp (line_start),y
        bne found_end
        dey
        bne -
found_end
        iny
        sty input_end
        sty has_input
        rts
        .pend

        #part IN_KERNAL
; Returns the row on which the cursor's line starts in X.
first_row .proc
        ldx CURSOR_ROW
        lda row_starts,x
        bmi +
        dex
+       rts
        .pend

        #part IN_KERNAL
; Prints keys until RETURN. The cursor shows as a reversed character, and does not blink.
edit    .proc
        jsr reverse_cursor
wait    lda KEY_COUNT
        beq wait
        jsr reverse_cursor
        jsr TAKE_KEY
        cmp #RETURN
        beq done
        jsr put_character
        bcc edit

reverse_cursor
        ldy CURSOR_COLUMN
        lda #$80
        eor (line_start),y
        sta (line_start),y
done    rts
        .pend

        #part IN_KERNAL
next_character .proc
        ldy CURSOR_COLUMN
        cpy input_end
        bcs ended
        inc CURSOR_COLUMN
        lda (line_start),y
        and #$7f
        cmp #PI_SCREEN_CODE
        beq is_pi
        cmp #$20
        bcc letter
        cmp #$40
        bcc done
        cmp #$60
        bcc graphic
        adc #$40 - 1
        rts
graphic ora #$80
letter  ora #$40
done    rts
is_pi   lda #PI_CODE
        rts
ended   #fill_with 0, has_input, 1
        lda #RETURN
        rts
        .pend
