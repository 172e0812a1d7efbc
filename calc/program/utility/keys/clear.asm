; The three keys that take something back. They are also the only way out of an error, and then all
; three end the calculation: the error has left it half done.

character .proc
        lda error
        bne everything
        lda awaiting
        cmp #NONE
        bne cancel_waiting_key
        lda phase
        cmp #FUNCTION_HELD
        beq cancel_function
        cmp #TYPING
        beq +
        jmp refuse
+       jsr entry.delete
        bcc blank
        rts
        .pend

displayed .proc
        lda error
        bne everything
        lda awaiting
        cmp #NONE
        bne cancel_waiting_key
        lda phase
        cmp #FUNCTION_HELD
        bne blank
        #fall_into cancel_function
        .pend

cancel_function .proc
        jsr functions.drop_held
        jmp blank
        .pend

everything .proc
        lda #0
        sta error
        sta stack.depth
        sta stack.open_groups
        #set phase, OPERAND_DUE
        jsr expression.erase
        jsr blank
        #fall_into cancel_waiting_key
        .pend

cancel_waiting_key .proc
        #set awaiting, NONE
        rts
        .pend

blank   .proc
        jsr operands.replace
        #zero_number operand
        rts
        .pend
