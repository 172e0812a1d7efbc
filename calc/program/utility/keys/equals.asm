; The = key.

press   .proc
        lda previous
        cmp #KEY["="]
        bne finish
        lda stack.last_key
        cmp #NONE
        bne repeat

finish  #set stack.last_key, NONE
-       lda stack.open_groups
        beq +
        jsr groups.close
        jmp -
+       jsr groups.evaluate
        jmp conclude

repeat  jsr operands.finish
        jsr expression.enclose_negative
        ldx stack.last_key
        jsr expression.add_operator
        #copy_number stack.last_right_side, math.right
        jsr expression.add_value
        #copy_number operand, math.left
        #copy_number stack.last_right_side, operand
        ldx stack.last_key
        jsr operands.apply

conclude
        lda #"="
        jsr expression.add
        #set expression.is_closed, 1
        #set phase, SETTLED
        #set percent.state, percent.NO
        #rush_number operand, answer
        rts
        .pend
