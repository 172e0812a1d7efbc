; The lit panel: the expression, and under it the display. Both are set to the right.

BLANK   = " " + REVERSED

        .section variables
shown_colour    .byte ?
expression_length    .byte ?
shown_length  .byte ?
shows_operand   .byte ?         ; 1 while the display holds an operand, and otherwise 0
        .send

draw_first .proc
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
        lda operand.noise
        cmp #number.OVERSIZE
        beq small
        #point source, line.text
        ldy line.length
        jmp draw_tall

show_entry
        #set shows_operand, 0
        #point source, entry.text
        ldy entry.length
        jsr entry.is_lone_zero
        bne +
        #point source, zero     ; its sign shows with the next character: there is no -0
        ldy #1
+       jmp draw_tall
zero    .text "0"

show_error
        lda #ERROR_COLOUR
        jsr light
        #set shows_operand, 0
        jsr describe_error
small   jmp draw_small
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

; Shows `line` on the display in ordinary characters.
draw_small .proc
        ldy line.length
        jsr fit_display
-       lda line.text,y
        ora #REVERSED
        sta cell(DISPLAY_ROW, TEXT_LEFT),x
        lda #BLANK
        sta cell(DISPLAY_ROW - 1, TEXT_LEFT),x
        dex
        dey
        bpl -
        rts
        .pend

; Shows the number at `source`, of Y characters, on the display in tall ones.
draw_tall .proc
        jsr fit_display
        bmi done
-       lda (source),y
        cmp #"E"
        bne +
        lda #TALL_E
+       and #$0f                ; the other characters stand in the order of their codes
        ora #TALL_UPPER
        sta cell(DISPLAY_ROW - 1, TEXT_LEFT),x
        eor #TALL_UPPER ^ TALL_LOWER
        sta cell(DISPLAY_ROW, TEXT_LEFT),x
        dex
        dey
        bpl -
done    rts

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
