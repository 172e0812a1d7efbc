; The three keys that take something back. They are also the only way out of an error, and then all
; three end the calculation: the error has left it half done.

character .proc
        jsr call_off
        bcc done
        lda phase
        cmp #TYPING
        beq +
        jmp refuse
+       jsr entry.delete
        bcc blank
done    rts
        .pend

displayed .proc
        jsr call_off
        bcs blank
        rts
        .pend

; Ends an error, a key that waits for its digit, or a held function. Sets the carry if there is none.
call_off .proc
        lda error
        beq +
        jsr everything
        jmp ended
+       lda awaiting
        cmp #NONE
        beq +
        jsr cancel_waiting_key
        jmp ended
+       lda phase
        eor #FUNCTION_HELD
        beq +
        sec
        rts
+       jsr functions.drop_held
        jsr blank
ended   clc
        rts
        .pend

everything .proc
        lda #0
        sta error
        sta stack.depth
        sta stack.depth_before
        sta stack.open_groups
        sta recorder.quotes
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
        lda recorder.quotes
        bne +
        #zero_value operand
+       rts
        .pend
