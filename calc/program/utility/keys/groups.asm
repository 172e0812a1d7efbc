; Parentheses. The key in a parenthesis's stack entry says whether it is a plain one, a function's
; or a call's.

open    .proc
        lda phase
        cmp #FUNCTION_HELD
        bne own
        ldx stack.depth         ; the held function's text has one already
        lda #PARENTHESIS
        sta stack.levels - 1,x
        jmp opened

own     jsr begin
        #fall_into push
        .pend

; Pushes the parenthesis of the pressed key.
push    .proc
        lda #PARENTHESIS
        ldy pressed
        jsr stack.push
        #fall_into opened
        .pend

opened  .proc
        inc stack.open_groups
        jmp clear.blank
        .pend

; Makes way for a parenthesis, and writes the pressed key's name. A call's ends in one.
begin   .proc
        lda #COMPUTED
        jsr operands.begin
        ldx pressed
        jmp expression.add_name
        .pend

close   .proc
        lda stack.open_groups
        bne +
        jmp refuse
+       jsr evaluate
        #set phase, COMPUTED
        dec stack.open_groups
        jsr calls.find_opener
        ldy stack.keys,x
        lda key_kind,y
        cmp #CALL
        bne +
        jsr calls.close
        jmp functions.apply_waiting

+       lda #")"
        jsr expression.add
        jsr stack.pop
        lda stack.keys,x
        cmp #KEY["("]
        beq +
        jsr functions.apply_popped
        jmp functions.apply_waiting
+       #set phase, CLOSED
        jmp functions.apply_waiting
        .pend

; operand = all that stands in the innermost parenthesis, or else the whole calculation.
evaluate .proc
        jsr operands.finish
        lda #PARENTHESIS + 1
        jmp stack.carry_out
        .pend
