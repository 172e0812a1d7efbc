; Drawing the menu bar and the open menu. The rows above the keypad are saved while a menu covers
; them, since they can be slow to work out. The Utility draws the rest again.

COVERED_ROWS    = 23
KEPT_ROWS       = range(1, KEYPAD_TOP)
HALF            = len(KEPT_ROWS) * COLUMNS / 2

table   = utility.menu_table

; No method runs while a menu is open, so its frame is idle.
        .virtual formulas.frame
kept_codes      .fill 2 * HALF
kept_colours    .fill len(KEPT_ROWS)    ; each of these rows has one
        .cerror * > formulas.frame + formulas.FRAME_SIZE, "no room for what a menu covers"
        .endv

draw_bar .proc
        ldx #COLUMNS - 1
-       lda table.bar,x
        sta SCREEN,x
        lda #BAR_COLOUR
        sta COLOUR_RAM,x
        dex
        bpl -
        rts
        .pend

copy_codes .macro from, to
        ldx #HALF
-
        .for offset in [-1, HALF - 1]
        lda \from + offset,x
        sta \to + offset,x
        .next
        dex
        bne -
        .endm

; Takes the open menu off the screen, if there is one.
lift    .proc
        bit menus.is_open
        bpl done
        jsr draw_bar
        #copy_codes kept_codes, cell(1, 0)
        ldx #COLUMNS - 1
-
        .for kept in KEPT_ROWS
        lda kept_colours + kept - 1
        sta COLOUR_RAM + kept * COLUMNS,x
        .next
        dex
        bpl -
        #to_utility utility.on_uncover
done    rts
        .pend

; Puts it on the screen.
lower   .proc
        bit menus.is_open
        bmi +
        rts
+       dec CPU_PORT            ; the KERNAL hides the screen
        #copy_codes cell(1, 0), kept_codes
        inc CPU_PORT
        .for kept in KEPT_ROWS
        lda COLOUR_RAM + kept * COLUMNS
        sta kept_colours + kept - 1
        .next
        ldy menus.current
        ldx table.title_left,y
-       lda #FOCUS_COLOUR
        sta COLOUR_RAM,x
        inx
        txa
        cmp table.title_end,y
        bcc -
        jsr draw_box
        jsr draw_items
        lda #FOCUS_COLOUR
        #fall_into paint_selected
        .pend

; Gives the selected item the colour A, if there is one.
paint_selected .proc
        ldx menus.selected
        cpx #menus.NO_ITEM
        beq done
        pha
        jsr locate_item
        pla
        ldy menus.item_width
        ldx #1
        jmp paint
done    rts
        .pend

draw_box .proc
        .section screen_variables
row     .byte ?
        .send

        ldx menus.current
        lda table.height,x
        sta row
        lda #LARGE_BOTTOM
next    pha
        ldx menus.current
        ldy table.left,x
        lda row
        jsr locate
        ldx menus.current
        ldy table.width,x
        pla
        jsr draw_edges
        ldx menus.current
        ldy table.width,x
        ldx #1
        lda #MENU_COLOUR
        jsr paint
        lda #SIDES
        dec row
        ldx row
        cpx #1
        bcc done
        bne next
        lda #LARGE_TOP
        bcs next
done    rts
        .pend

draw_items .proc
        .section screen_variables
item    .byte ?
        .send

        ldy menus.current
        ldx table.first_item,y
next    stx item
        jsr locate_item
        ldx item
        jsr find_label
        ldy #0
        bcc +
        lda #TICK
        sta (target),y
+
-       lda (source),y
        beq +
        iny
        sta (target),y
        bne -
+       ldx item
        inx
        txa
        ldy menus.current
        cmp table.first_item + 1,y
        bcc next
        rts
        .pend

; Points `source` to the text of the item X, and sets the carry if it is marked.
find_label .proc
        lda table.value,x
        tax
        #to_utility utility.on_label
        rts
        .pend

; Points `target` to the item X.
locate_item .proc
        jsr menus.measure_item
        tay
        lda table.row,x
        jmp locate
        .pend
