; The part of the screen that never changes: the lines round the panel and the buttons, and the
; hint for a C64's keyboard.

HINT    = "CRSR+SPACE:keypad CLR:ac HOME:ce Q:quit "
        .cerror len(HINT) != COLUMNS

draw    .proc
        .section variables
row     .byte ?
        .send

        #set row, HINT_ROW - 1
next    lda row
        jsr locate
        ldx row
        ldy #COLUMNS - 1
-       lda panel_columns,y
        cpx #KEYPAD_TOP
        bcc +
        lda keypad_columns,y
+       ora row_kinds,x
        sta (target),y
        dey
        bpl -
        lda #BLACK
        ldy #COLUMNS
        jsr gates.paint
        dec row
        bpl next

        ldx #COLUMNS - 1
-       lda hint,x
        sta cell(HINT_ROW, 0),x
        lda #" " + REVERSED
        sta cell(ROWS - 1, 0),x
        dex
        bpl -
        #paint cell(HINT_ROW, 0), COLUMNS, LIGHT_GREY
        #paint cell(ROWS - 1, 0), COLUMNS, BLACK
        rts
        .pend

; Points `target` to the start of the row A.
locate  .proc
        sta os.multiplier
        #set os.multiplier + 1, 0
        #point os.multiplicand, COLUMNS
        jsr gates.multiply
        lda os.product
        sta target
        lda os.product + 1
        clc
        adc #>SCREEN
        sta target + 1
        rts
        .pend

row_kinds
        .byte GRID + TOP_EDGE
        .fill KEYPAD_TOP - 1, GRID + LABEL_ROW
        .byte GRID + KEYPAD_EDGE
        .fill 2 * len(BUTTON_ROWS) - 1, GRID + [LABEL_ROW, ROW_LINE]
        .byte GRID + BOTTOM_EDGE

panel_columns
        .byte LEFT_EDGE, [LABEL_COLUMN] x PANEL_WIDTH, RIGHT_EDGE

keypad_columns
        .byte LEFT_EDGE
        .for width in BUTTON_WIDTHS[:-1]
        .byte [LABEL_COLUMN] x width, COLUMN_LINE
        .next
        .byte [LABEL_COLUMN] x BUTTON_WIDTHS[-1], RIGHT_EDGE

hint    .text HINT
