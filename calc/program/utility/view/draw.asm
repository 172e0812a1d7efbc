; When to draw. The handlers only change the state; each part of the view then compares that with
; what it last showed.

LIGHT_JIFFIES = 10

draw_first .proc
        jsr grid.draw
        jsr buttons.draw_all
        jsr status.draw_first
        jmp panel.erase
        .pend

on_draw .proc
        #set interrupts.timer, LIGHT_JIFFIES
        jsr status.update
        jsr panel.update
        jmp buttons.update
        .pend

; The last key's light goes out.
on_timer .proc
        #set keypad.lit, NONE
        jmp buttons.update
        .pend

; Colours `count` cells from a screen address.
paint   .macro address, count, colour
        #point target, \address
        lda #\colour
        ldy #\count
        jsr gates.paint
        .endm
