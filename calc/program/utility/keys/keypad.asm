; The pages, the shifts, the cursor and the pointer, which all choose other keys.

HOME    = KEYS[KEY["5"]].button

        .section utility_page
page            .byte ?
shifts          .byte ?         ; SECOND and HYP, for one key

; Each is a button, or NONE.
marks   .block
lit             .byte ?
cursor          .byte ?         ; none until a cursor key is pressed
hovered         .byte ?
held            .byte ?         ; where the pointer's button went down
        .bend
        .send

        .section screen_variables
lit_key         .byte ?         ; the last one, until its light goes out
cursor_column   .byte ?
cursor_half_row .byte ?
        .send

turn_page .proc
        lda key_argument_low,x
        sta page
        #set shifts, 0
        rts
        .pend

shift   .proc
        lda shifts
        eor key_argument_low,x
        sta shifts
        rts
        .pend

; X = the key that the button A shows.
key_on  .proc
        ldx page
        clc
        adc page_start,x
        tay
        ldx key_by_button,y
        jsr rpn.is_at_stack
        bne +
        txa
        ldy #len(ON_STACK)
-       dey
        bmi +
        cmp stack_buttons.from,y
        bne -
        ldx stack_buttons.to,y
+       lda shifts
        bne apply_shifts
        rts
        .pend

; X = the key that the shifts make of the key numbered X. A shift that it has no use for is ignored.
apply_shifts .proc
        ldy #256 - len(SHIFTINGS)
        txa
-       cmp shiftings.from + len(SHIFTINGS) - 256,y
        bne +
        lda shifts
        eor #$ff
        and shiftings.needed + len(SHIFTINGS) - 256,y
        beq found
        txa
+       iny
        bne -
        rts
found   ldx shiftings.to + len(SHIFTINGS) - 256,y
        rts
        .pend

; Lights the button of `lit_key`, if the page has it, perhaps under a shift.
light   .proc
        lda lit_key
        cmp #NONE
        beq none
search  tay
        ldx key_button,y
        bmi done
        pha
        txa
        ldy page
        clc
        adc page_start,y
        tay
        pla
        cmp key_by_button,y
        beq done
        ldy #len(SHIFTINGS)
-       dey
        bmi none
        cmp shiftings.to,y
        bne -
        lda shiftings.from,y
        bcs search              ; always
none    ldx #NONE
done    stx marks.lit
        rts
        .pend

; The argument holds the steps down and to the right. The cursor takes them until it is on another
; button, and wraps round at the edges.
move    .proc
        lda marks.cursor
        bpl walk
        #set cursor_column, LABEL_COLUMNS[HOME]
        #set cursor_half_row, 2 * LABEL_ROWS[HOME]
        #set marks.cursor, HOME
        rts

walk    ldx pressed
        lda cursor_column
        clc
        adc key_argument_low,x
        and #63
        sta cursor_column
        lda cursor_half_row
        clc
        adc key_argument_high,x
        and #63
        sta cursor_half_row
        tay
        ldx cursor_column
        jsr button_at
        bmi walk
        cmp marks.cursor
        beq walk
        sta marks.cursor
        rts
        .pend

; Presses the button under the cursor. Without a cursor, a space does nothing but end a number in RPN.
push    .proc
        lda marks.cursor
        bmi +
        jsr key_on
        jmp press
+       jmp rpn.end_number
        .pend

; A click counts when it is released on the button where it began.
follow_pointer .proc
        ldx os.pointer.column
        ldy os.pointer.half_row
        jsr button_at
        sta marks.hovered
        ldx os.pointer.change
        beq done
        bmi released
        sta marks.held
done    rts

released
        ldy marks.held
        stx marks.held
        .cerror NONE != $ff, "a release's `change` stands in for NONE"
        cpy marks.hovered
        bne done
        tya
        bmi done
        jsr key_on
        txa
        jmp gates.choose
        .pend

; A = the button in the column X and the half row Y, or NONE. Sets N by it.
button_at .proc
        cpx #COLUMNS
        bcs none
        tya
        sec
        sbc #2 * KEYPAD_TOP
        cmp #2 * KEYPAD_ROWS
        bcs none
        cpx #BLOCK_WIDTH * BUTTON_WIDTH
        bcs in_large
        sbc #0                  ; the carry is clear: small ones start half a row down
        cmp #2 * KEYPAD_ROWS - 2
        bcs none
        .cerror BLOCK_WIDTH != 4, "a small button is as many half rows high"
        and #$fc
        tay
        bcc across              ; always

in_large
        ldy #FIRST_LARGE - 2 * BLOCK_WIDTH      ; less the block to the left
-
        .rept BLOCK_WIDTH
        iny
        .next
        sbc #6
        bcs -

across  txa
        sec
        dey
-       iny
        sbc #BUTTON_WIDTH
        bcs -
        tya
        rts
none    lda #NONE
        rts
        .pend
