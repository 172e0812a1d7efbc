; The number again in small type under the display, as `long` would show it, where that says more.
; It waits for a pause, so that it slows no key. The Programmer page has its read-out there.

WIDTH   = 26

        .section screen_variables
is_done .byte ?                 ; 0 if the display has changed since the last pause
length  .byte ?                 ; of what is shown
        .send

; The display has changed.
forget  .proc
        #set is_done, 0
        jsr locate
        ldy length
        beq done
        lda #" "
-       sta panel.TOP,x
        dex
        dey
        bne -
        sty length
done    rts
        .pend

update  .proc
        lda is_done
        ora display_length
        bne done
        inc is_done
        lda panel.shows_operand
        beq done
        lda notice.cause
        cmp #causes.ABOUT_ZERO
        beq done
        lda rpn.levels.state
        cmp #rpn.levels.IN_FORMULA
        beq done
        lda keypad.page
        cmp #PROGRAMMER
        beq done

        #copy_number operand, math.right
        inc display_length
        jsr notice.describe_value
        dec display_length
        ldx line.length
-       lda line.text,x
        cmp display.text,x
        bne differs
        dex
        bpl -
done    rts

differs ldy line.length
        cpy #WIDTH + 1
        bcs done
        sty length
        jsr locate
-       lda line.text - 1,y
        sta panel.TOP,x
        dex
        dey
        bne -
        rts
        .pend

; X = its last cell, as an offset from the panel's top.
locate  .proc
        lda panel.display_row
        clc
        adc #2 * COLUMNS + TEXT_WIDTH
        tax
        rts
        .pend
