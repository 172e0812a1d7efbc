; The event loop.

        .section variables
loop_stack      .byte ?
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
        jmp next_event

; Keys come before drawing, so type-ahead costs one redraw in all. The host parks the machine here,
; and sees it arrive by the JMPs.
next_event
        jsr GETIN
        tax
        beq _idle
        #to_utility utility.on_key
        jmp next_event
_idle   #to_utility utility.on_idle
        jmp next_event

; Hands the error numbered X to the Utility, from the loop's own depth of stack.
report_error
        txa
        ldx loop_stack
        txs
        #to_utility utility.on_error
        jmp next_event
