; The lit panel: the expression, and under it the display. Both are set to the right.

BLANK   = " " + REVERSED

        .section variables
shown_colour    .byte ?
expression_length    .byte ?
shown_length  .byte ?
text            .fill LONGEST_DISPLAY + 1       ; what the display shows, NUL-ended, for the host
shows_operand   .byte ?         ; 1 while the display holds an operand, and otherwise 0
        .send

erase   .proc
        ldx #PANEL_WIDTH - 1
-       lda #PANEL_MARGIN
        sta cell(PANEL_TOP, PANEL_LEFT),x
        lda #BLANK
        .for row in range(PANEL_TOP + 1, DISPLAY_ROW + 1)
        sta cell(row, PANEL_LEFT),x
        .next
        dex
        bpl -
        rts
        .pend

update  .proc
        jsr draw_expression
        lda error
        bne show_error
        lda #PANEL_COLOUR
        jsr light
        lda phase
        cmp #TYPING
        beq show_entry
        jsr is_up_to_date
        beq done
        #copy_number operand, math.right
        jsr formats.as_displayed
show_line
        #point source, line.text
        ldy line.length
        jmp show

show_entry
        #set shows_operand, 0
        #point source, entry.text
        ldy entry.length
        jsr entry.is_lone_zero
        bne +
        #point source, zero     ; its sign shows with the next character: there is no -0
        ldy #1
+       jmp show
zero    .text "0"

show_error
        lda #ERROR_COLOUR
        jsr light
        #set shows_operand, 0
        jsr describe_error
        jmp show_line
done    rts
        .pend

; Sets Z if the display already shows the operand in the present modes, and notes that it will.
; Finding a number's digits takes far longer than a key that leaves it alone may.
is_up_to_date .proc
MODES   = [display_format, decimals, display_length, math.arithmetic]
        .section variables
shown_operand   .fill number.SIZE
shown_modes     .fill len(MODES)
        .send

        ldy shows_operand
        ldx #number.SIZE - 1
-       lda operand,x
        cmp shown_operand,x
        beq +
        sta shown_operand,x
        ldy #0
+       dex
        bpl -
        .for index in range(len(MODES))
        lda MODES[index]
        cmp shown_modes + index
        beq +
        sta shown_modes + index
        ldy #0
+
        .next
        #set shows_operand, 1
        cpy #1
        rts
        .pend

; Gives the panel the colour A.
light   .proc
        cmp shown_colour
        beq done
        sta shown_colour
        .for row in range(PANEL_TOP, DISPLAY_ROW + 1)
        #point target, cell(row, PANEL_LEFT)
        lda shown_colour
        ldy #PANEL_WIDTH
        jsr gates.paint
        .next
done    rts
        .pend

; Blanks the cells that a shorter text, of Y characters, leaves over on some rows. Keeps Y.
blank_rest .macro shown, rows
        tya
        cmp \shown
        bcs +
        cmp #TEXT_WIDTH
        bcs +
        eor #$ff
        adc #TEXT_WIDTH
        tax
        lda #BLANK
-
        .for row in \rows
        sta cell(row, TEXT_LEFT),x
        .next
        dex
        bpl -
+       sty \shown
        .endm

draw_expression .proc
        ldy expression.marks.length
        cpy expression_length
        bne +
        lda expression.has_grown
        beq done
+       #set expression.has_grown, 0
        #blank_rest expression_length, [EXPRESSION_ROW]
        tya
        beq done
        ldx #TEXT_WIDTH - 1
-       lda expression.text - 1,y
        ora #REVERSED
        sta cell(EXPRESSION_ROW, TEXT_LEFT),x
        dey
        beq done
        dex
        bpl -
        lda #"." + REVERSED     ; its start does not fit
        sta cell(EXPRESSION_ROW, TEXT_LEFT)
        sta cell(EXPRESSION_ROW, TEXT_LEFT + 1)
done    rts
        .pend

; Readies the display for Y characters. Returns the last column in X, and Y less one.
fit_display .proc
        #blank_rest shown_length, [DISPLAY_ROW - 1, DISPLAY_ROW]
        ldx #TEXT_WIDTH - 1
        dey
        rts
        .pend

; Shows the text at `source`, of Y characters, in tall ones if it can.
show    .proc
        lda shown_length
        cmp #TEXT_WIDTH + 1
        bcc +
        sty text
        jsr erase
        #set expression_length, NONE
        jsr draw_expression
        ldy text
+       jsr fit_display
        lda #0
        ldy shown_length
        sta text,y
        dey
        bmi done
        cpy #TEXT_WIDTH
        bcs small
-       lda (source),y
        sta text,y
        cmp #"E"
        beq letter
        cmp #"9" + 1
        bcs small
        cmp #"/"
        beq small
        cmp #"+"
        bcs +
        bcc small
letter  lda #TALL_E
+       and #$0f                ; the other characters stand in the order of their codes
        ora #TALL_UPPER
        sta cell(DISPLAY_ROW - 1, TEXT_LEFT),x
        eor #TALL_UPPER ^ TALL_LOWER
        sta cell(DISPLAY_ROW, TEXT_LEFT),x
        dex
        dey
        bpl -
done    rts

small   jsr blank
        ldx #2 * COLUMNS + TEXT_WIDTH - 1
-       lda (source),y
        sta text,y
        ora #REVERSED
        sta cell(DISPLAY_ROW - 2, TEXT_LEFT),x
        cpx #2 * COLUMNS
        beq wrap
        cpx #COLUMNS
        bne +
wrap    txa
        sbc #COLUMNS - TEXT_WIDTH
        tax
+       dex
        dey
        bpl -
        rts

; Blanks the display, and returns its length less one in Y.
blank
        ldx #TEXT_WIDTH - 1
        lda #BLANK
-       sta cell(DISPLAY_ROW - 1, TEXT_LEFT),x
        sta cell(DISPLAY_ROW, TEXT_LEFT),x
        dex
        bpl -
        ldy shown_length
        dey
        rts

TALL_E  = 10
        .cerror TALL_CHARACTERS[TALL_E] != "E"
        .pend

; Puts the text of `error` in `line`. Other ROMs may raise numbers that ours does not.
describe_error .proc
        ldx #len(ERRORS)
        lda error
-       cmp numbers - 1,x
        beq +
        dex
        bne -
+       lda low,x
        sta source
        lda high,x
        sta source + 1
        jsr line.erase
        jmp line.add_text

ERRORS = [ILLEGAL_QUANTITY, OVERFLOW, DIVISION_BY_ZERO, TOO_COMPLEX]
numbers .byte ERRORS
low     .byte <messages.text
high    .byte >messages.text
messages .bfor message in ["ERROR", "ILLEGAL QUANTITY", "OVERFLOW", "DIVISION BY ZERO", "FORMULA TOO COMPLEX"]
text    .null "?", message
        .next
        .pend
