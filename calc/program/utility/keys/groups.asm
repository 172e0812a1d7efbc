; Parentheses.

open    .proc
        lda #COMPUTED
        jsr operands.begin
        lda #"("
        jsr expression.add
        lda #stack.PARENTHESIS
        jsr stack.push
        inc stack.open_groups
        #zero_number operand
        rts
        .pend

close   .proc
        lda stack.open_groups
        bne +
        jmp refuse
+       jsr operands.finish
        lda #")"
        jsr expression.add
        lda #stack.SUM
        jsr stack.carry_out
        jsr stack.pop
        dec stack.open_groups
        #set phase, CLOSED
        rts
        .pend
