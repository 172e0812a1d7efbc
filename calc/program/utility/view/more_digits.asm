; The number again in small type under the display, as `long` would show it, where that says more.
; It waits for a pause, so that it slows no key. The Programmer page has its read-out there.

WIDTH   = 26

; States.
DUE     = 0
NEEDLESS = 1
SHOWN   = $80

        .section screen_variables
state   .byte ?
left    .byte ?                 ; cells to write
        .send

; The display has changed.
forget  .proc
        bit state
        bpl +
        ldy #0
        jsr put
+       #set state, DUE
        rts
        .pend

update  .proc
        lda state
        ora display_length
        bne done
        inc state
        lda panel.shows_operand
        beq done
        lda keypad.page
        cmp #PROGRAMMER
        beq done

        #copy_number operand, math.right
        inc display_length
        jsr formats.as_displayed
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
        #set state, SHOWN
        #fall_into put
        .pend

; Writes Y characters of `line` at the right of the row under the display.
put     .proc
        lda panel.display_row
        clc
        adc #2 * COLUMNS + TEXT_WIDTH
        tax
        #set left, WIDTH
next    lda #" "
        dey
        bmi +
        lda line.text,y
+       sta panel.TOP,x
        dex
        dec left
        bne next
        rts
        .pend
