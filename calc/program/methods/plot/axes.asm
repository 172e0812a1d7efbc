; The frame round the window, its labels, and where the axes and the ticks are.

NARROWEST_MARGIN = (COLUMNS - CELLS_ACROSS) / 2
WIDEST_MARGIN   = COLUMNS - CELLS_ACROSS
LABEL_ROW       = viewer.FIRST_ROW + CELLS_DOWN + 1
TICKS_ASIDE     = 3             ; the most that there are on either side of the middle one
Y_TICK          = %11100000

spacing = here
tick    = reach

label   = utility.line

        .section view_space
tick_masks      .fill CELLS_ACROSS      ; the pixel columns of x's ticks
row_marks       .fill CELLS_DOWN        ; the pixels of each row's tick; all of them for the axis
axis_cell       .byte ?                 ; of x = 0, or NONE
ticks_left      .byte ?
free_column     .byte ?                 ; the first that a label of x may take
row             .byte ?
        .send

; The window moves to the right until the labels of y fit beside it.
draw    .proc
        lda #NARROWEST_MARGIN
        sta margin
again   ldx #CELLS_ACROSS + CELLS_DOWN
        lda #0
-       sta tick_masks - 1,x
        dex
        bne -
        sta free_column
        ldx #PANEL_COLOUR
        jsr viewing.blank
        lda #0
        sta column
        jsr locate
        lda #BLACK
        ldx #CELLS_DOWN
        ldy #CELLS_ACROSS
        jsr os.paint
        jsr label_y
        bcc label_x
        inc margin
        bcs again               ; always
        .pend

label_x .proc
        lda #utility.NONE
        sta axis_cell
        lda #3
        jsr viewing.from_char
        #do store(spot), load(radius), divide_by(spot)
        jsr round_up
        #do store(spacing), load(centre)
        jsr first_tick
next    jsr column_of
        bcs skip
        sta column
        lda #LINES
        jsr locate
        lda column
        and #7
        tax
        lda lines.masks,x
        sta tick_masks,y
        ldx tick.high
        bne +
        sty axis_cell

+       jsr spell
        lda column              ; the label's start, in half cells
        lsr a
        lsr a
        sec
        adc margin
        adc margin
        sec
        sbc label.length
        bcs +
        lda #0
+       lsr a
-       tay
        clc
        adc label.length
        cmp #COLUMNS + 1
        bcc +
        dey
        tya
        bcs -                   ; always
+       cpy free_column
        bcc skip
        sta free_column
        inc free_column
        lda #LABEL_ROW
        jsr write
skip    jsr next_tick
        bcc next
        rts
        .pend

; Sets the carry if a label needs a wider margin, and can have one.
label_y .proc
        #do move(y_step, spacing), load(anchor)
        jsr first_tick
next    jsr height_of
        jsr line_of
        bcs skip
        lsr a
        lsr a
        lsr a
        sta row
        tax
        lda #Y_TICK
        ldy tick.high
        bne +
        lda #$ff
+       sta row_marks,x

        jsr spell
        lda margin
        sec
        sbc label.length
        bcs +
        lda #WIDEST_MARGIN - 1
        cmp margin
        bcs done
        lda #0
+       tay
        lda row
        clc
        adc #viewer.FIRST_ROW
        jsr write
skip    jsr next_tick
        bcc next
        clc
done    rts
        .pend

; acc = tick = the lowest multiple of `spacing` that a window about acc may hold.
first_tick .proc
        #do divide_by(spacing), nearest_whole, store(tick)
        lda #2 * TICKS_ASIDE
        sta ticks_left
        lsr a
        jsr viewing.from_char
        #do negate, plus(tick), times(spacing), store(tick)
        rts
        .pend

; Sets the carry after the last.
next_tick .proc
        #do load(tick), plus(spacing), store(tick)
        dec ticks_left
        lda ticks_left
        asl a
        rts
        .pend

; Puts the tick's digits in `label`.
spell   .proc
        #number.copy tick, math.right, number.SIZE
        #os.to_utility utility.formats.in_full
        rts
        .pend

; Writes them from the row A and the column Y.
write   .proc
        jsr os.locate
        lda #PANEL_COLOUR
        sta viewing.ink
        ldy label.length
-       lda label.text - 1,y
        dey
        jsr viewing.put_cell
        tya
        bne -
        rts
        .pend
