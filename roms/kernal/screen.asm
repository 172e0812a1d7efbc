; The text screen.

HOME            = $13
REVERSE_ON      = $12
REVERSE_OFF     = $92
CLEAR           = $93

        .section screen
; Blanks the screen and homes the cursor. Changes A, X and Y.
        #at CLEAR_SCREEN
        .block
PART    = COLUMNS * ROWS / 4
        ldx #PART
-       lda #" "
        .for part := 0, part < 4, part += 1
        sta SCREEN + part * PART - 1,x
        .next
        lda text_colour
        .for part := 0, part < 4, part += 1
        sta COLOUR_MEMORY + part * PART - 1,x
        .next
        dex
        bne -
        .bend

home    .proc
        ldx #0
        .pend

; Puts the cursor at the start of row X.
go_to_row .proc
        stx cursor_row
        #fill_with 0, cursor_column, 1
        lda rows_low,x
        sta line_start
        sta colour_start
        lda rows_high,x
        sta line_start + 1
        eor #>(SCREEN ^ COLOUR_MEMORY)
        sta colour_start + 1
        rts
rows_low .byte <(SCREEN + COLUMNS * range(ROWS))
rows_high .byte >(SCREEN + COLUMNS * range(ROWS))
        .pend

; Prints the PETSCII character in A. Keeps A, X and Y, and returns carry clear.
put_character .proc
        pha
        txa
        pha
        tya
        pha
        tsx
        lda $0100 + 3,x
        jsr print
        pla
        tay
        pla
        tax
        pla
        clc
        rts

print   tay
        and #$7f
        cmp #" "
        bcc control
        tya
        .rept 5
        lsr a
        .next
        tax
        tya
        and #$1f
        ora screen_codes,x
        ora reverse_text
        ldy cursor_column
        sta (line_start),y
        lda text_colour
        sta (colour_start),y
        iny
        sty cursor_column
        cpy #COLUMNS
        beq new_line
        rts

control cpy #HOME
        #jeq home
        cpy #CLEAR
        #jeq CLEAR_SCREEN
        cmp #REVERSE_ON & REVERSE_OFF
        beq reverse
        cmp #RETURN
        bne done
        #fill_with 0, reverse_text, 1
        beq new_line
reverse tya
        and #$80
        eor #$80
        sta reverse_text
done    rts

; Where each 32 PETSCII codes start among the screen codes.
screen_codes .byte 0, $20, $00, $40, 0, $60, $40, $60
        .pend

; Goes to the start of the next row, and scrolls the screen if there is none.
new_line .proc
        ldx cursor_row
        inx
        cpx #ROWS
        bcs scroll
        jmp go_to_row

PART    = COLUMNS * (ROWS - 1) / 4
scroll  .for part := 0, part < 4, part += 1
        ldx #0
-       lda SCREEN + part * PART + COLUMNS,x
        sta SCREEN + part * PART,x
        lda COLOUR_MEMORY + part * PART + COLUMNS,x
        sta COLOUR_MEMORY + part * PART,x
        inx
        cpx #PART
        bne -
        .next
        lda #" "
        ldx #COLUMNS - 1
-       sta SCREEN + COLUMNS * (ROWS - 1),x
        dex
        bpl -
        ldx #ROWS - 1
        jmp go_to_row
        .pend
        .send
