; The binary operators. The key table has the level of each.

; People type 1e+5 and 1e-5, so straight after ee these two belong to the exponent.
plus    .proc
        jsr entry.awaits_exponent
        bne infix
        rts
        .pend

minus   .proc
        jsr entry.awaits_exponent
        bne +
        jmp entry.change_sign
+       lda phase
        cmp #SETTLED
        bcs infix
        #fall_into push_sign
        .pend

; A minus where an operand is due.
push_sign .proc
        jsr operands.replace
        lda #"-"
        jsr expression.add
        lda #NEGATION
        ldy #KEY["neg"]
        jmp stack.push
        .pend

; Holds the pressed operator. Where an operand is due, it replaces the last one.
infix   .proc
        lda phase
        cmp #OPERATOR_HELD
        bcc operand_due
        bne hold
        jsr stack.take_back
hold    ldx pressed
        jmp stack.hold

operand_due
        jsr stack.below_signs
        cmp #PARENTHESIS
        beq after_parenthesis
        cmp #APPLICATION
        beq after_parenthesis
        ldy recorder.quotes     ; a recorded left side has no digits to write again
        bne refused
        pha
        jsr drop_signs
        pla
        bmi hold
        jsr stack.pop           ; its left side is the operand again
        jsr formulas.values.fetch
        jsr operands.take_result
        jmp hold

after_parenthesis               ; there is nothing to replace, but a plus can be a sign
        lda pressed
        cmp #KEY["+"]
        beq drop_signs
refused jmp refuse
        .pend

drop_signs .proc
-       jsr stack.below_signs
        cpx stack.depth
        beq +
        jsr stack.pop
        jmp -
+       jmp expression.drop_operand
        .pend
