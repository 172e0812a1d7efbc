; The three values under the display's, in the rows above it. A page with a read-out has only the
; expression's row for them, and they stand side by side there.

SHOWN           = 3
LAYOUT          = viewer.LAYOUT + 1     ; of the panel, on the scientific page
EXPRESSION_ROW  = PANEL_ROWS - 1

; Values of `state`.
AT_STACK        = 1
IN_FORMULA      = 2

        .section screen_variables
state           .byte ?         ; as last drawn; OFF outside this mode
shown_slot      .byte ?         ; the first of them, or 0 if they must be drawn again
        .send

        .section work_space
slot            .byte ?
end             .byte ?         ; the cell after its text, as an offset from the panel's top
        .send

; Lays the page out again if the keys have changed their meaning.
notice_state .proc
        ldx mode
        beq +
        jsr is_at_stack
        beq +
        inx
+       cpx state
        beq update.done
        stx state
        jmp draw_page
        .pend

update  .proc
        lda state
        beq done
        ldx keypad.page
        beq +
        cmp #IN_FORMULA
        beq done
+       ldx ceiling
        dex
        lda error
        ora phase
        ora stack.open_groups
        ora typing.length
        bne +
        dex                     ; the top is on the display
+       cpx shown_slot
        bne draw
done    rts
        .pend

draw    .proc
        stx shown_slot
        stx slot
        ldx #SHOWN * COLUMNS
        lda keypad.page
        beq +
        ldx #COLUMNS
+       dex
        stx end
        lda #" "
-       sta panel.TOP,x
        dex
        bpl -

        lda notice.cause
        pha
        lda errors.warning
        pha
        #copy_value operand, memory_keys.kept
-       ldx slot
        cpx #BOTTOM
        bcc +
        jsr draw_one
        dec slot
        lda shown_slot
        sec
        sbc slot
        cmp #SHOWN
        bcc -
+       pla
        sta errors.warning
        pla
        sta notice.cause
        jmp memory_keys.restore
        .pend

; Writes the value in the slot X before `end`, and moves that on. Dots stand for one that is too long.
draw_one .proc
        jsr fetch
        jsr forget_warning
        #copy_number operand, math.right
        jsr notice.describe_value
        ldy line.length
        cpy #TEXT_WIDTH - len("4: ") + 1
        bcs too_long
        cpy end
        bcc write
too_long
        ldy #2
        cpy end
        bcs done
        lda #"."
        sta line.text
        sta line.text + 1

write   ldx end
-       dex
        lda line.text - 1,y
        sta panel.TOP,x
        dey
        bne -
        lda keypad.page
        beq label
        dex
        beq +
        dex
+       stx end
done    rts

label   lda end
        sec
        sbc #COLUMNS
        sta end
        tax
        inx
        lda #":"
        sta panel.TOP + TEXT_LEFT + 1,x
        lda ceiling
        sec
        sbc slot
        ora #"0"
        sta panel.TOP + TEXT_LEFT,x
        rts
        .pend
