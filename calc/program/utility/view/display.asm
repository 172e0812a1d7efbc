; The display: large characters where they fit and the font has them, and otherwise small ones.

UPPER   = panel.TOP
LOWER   = panel.TOP + COLUMNS
MOST_LARGE      = TEXT_WIDTH / 2

        .section screen_variables
length  .byte ?
place   .byte ?                         ; in the text
left    .byte ?                         ; the first cell in use, as an offset from UPPER
        .send

        .section utility_space
text    .fill LONGEST_DISPLAY + 1       ; NUL-ended, for the host
        .send

; Shows the text at `source`, of Y characters.
show    .proc
        sty length
        lda more_digits.is_done
        beq +
        jsr more_digits.forget
        ldy length
+       lda #0
        sta text,y
        lda panel.display_row
        clc
        adc #COLUMNS - 1
        tax
        lda #" "
        sta UPPER - COLUMNS,x
        sta UPPER,x
        sta LOWER,x
        dex
        cpy #MOST_LARGE + 1
        bcs draw_small
        lda viewer.kind
        bne draw_small
        dey
        bmi blank_rest

next    sty place
        lda (source),y
        sta text,y
        eor #"0"
        tay
        cmp #10
        bcc found
        ldy #len(glyphs.LARGE_CHARACTERS)
-       dey
        bmi draw_small
        cmp characters,y
        bne -
found   lda upper_right,y
        sta UPPER,x
        lda lower_right,y
        sta LOWER,x
        dex
        lda upper_left,y
        beq +
        sta UPPER,x
        lda lower_left,y
        sta LOWER,x
        dex
+       ldy place
        dey
        bpl next
        #fall_into blank_rest
        .pend

; Blanks what the last text left over, from the cell X backwards.
blank_rest .proc
        inx
        txa
        sec
        sbc left
        stx left
        bcc done
        beq done
        tay
        lda #" "
-       sta UPPER - 1,x
        sta LOWER - 1,x
        dex
        dey
        bne -
done    rts
        .pend

; A text that is wider than a row runs on backwards into the row above, right to the edges. The sign
; of 64 grouped bits lands in the margin of a third. A complex value has a row for each part.
draw_small .proc
        ldx panel.display_row
        stx left
        txa
        clc
        adc #COLUMNS - 2
        pha
        tax
        jsr blank_rest
        ldx panel.display_row
        stx left

        pla
        clc
        adc #COLUMNS
        tax
        ldy length
        cpy #TEXT_WIDTH + 1
        bcc +
        inx
+       dey
-       lda (source),y
        sta text,y
        sta UPPER,x
        dex
        dey
        bmi done
        cmp #ANGLE_SIGN
        beq part_starts
        cmp #"+"
        beq +
        cmp #"-"
        bne -
+       lda (source),y
        cmp #"E"
        beq -
part_starts
        lda length
        cmp #TEXT_WIDTH + 1
        bcc -
        lda panel.display_row
        adc #COLUMNS - 2        ; the carry is set
        tax
        bcc -                   ; always
done    rts
        .pend

        .section screen_tables
; A narrow character has 0 as its upper left.
characters      .byte codes_of(glyphs.LARGE_CHARACTERS) ^ "0"
upper_left      .byte glyphs.COMMON.codes[glyphs.UPPER_LEFT] * int(glyphs.IS_WIDE)
upper_right     .byte glyphs.COMMON.codes[glyphs.UPPER_RIGHT]
lower_left      .byte glyphs.COMMON.codes[glyphs.LOWER_LEFT]
lower_right     .byte glyphs.COMMON.codes[glyphs.LOWER_RIGHT]
        .send
