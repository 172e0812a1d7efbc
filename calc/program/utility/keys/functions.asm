; The keys that act at once on the display. They differ in how the expression writes them.

negate  .proc
        ldx #KEY["-"]
        #fall_into prefix
        .pend

; Applies the pressed key, and writes the name of the key numbered X before its operand.
prefix  .proc
        txa
        pha
        jsr operands.finish
        lda phase
        cmp #CLOSED
        beq +
        jsr expression.enclose
+       pla
        tax
        jsr expression.prefix_name
        #fall_into apply
        .pend

apply   .proc
        #set phase, COMPUTED
        ldx pressed
        jmp operands.apply
        .pend

postfix .proc
        jsr write_after
        jmp apply
        .pend

; After + or -, a percentage of the left side. Otherwise a hundredth.
percent .proc
        jsr write_after
        jsr stack.below_signs
        cmp #stack.SUM
        bne apply
        dex
        jsr stack.fetch_left
        #set phase, COMPUTED
        #point math.formula, math.percent_of
        jmp operands.apply_chosen
        .pend

write_after .proc
        jsr operands.finish
        ldx pressed
        jmp expression.add_name
        .pend
