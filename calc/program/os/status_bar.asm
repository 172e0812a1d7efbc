; The bottom row. The front ends show their own hints in its place.

BAR     = cell(ROWS - 1, 0)

draw    .proc
        #point target, BAR
        lda #" "
        sta BAR
        lda #BAR_COLOUR
        ldx #1
        ldy #COLUMNS
        jmp paint
        .pend

; Shows the NUL-ended text at `source`, which must be shorter than the row.
say     .proc
        ldy #0
-       lda (source),y
        beq +
        sta BAR + 1,y
        iny
        bne -
+       lda #" "
-       sta BAR + 1,y
        iny
        cpy #COLUMNS - 1
        bcc -
        rts
        .pend
