; When to draw. The handlers only change the state; each part of the view then compares that with
; what it last showed.

LIGHT_JIFFIES = 10

shown_page      #page_byte

is_first_run    .byte 1

draw_first .proc
        lsr is_first_run        ; otherwise BASIC has started it again, with whatever glyphs it left
        bcs draw_all
        ldx #SCIENTIFIC
        jsr glyphs.load_page
        #fall_into draw_all
        .pend

draw_all .proc
        jsr buttons.draw_faces
        jsr explanation.draw
        #fall_into draw_page
        .pend

draw_page .proc
        jsr buttons.draw_labels
        jmp panel.lay_out
        .pend

; Shows the page X, in place of another or of a plot or a table.
turn_to_page .proc
        lda shown_page
        pha
        stx shown_page
        jsr glyphs.load_page
        pla
        cmp #viewer.LAYOUT
        bne draw_page
        beq draw_all            ; always
        .pend

on_draw .proc
        #set interrupts.timer, LIGHT_JIFFIES
        lda viewer.kind
        beq +
        jmp viewer.update
+       ldx keypad.page
        cpx shown_page
        beq +
        jsr turn_to_page
+       lda rpn.mode
        ora rpn.levels.state
        beq +
        jsr rpn.levels.notice_state
+       jsr status.update
        jsr panel.update
        lda phase               ; these would slow the digits down, so they wait for a pause
        cmp #TYPING
        beq draw_keypad
        jsr rpn.levels.update
        jsr readout.update
        #fall_into draw_keypad
        .pend

draw_keypad .proc
        jsr buttons.update
        jmp explanation.update
        .pend

on_pointer .proc
        lda viewer.kind
        beq +
        jmp viewer.on_pointer
+       jsr flip.on_pointer
        jsr keypad.follow_pointer
        jmp draw_keypad
        .pend

on_explain      = explanation.follow_menu

; A menu has overwritten a plot or a table.
on_uncover .proc
        lda viewer.kind
        bne +
        jmp buttons.draw_afresh
+       #set viewer.kind, viewer.NOTHING
        jmp on_draw
        .pend

on_label .proc
        txa
        pha
        jsr settings.is_in_force
        pla
        tax
        jmp line.find_name      ; which keeps the carry
        .pend

; In a pause the last key's light goes out, and what is slow to work out is drawn.
on_timer .proc
        #set keypad.lit_key, NONE
        lda viewer.kind
        beq +
        rts
+       jsr buttons.update
        jsr rpn.levels.update
        jsr more_digits.update
        jmp readout.update
        .pend

; Copies each of a list of bytes to its place in `shown`, and zeroes Y if any was different.
notice_changes .macro sources, shown
        .for index in range(len(\sources))
        lda \sources[index]
        cmp \shown + index
        beq +
        sta \shown + index
        ldy #0
+
        .next
        .endm

; Colours a block of cells from a screen address.
paint   .macro address, width, rows, colour
        #point target, \address
        lda #\colour
        ldx #\rows
        ldy #\width
        jsr gates.paint
        .endm

more_digits .binclude "more_digits.asm"
