; What the user does with a plot: tracing, panning and zooming.

        .section view_space
cursor  .block                          ; its cell, and what that held
address         .addr ?
code            .byte ?                 ; 0 while there is no cursor
ink             .byte ?
        .bend
        .send

act     .proc
        lda traced
        sta curve
        lda cursor.code
        pha
        jsr hide_cursor
        ldx viewer.action
        pla
        bne +
        cpx #viewer.DOWN + 1    ; the first cursor key only shows where it starts
        bcc stay
+       lda high - 1,x
        pha
        lda low - 1,x
        pha
        rts

BY_ACTION := {viewer.LEFT: step_left, viewer.RIGHT: step_right, viewer.UP: curve_before, viewer.DOWN: curve_after}
BY_ACTION ..= {viewer.PAN_LEFT: pan_left, viewer.PAN_RIGHT: pan_right, viewer.ZOOM_OUT: zoom_out}
BY_ACTION ..= {viewer.ZOOM_IN: zoom_in, viewer.ROOT: seek.root, viewer.TURN: seek.turn, viewer.POINT: follow}
HANDLERS = BY_ACTION[range(1, len(BY_ACTION) + 1)]
low     .byte <(HANDLERS - 1)   ; for RTS to go to
high    .byte >(HANDLERS - 1)
        .pend

curve_before
        lda traced
        bne +
        lda curves
+       tax
        dex
        bpl set_curve           ; always
curve_after
        ldx traced
        inx
        cpx curves
        bcc set_curve
        ldx #0
set_curve
        stx traced
        stx curve
        jmp go_to_point

follow  lda os.pointer.column
        sec
        sbc margin
        bcs +
        lda #0
+       cmp #CELLS_ACROSS
        bcc +
        lda #CELLS_ACROSS - 1
+       asl a
        asl a
        asl a
        ora #4
        jsr x_of_column
        #do store(point_x)
stay    lda #0
        beq step                ; always
step_left
        lda #-1
        bne step                ; always
step_right
        lda #1

; Moves by A of a round step of two to five pixels, to a multiple of it.
step    .proc
        pha
        #do load(radius), twos(-6)
        jsr round_up
        #do store(spot), load(point_x), divide_by(spot), nearest_whole, store(point_x)
        pla
        jsr viewing.from_char
        #do plus(point_x), times(spot), store(point_x)
        #fall_into go_to_point
        .pend

; Shows the point, in a window about it if it has left this one.
go_to_point .proc
        #do load(point_x)
        jsr column_of
        bcs recentre_on_point
        jmp show_cursor
        .pend

pan_left
        #do load(centre), minus(radius)
        jmp +
pan_right
        #do load(centre), plus(radius)
+       #do store(point_x)
        jsr redraw
        jmp stay

zoom_in #do load(radius), halve
        jmp +
zoom_out
        #do load(radius), twos(1)
+       jsr set_radius
recentre_on_point
        jsr redraw
        jmp go_to_point

redraw  .proc
        #do load(point_x), midpoint, store(centre)
        jsr y_range.choose
        jsr draw
        lda traced
        sta curve
        rts
        .pend

; The cursor is a cross in the point's cell, in the pixel column A. Without a value it is at the foot.
show_cursor .proc
        sta column
        jsr viewing.show_point
        lda #LINES - 1
        bcs found
        #do load(point_y)
        jsr height_of
        jsr line_of
        bcc found
        asl a                   ; above the window, a line is negative
        lda #0
        bcs found
        lda #LINES - 1
found   pha
        jsr locate
        tya
        clc
        adc target
        sta target
        sta cursor.address
        bcc +
        inc target + 1
+       lda target + 1
        sta cursor.address + 1

        ldy #0
        jsr viewing.other_half
        lda (target),y
        sta cursor.ink
        jsr viewing.other_half
        dec CPU_PORT            ; the KERNAL hides the screen
        lda (target),y
        sta cursor.code
        jsr tiles.find_glyph
        lda column
        and #7
        tax
-       lda (source),y
        ora lines.masks,x
        sta tiles.SPARE_GLYPH,y
        dey
        bpl -
        inc CPU_PORT
        pla
        and #7
        tax
        lda #$ff
        sta tiles.SPARE_GLYPH,x
        ldx #WHITE
        bne put_in_cell         ; always, with SPARE in A
        .cerror tiles.SPARE != $ff
        .pend

hide_cursor .proc
        #number.copy cursor.address, target, 2
        ldx cursor.ink
        lda cursor.code
        ldy #0
        sty cursor.code
        tay
        bne put_in_cell
        rts
        .pend

; Writes the code A at `target`, in the colour X.
put_in_cell .proc
        stx viewing.ink
        ldy #0
        jmp viewing.put_cell
        .pend
