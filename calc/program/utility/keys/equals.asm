; The = key.

press   .proc
        lda recorder.quotes
        beq +
        jsr is_equation
        bne finish
        jmp operators.infix
+       lda previous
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
        jsr stack.make_left
        #copy_value stack.last_right_side, operand
        jsr expression.add_operand
        ldx stack.last_key
        jsr operands.apply

conclude
        jsr operands.demand_result
        lda #"="
        jsr expression.add
        #set expression.is_closed, 1
        #set phase, SETTLED
        #set percent.state, percent.NO
        #rush_value operand, answer
        rts
        .pend

; Sets Z if this = separates an equation's sides: it is the first = directly inside the first
; argument of a call such as solve(. A second = straight after it ends the calculation after all.
is_equation .proc
        lda phase
        cmp #OPERATOR_HELD
        bne +
        cpx stack.held_key
        bne +
        jsr stack.take_back
no      lda #1
        rts

+       jsr calls.find_opener
        ldy stack.keys,x
        lda key_step,y
        and #EQUATES_BIT
        beq no
        inx
        cpx stack.depth
        beq +
        lda stack.keys,x
        cmp pressed
        beq no
+       lda stack.argument_counts - 1,x
        rts
        .pend
