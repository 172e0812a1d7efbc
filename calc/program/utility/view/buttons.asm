; The buttons' labels. The last key's is lit, and so is the one under the cursor.

LIT_COLOUR      = WHITE
CURSOR_COLOUR   = YELLOW

        .section variables
shown_shifts    .byte ?
shown_cursor    .byte ?
shown_lit       .byte ?
        .send

draw_all .proc
        lda #NONE
        sta shown_cursor
        sta shown_lit
        lda #BUTTON_COUNT - 1
-       pha
        jsr draw
        pla
        sec
        sbc #1
        bcs -
        rts
        .pend

update  .proc
        lda keypad.shifts
        cmp shown_shifts
        beq +
        sta shown_shifts
        .for button in range(BUTTON_COUNT)
        .if any(shown_at(button) != [shown_at(button + SECOND), shown_at(button + HYP)])
        ldx #button
        jsr draw_label
        .endif
        .next

+       ldx keypad.cursor
        lda shown_cursor
        cpx shown_cursor
        beq +
        stx shown_cursor
        jsr draw
        lda shown_cursor
        jsr draw

+       ldx keypad.lit
        lda shown_lit
        cpx shown_lit
        beq +
        stx shown_lit
        jsr draw
+       lda shown_lit           ; even the same one, which may have been refused this time
        #fall_into draw
        .pend

; Draws the button A, unless that is NONE.
draw    .proc
        tax
        bmi done
        jsr draw_label
        ldy key_by_place,x      ; the shifts never change a button's colour
        lda key_colour,y
        cpx keypad.cursor
        bne +
        lda #CURSOR_COLOUR
+       cpx keypad.lit
        bne +
        lda #LIT_COLOUR
        ldy was_refused
        beq +
        lda #ERROR_COLOUR
+       ldy widths,x
        jmp gates.paint
done    rts
        .pend

; Writes the label of the button X, and leaves `target` pointing to it. Keeps X.
draw_label .proc
        .section variables
reverse .byte ?
        .send

        lda address_low,x
        sta target
        lda address_high,x
        sta target + 1
        txa
        ora keypad.shifts
        tay
        lda key_by_place,y
        tay
        lda key_label_low,y
        sta source
        lda key_label_high,y
        sta source + 1

        lda #REVERSED
        cpx keypad.lit
        beq +
        cpx keypad.cursor
        beq +
        lda #0
+       sta reverse
        ldy widths,x
        dey
-       lda (source),y
        ora reverse
        sta (target),y
        dey
        bpl -
        rts
        .pend

ADDRESSES       = cell(BUTTON_ROWS[range(BUTTON_COUNT) / 8], BUTTON_COLUMNS[range(BUTTON_COUNT) % 8])
address_low     .byte <ADDRESSES
address_high    .byte >ADDRESSES
widths          .byte BUTTON_WIDTHS[range(BUTTON_COUNT) % 8]
