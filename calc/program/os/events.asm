; The event loop. Its events are a key, the need to draw after keys, and a timer running out.

        .section variables
loop_stack      .byte ?
needs_drawing   .byte ?
        .send

; Calls into the Utility, which the KERNAL would hide. Passes A, X and Y.
to_utility .macro handler
        jsr SEERAM
        jsr \handler
        jsr SEEKERIO
        .endm

run     tsx
        stx loop_stack
        jsr install_font
        #to_utility utility.on_start
        jmp handled

; Keys come first, so type-ahead costs one redraw in all. The host parks the machine here, and sees
; it arrive by the JMPs.
next_event
        jsr GETIN
        tax
        beq no_key
        #to_utility utility.on_key
handled lda #1
        sta needs_drawing
        jmp next_event

no_key  lda needs_drawing
        beq idle
        #to_utility utility.on_draw
        lda #0
        sta needs_drawing

idle    lda interrupts.timer
        cmp #interrupts.TIMER_DUE
        bne +
        dec interrupts.timer
        #to_utility utility.on_timer
+       jmp next_event

; Hands the error numbered X to the Utility, from the loop's own depth of stack.
report_error
        txa
        ldx loop_stack
        txs
        #to_utility utility.on_error
        jmp handled
