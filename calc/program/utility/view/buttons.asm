; The keypad. A button's colour shows the last key, the cursor and the pointer.

        .section screen_variables
shown_shifts    .byte ?
shown_marks     .fill size(keypad.marks)
shown_refusal   .byte ?
place           .byte ?
        .send

        .section utility_space
unshifted       .fill len(SHIFTING_BUTTONS) * BUTTON_WIDTH
        .send

draw_afresh .proc
        jsr draw_faces
        jsr draw_labels
        jmp update
        .pend

; The edges and colours, which are the same on every page.
draw_faces .proc
        #point target, cell(KEYPAD_TOP, 0)
        ldx #0
next    stx place               ; counts the buttons' rows of cells, in reading order
        .cerror COLUMNS / BUTTON_WIDTH != 8
        txa
        lsr a
        lsr a
        lsr a
        tay
        lda small_edges,y
        bcc +
        lda large_edges,y
+       ldy #BUTTON_WIDTH
        jsr os.draw_edges
        lda target
        clc
        adc #BUTTON_WIDTH
        sta target
        bcc +
        inc target + 1
+       ldx place
        inx
        cpx #KEYPAD_ROWS * 8
        bcc next

        ldy #COLUMNS - 1        ; a margin above the status bar
        lda #" "
-       sta (target),y
        dey
        bpl -
        #paint cell(KEYPAD_TOP, 0), COLUMNS / 2, KEYPAD_ROWS, SMALL_COLOUR
        #paint cell(KEYPAD_END, 0), COLUMNS, 1, BLACK
        lda #BUTTON_COUNT - 1
-       pha
        jsr repaint
        pla
        sec
        sbc #1
        bcs -
        rts

small_edges     .byte SMALL_TOP, [SIDES, SMALL_BETWEEN] x (KEYPAD_ROWS / 2 - 1), SIDES, SMALL_BOTTOM
large_edges     .byte [LARGE_TOP, SIDES, LARGE_BOTTOM] x (KEYPAD_ROWS / 3)
        .pend

; The labels that a shift changes: on the screen, and where they are kept.
SHOWN_LABELS    = cell(LABEL_ROWS, LABEL_COLUMNS)[SHIFTING_BUTTONS]
KEPT_LABELS     = unshifted + range(len(SHIFTING_BUTTONS)) * BUTTON_WIDTH

; The page's labels, without the shifts. Those are kept, so that the key that ends a shift is quick.
draw_labels .proc
        lda keypad.shifts
        pha
        #set keypad.shifts, 0
        sta shown_shifts
        lda #BUTTON_COUNT - 1
-       pha
        jsr draw_label
        pla
        sec
        sbc #1
        bcs -
        pla
        sta keypad.shifts

        .cerror any(SHIFTING_BUTTONS >= FIRST_LARGE), "only a small button's label is at its corner"
        ldx #size(unshifted) - 1
        #set place, len(SHIFTING_BUTTONS) - 1
next    ldy place
        lda draw_shifting_labels.numbers,y
        tay
        lda corner_low,y
        sta source
        lda corner_high,y
        sta source + 1
        ldy #BUTTON_WIDTH - 1
-       lda (source),y
        sta unshifted,x
        dex
        dey
        bpl -
        dec place
        bpl next
        rts
        .pend

draw_shifting_labels .proc
        sta shown_shifts
        tax
        bne shifted
        ldy #BUTTON_WIDTH - 1
-
        .for index in range(len(SHIFTING_BUTTONS))
        lda KEPT_LABELS[index],y
        sta SHOWN_LABELS[index],y
        .next
        dey
        bpl -
        rts

shifted ldx #len(SHIFTING_BUTTONS) - 1
-       stx place
        lda numbers,x
        jsr draw_label
        ldx place
        dex
        bpl -
        rts

numbers .byte SHIFTING_BUTTONS
        .pend

update  .proc
        lda keypad.shifts
        cmp shown_shifts
        beq marks
        jsr draw_shifting_labels

marks   jsr keypad.light
        .for index in range(size(keypad.marks))
        ldx keypad.marks + index
        cpx shown_marks + index
        beq +
        lda shown_marks + index
        stx shown_marks + index
        jsr repaint
        lda shown_marks + index
        jsr repaint
+
        .next

        lda was_refused
        cmp shown_refusal
        beq done
        sta shown_refusal
        lda keypad.marks.lit
        jmp repaint
done    rts
        .pend

; Paints the button A, unless that is NONE. A small one shares its other rows, and keeps their colour.
repaint .proc
        tax
        bmi done
        jsr choose_colour
        ldy corner_low,x
        sty target
        ldy corner_high,x
        sty target + 1
        cpx #FIRST_LARGE
        jmp gates.paint_button
done    rts
        .pend

; A = the colour of the button X. Keeps X.
choose_colour .proc
        cpx keypad.marks.hovered
        bne +
        cpx keypad.marks.held
        beq lit
+       cpx keypad.marks.lit
        beq last
        lda #os.FOCUS_COLOUR
        cpx keypad.marks.hovered
        beq done
        cpx keypad.marks.cursor
        beq done
        lda #SMALL_COLOUR
        cpx #FIRST_LARGE
        bcc done
        lda large_colours - FIRST_LARGE,x
done    rts

last    lda #ERROR_COLOUR
        ldy was_refused
        bne done
lit     lda #LIT_COLOUR
        rts

BY_KIND = {OPERATOR: CYAN, OTHER: YELLOW, CLEAR: LIGHT_RED, :WHITE}
large_colours .byte BY_KIND[KEYS[UNSHIFTED[FIRST_LARGE:BUTTON_COUNT]].kind]
        .pend

; Writes the label of the button A. It lies between its key's name and the NUL before that, or else
; it is the name.
draw_label .proc
        tax
        lda #0
        cpx #FIRST_LARGE
        bcc +
        lda #COLUMNS - 1        ; and the carry: a large button's label is a row below its corner
+       adc corner_low,x
        sta target
        lda corner_high,x
        adc #0
        sta target + 1
        txa
        jsr keypad.key_on
        cpx #KEY["="]
        bne +
        jsr rpn.is_at_stack
        bne +
        ldx #KEY["enter"]
+       jsr line.find_name
        ldy #BUTTON_WIDTH - 1
-       lda blank_face,y
        sta (target),y
        dey
        bpl -

        ldx #0
        dec source + 1          ; so that Y counts back from the name
        lda (source),y
        bne collect
-       inc source              ; or from its end
        bne +
        inc source + 1
+       lda (source),y
        bne -
        dey
        lda (source),y
collect pha
        inx
        dey
        lda (source),y
        bne collect
        txa
        eor #$ff
        sec
        adc #BUTTON_WIDTH
        lsr a
        tay
-       pla
        sta (target),y
        iny
        dex
        bne -
        rts

blank_face .text SIDES, " " x (BUTTON_WIDTH - 2), SIDES + 2
        .pend

CORNERS         = cell(LABEL_ROWS - int(range(BUTTON_COUNT) >= FIRST_LARGE), LABEL_COLUMNS)
        .section screen_tables
corner_low      .byte <CORNERS
corner_high     .byte >CORNERS
        .send
