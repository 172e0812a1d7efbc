; Printing on the screen: characters, and what the control codes do.

; Prints the PETSCII character in A. Keeps A, X and Y, and returns carry clear.
        #at SCREEN_PRINT
        jmp put_character

        #part IN_KERNAL
put_character .proc
        #push_registers
        #fill_with 0, has_input, 1
        tsx
        lda $0100 + 3,x
        jsr print
        #pull_registers
        clc
        rts
        .pend

        #part IN_KERNAL
print   .proc
        tay
        and #$7f
        cmp #" "
        bcs printable
        cmp #RETURN
        beq command
        cpy #DELETE
        beq command
        ldx in_quotes
        beq command
        tya                     ; within quotes, a control code shows as a reversed sign
        bpl +
        ora #$40
+       ora #$80
        bne show
command jmp obey

printable
        cpy #QUOTE
        bne +
        lda #1
        eor in_quotes
        sta in_quotes
+       lda #PI_SCREEN_CODE
        cpy #PI_CODE
        beq show
        tya
        .rept 5
        lsr a
        .next
        tax
        tya
        and #$1f
        ora screen_codes,x

show    ora reverse_text
        ldy CURSOR_COLUMN
        sta (line_start),y
        lda text_colour
        sta (colour_start),y
        cpy line_last
        bcc cursor_right
        cpy #COLUMNS
        bcs cursor_right
        jmp lengthen_line
        .pend

cursor_right .proc
        jsr column_in_row
        cmp #COLUMNS - 1
        bcs start_next_row
        inc CURSOR_COLUMN
        rts
        .pend

new_line .proc
        lda #0
        sta reverse_text
        sta in_quotes
        ldx CURSOR_ROW
        lda row_starts + 1,x
        bmi start_next_row
        inc CURSOR_ROW
        .pend

start_next_row .proc
        #fill_with 0, CURSOR_COLUMN, 1
        .pend

cursor_down .proc
        inc CURSOR_ROW
        lda CURSOR_ROW
        cmp #ROWS
        bcc keep_column
        jsr scroll_up
        .pend

; Places the cursor in a row that has changed.
keep_column .proc
        jsr column_in_row
        sta CURSOR_COLUMN
        jmp PLACE_CURSOR
        .pend

cursor_left .proc
        jsr column_in_row
        bne within_row
        lda CURSOR_ROW
        beq done
        #fill_with COLUMNS - 1, CURSOR_COLUMN, 1
        bne cursor_up
within_row
        dec CURSOR_COLUMN
done    rts
        .pend

cursor_up .proc
        lda CURSOR_ROW
        beq keep_column
        dec CURSOR_ROW
        bpl keep_column
        .pend

        #part IN_KERNAL
; Returns the cursor's column within its row in A and the flags.
column_in_row .proc
        lda CURSOR_COLUMN
        cmp #COLUMNS
        bcc +
        sbc #COLUMNS
+       tay
        rts
        .pend

        #part IN_KERNAL
; Takes away the character before the cursor, and closes up the rest of its line.
delete  .proc
        lda CURSOR_COLUMN
        ora CURSOR_ROW
        beq done
        jsr cursor_left
        ldy CURSOR_COLUMN
next    cpy line_last
        bcs blank
        iny
        lda (colour_start),y
        tax
        lda (line_start),y
        dey
        sta (line_start),y
        txa
        sta (colour_start),y
        iny
        bne next
blank   lda text_colour
        sta (colour_start),y
        lda #" "
        sta (line_start),y
done    rts
        .pend

        #part IN_KERNAL
; For the code Y, or its opposite.
set_reverse .proc
        tya
        and #$80
        eor #$80
        sta reverse_text
        rts
        .pend

        #part IN_KERNAL
set_case .proc
LOWER_CASE_SET = %10
        lda #LOWER_CASE_SET
        ora VIC_MEMORY
        cpy #UPPER_CASE
        bne +
        eor #LOWER_CASE_SET
+       sta VIC_MEMORY
        rts
        .pend

COMMANDS := [(RETURN, new_line), (SHIFTED_RETURN, new_line), (DELETE, delete)]
COMMANDS ..= [(CURSOR_RIGHT, cursor_right), (CURSOR_LEFT, cursor_left)]
COMMANDS ..= [(CURSOR_DOWN, cursor_down), (CURSOR_UP, cursor_up)]
COMMANDS ..= [(HOME, CURSOR_HOME), (CLEAR, CLEAR_SCREEN)]
COMMANDS ..= [(REVERSE_ON, set_reverse), (REVERSE_OFF, set_reverse)]
COMMANDS ..= [(LOWER_CASE, set_case), (UPPER_CASE, set_case)]

        #part IN_KERNAL
; Carries out the control code Y, if it is a command or a colour.
obey    .proc
        tya
        ldx #size(codes)
-       dex
        bmi done
        cmp codes,x
        bne -
        cpx #len(COLOUR_CODES)
        bcs command
        stx text_colour
        rts
command lda high - len(COLOUR_CODES),x
        pha
        lda low - len(COLOUR_CODES),x
        pha
done    rts

        #part IN_KERNAL
codes   .byte COLOUR_CODES, COMMANDS[:, 0]
        #part IN_KERNAL
low     .byte <(COMMANDS[:, 1] - 1)
        #part IN_KERNAL
high    .byte >(COMMANDS[:, 1] - 1)
        .pend

        #part IN_KERNAL
; Where each 32 PETSCII codes start among the screen codes.
screen_codes .byte 0, $20, $00, $40, 0, $60, $40, $60
