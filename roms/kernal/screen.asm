; The text screen and its cursor.
;
; A line is one row, or two once printing has run over the end of the first. line_start points at
; the line's first row, CURSOR_COLUMN counts from there, and CURSOR_ROW is the row itself.

STARTS_LINE     = $80

; Blanks the screen and homes the cursor. Changes A, X and Y, as all routines here may.
        #at CLEAR_SCREEN
        ldx #ROWS - 1
-       jsr start_row
        dex
        bpl -
        #fill_with STARTS_LINE, row_starts + ROWS, 1
        jmp CURSOR_HOME

        #at CURSOR_HOME
        ldx #0
        stx CURSOR_ROW
        stx CURSOR_COLUMN

; Points at the cursor's line. CURSOR_COLUMN comes in as a column of the row.
        #at PLACE_CURSOR
        .block
        ldx CURSOR_ROW
        ldy #2 * COLUMNS - 1
        lda row_starts,x
        bmi first
        lda #COLUMNS
        clc
        adc CURSOR_COLUMN
        sta CURSOR_COLUMN
        dex
        bpl found
first   lda row_starts + 1,x
        bpl found
        ldy #COLUMNS - 1
found   sty line_last
        jmp point_at_row
        .bend

; For programs, which look their rows' addresses up here.
        #at ROW_ADDRESSES, DATA
        .byte <(COLUMNS * range(ROWS))

; PLOT. Puts the cursor at row X and column Y, or with carry set only returns those. Programs also
; enter at its second and third steps.
        #at $e50a
plot    bcs read_cursor
        #at $e50c
        sty CURSOR_COLUMN
        stx CURSOR_ROW
        #at $e510
        jsr PLACE_CURSOR
read_cursor
        ldy CURSOR_COLUMN
        ldx CURSOR_ROW
        rts

        #part IN_KERNAL
screen_size .proc
        ldy #ROWS
        ldx #COLUMNS
        rts
        .pend

        #part IN_KERNAL
; Points line_start and colour_start at row X. Keeps X and Y.
point_at_row .proc
        stx line_start
        txa
        asl a
        asl a
        adc line_start          ; five times the row, which leaves three doublings
        asl a
        asl a
        sta line_start
        lda #0
        rol a
        asl line_start
        rol a
        ora screen_page
        sta line_start + 1
        jmp POINT_AT_COLOURS
        .pend

; Makes colour_start match line_start. Keeps X and Y.
        #at POINT_AT_COLOURS
        jmp match_colours

        #part IN_KERNAL
match_colours .proc
        lda line_start + 1
        eor screen_page
        ora #>COLOUR_MEMORY
        sta colour_start + 1
        #copy line_start, colour_start, 1
        rts
        .pend

; Makes row X a blank line of its own. Keeps X.
        #at CLEAR_ROW - 4, FIXED
start_row
        lda #STARTS_LINE
        sta row_starts,x

; Blanks row X. Keeps X.
        #at CLEAR_ROW
        jsr point_at_row
        ldy #COLUMNS - 1
-       lda #" "
        sta (line_start),y
        lda text_colour
        sta (colour_start),y
        dey
        bpl -
        rts

        #part IN_KERNAL
; Moves the screen and the cursor up until the top line has gone.
scroll_up .proc
        ldx #3
-       lda row_above,x
        pha
        dex
        bpl -
again   ldx #0
        jsr point_at_row
row     lda row_starts + 1,x
        sta row_starts,x
        #copy line_start, row_above, 2
        #copy colour_start, colours_above, 2
        inx
        jsr point_at_row
        ldy #COLUMNS - 1
-       lda (line_start),y
        sta (row_above),y
        lda (colour_start),y
        sta (colours_above),y
        dey
        bpl -
        cpx #ROWS - 1
        bne row
        jsr start_row
        dec CURSOR_ROW
        dec input_row
        lda row_starts
        bpl again
        ldx #256 - 4
-       pla
        sta row_above + 4,x
        inx
        bne -
        rts
        .pend

        #part IN_KERNAL
; Joins the next row to the cursor's line, and puts the cursor at its start.
lengthen_line .proc
        inc CURSOR_ROW
        lda CURSOR_ROW
        cmp #ROWS
        bcc +
        jsr scroll_up
+       ldx CURSOR_ROW
        lda #STARTS_LINE
        sta row_starts + 1,x
        lda #0
        sta row_starts,x
        sta CURSOR_COLUMN
        jmp PLACE_CURSOR
        .pend
