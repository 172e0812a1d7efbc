; When to draw. The handlers only change the state; each part of the view then compares that with
; what it last showed.

LIGHT_JIFFIES = 9

        .section variables
needs_drawing   .byte ?
        .send

draw_first .proc
        jsr grid.draw
        jsr buttons.draw_all
        jsr status.draw_first
        jsr panel.draw_first
        #set needs_drawing, 1
        rts
        .pend

on_idle .proc
        lda needs_drawing
        bne draw
        lda interrupts.countdown
        bne done
        #set keypad.lit, NONE
        jmp buttons.update

draw    jsr status.update
        jsr panel.update
        jsr buttons.update
        #set interrupts.countdown, LIGHT_JIFFIES
        #set needs_drawing, 0
done    rts
        .pend

paint   .macro address, count, colour
        #point target, \address
        lda #\colour
        ldy #\count
        jsr gates.paint
        .endm
