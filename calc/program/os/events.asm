; The event loop. Its events are a key, a choice, the pointer, the need to draw, and a timer running
; out. Each round handles one.

        .section screen_variables
loop_stack      .byte ?
needs_drawing   .byte ?
has_choice      .byte ?
choice          .byte ?
        .send

run     tsx
        stx loop_stack
        jsr ports.start
        jsr drop_down.draw_bar
        jsr status_bar.draw
        #to_utility utility.on_start
        jmp handled

; Keys come first, so type-ahead costs one redraw in all. The host parks the machine here, and sees
; it arrive by the JMPs.
next_event
        jsr GETIN
        tax
        beq no_key
        cpx #menus.HOT_KEY
        beq menu_key
        bit menus.is_open
        bmi menu_key
        lda #ALL_RAM_MAP        ; as #to_utility, but quicker: a script comes here for every key
        sta CPU_PORT
        jsr utility.on_key
        lda #RESTING_MAP
        sta CPU_PORT
handled lda #1
        sta needs_drawing
        jmp next_event

menu_key
        jsr menus.on_key
        jmp next_event

no_key  lda has_choice
        beq no_choice
        dec has_choice
        ldx choice
        #to_utility utility.on_choice
        jmp handled

no_choice
        lda needs_drawing
        beq drawn
        jsr drop_down.lift
        #to_utility utility.on_draw
        lda #0
        sta needs_drawing
lower   jsr drop_down.lower
        jmp next_event

drawn   jsr pointer.take_event
        bcc idle
        bit menus.is_open
        bmi +
        #to_utility utility.on_pointer
+       jsr menus.on_pointer
        jmp next_event

idle    lda interrupts.timer
        cmp #interrupts.TIMER_DUE
        beq +
        jmp next_event
+       dec interrupts.timer
        jsr drop_down.lift
        #to_utility utility.on_timer
        jmp lower

; Makes the value A the next event. The host may take it away first, to press its key in its own way.
choose  .proc
        sta choice
        lda #1
        sta has_choice
        rts
        .pend

; Hands the error with the cause A to the Utility, from the loop's own depth of stack.
report_error
        ldx loop_stack
        txs
        #to_utility utility.on_error
        jmp handled
