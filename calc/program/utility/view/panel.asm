; The lit panel: the expression, and under it the display. Both are set to the right. A read-out
; takes the panel's lower half, and moves them up.

TOP     = cell(PANEL_TOP, 0)

        .section utility_page
shows_operand   .byte ?         ; 1 while the display holds an operand, and otherwise 0
        .send

        .section screen_variables
expression_row  .byte ?         ; as offsets from TOP
display_row     .byte ?         ; the upper of its two
lit_rows        .byte ?
shown_colour    .byte ?
        .send

        .section os_page
expression_length .byte ?
        .send

; Empties the panel for the page. The next update fills it.
lay_out .proc
        ldx #PANEL_ROWS * COLUMNS
        lda #" "
-       sta TOP - 1,x
        sta TOP - COLUMNS - 1,x
        dex
        bne -
        stx shown_colour
        stx shows_operand
        stx more_digits.length
        stx status.is_shown
        stx expression_length
        stx rpn.levels.shown_slot

        ldx shown_page
        bne +
        lda rpn.mode
        beq +
        ldx #rpn.levels.LAYOUT
+       lda expression_rows,x
        sta expression_row
        lda display_rows,x
        sta display_row
        sta display.left
        lda heights,x
        sta lit_rows
        jmp readout.lay_out

LAYOUTS         = range(rpn.levels.LAYOUT + 1)
expression_rows .byte {SCIENTIFIC: 1, rpn.levels.LAYOUT: rpn.levels.EXPRESSION_ROW, :0}[LAYOUTS] * COLUMNS
display_rows    .byte {SCIENTIFIC: 3, rpn.levels.LAYOUT: 3, viewer.LAYOUT: viewer.DISPLAY_ROW, :1}[LAYOUTS] * COLUMNS
heights         .byte {SCIENTIFIC: PANEL_ROWS, rpn.levels.LAYOUT: PANEL_ROWS, viewer.LAYOUT: viewer.BUTTON_ROW - PANEL_TOP, :PANEL_ROWS - READOUT_ROWS}[LAYOUTS]
        .pend

update  .proc
        jsr draw_expression
        lda error
        ora typing.length
        bne not_a_number
        lda #PANEL_COLOUR
        jsr light
        lda phase
        cmp #TYPING
        beq show_entry
        lda recorder.quotes
        bne show_dots
        jsr is_up_to_date
        bne +
        rts
+       jsr notice.describe_value
show_line
        #point source, line.text
        ldy line.length
        jmp display.show

show_entry
        #set shows_operand, 0
        sta notice.cause
        #point source, entry.text
        ldy entry.length
        jsr entry.is_lone_zero
        bne +
        #point source, zero     ; its sign shows with the next character: there is no -0
        ldy #1
+       jmp display.show
zero    .text "0"

show_dots                       ; a formula that is being recorded has no value yet
        #set shows_operand, 0
        #point source, dots
        ldy #size(dots)
        jmp display.show
dots    .text "..."

not_a_number
        lda error
        bne show_error
        lda #PANEL_COLOUR
        ldx typing.fault
        beq +
        lda #ERROR_COLOUR
+       jsr light
        #set shows_operand, 0
        jsr typing.describe
        jmp show_line

show_error
        lda #ERROR_COLOUR
        jsr light
        #set shows_operand, 0
        jsr notice.describe_error
        jmp show_line
        .pend

; Sets Z if the display already shows the operand in the present modes. Otherwise it notes that it
; will, and puts it in math.right. Finding a number's digits takes far longer than a key that leaves
; it alone may.
is_up_to_date .proc
MODES   = [display_format, decimals, display_length, math.arithmetic, grouping, math.word_size, math.angle_unit, errors.warning]
        .section screen_variables
shown_operand   .fill number.SIZE
shown_modes     .fill len(MODES)
        .send

        ldy shows_operand
        #notice_changes MODES, shown_modes
        tya
        beq stale
        #test_real operand
        bne stale
        ldx #0                  ; the first bytes are the likeliest to differ
-       lda operand,x
        cmp shown_operand,x
        bne stale
        inx
        cpx #number.SIZE
        bne -
        rts

QUARTER = number.SIZE / 4
stale   ldx #QUARTER - 1        ; partly unrolled, as every result comes this way
-
        .for offset in range(0, number.SIZE, QUARTER)
        lda operand + offset,x
        sta shown_operand + offset,x
        sta math.right + offset,x
        .next
        dex
        bpl -
        #set shows_operand, 1
        rts
        .pend

; Gives the panel the colour A.
light   .proc
        cmp shown_colour
        beq done
        sta shown_colour
        #point target, TOP - COLUMNS
        lda shown_colour
        ldx lit_rows
        inx
        ldy #COLUMNS
        jmp gates.paint
done    rts
        .pend

draw_expression .proc
        .section screen_variables
blanks  .byte ?                 ; that the last one leaves over
        .send

        ldy expression.marks.length
        cpy expression_length
        bne +
        lda expression.has_grown
        beq done
+       #set expression.has_grown, 0
        lda expression_row
        clc
        adc #TEXT_WIDTH
        tax
        cpy #TEXT_WIDTH + 1
        bcs cut
        lda expression_length
        cmp #TEXT_WIDTH
        bcc +
        lda #TEXT_WIDTH
+       sty expression_length
        sec
        sbc expression_length
        sta blanks
        tya
        beq +
-       lda expression.text - 1,y
        and #~expression.ENDS_VALUE
        sta TOP,x
        dex
        dey
        bne -
+       lda #" "
-       dec blanks
        bmi done
        sta TOP,x
        dex
        bne -
done    rts

cut     sty expression_length
-       lda expression.text - 1,y
        and #~expression.ENDS_VALUE
        sta TOP,x
        dey
        dex
        cpx expression_row
        bne -
        lda #"."
        sta TOP + TEXT_LEFT,x
        sta TOP + TEXT_LEFT + 1,x
        rts
        .pend
