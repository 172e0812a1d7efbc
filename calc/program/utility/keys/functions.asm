; The functions of one operand. Each acts at once on the display, but where an operand is due it
; is held for the one that follows.

negate  .proc
        ldx #KEY["-"]
        jsr write_before
        lda percent.state
        and #percent.RATE
        sta percent.state
        jmp compute
        .pend

; The two handlers differ in how the expression writes them.
prefix  .proc
        jsr operands.is_due
        bcc hold
        ldx pressed
        jsr write_before
        #fall_into apply
        .pend

apply   .proc
        jsr percent.go_on
        #set percent.state, percent.NO
        #fall_into compute
        .pend

compute .proc
        #set phase, COMPUTED
        ldx pressed
        jmp operands.apply
        .pend

postfix .proc
        jsr operands.is_due
        bcc hold
        jsr write_after
        jmp apply
        .pend

; Ends the operand, and writes the name of the key numbered X before it.
write_before .proc
        txa
        pha
        jsr operands.finish
        lda phase
        cmp #CLOSED
        beq +
        jsr expression.enclose
+       pla
        tax
        jmp expression.prefix_name
        .pend

write_after .proc
        jsr operands.finish
        ldx pressed
        jmp expression.add_name
        .pend

is_previewing   #page_byte              ; not 0 while errors are ignored
        .section variables
first_held      .byte ?                 ; the place on the stack of the first held function
        .send

        .section utility_space
shown_before    .fill VALUE_SIZE        ; the display, before it
        .send

; Holds a function for the next operand. The display previews its result for the present one, in
; case no operand follows.
hold    .proc
        lda phase
        cmp #FUNCTION_HELD
        beq +
        lda #NONE
        jsr operands.begin
        #copy_value operand, shown_before
        lda stack.depth
        sta first_held
        #set phase, FUNCTION_HELD
+       ldx pressed
        stx previous
        jsr push
        lda recorder.quotes
        bne done
        inc is_previewing
        ldx pressed
        jsr operands.apply
        dec is_previewing
done    rts
        .pend

; Makes the function numbered X wait for its operand.
push    .proc
        txa
        pha
        jsr expression.add_name
        lda #"("
        jsr expression.add
        pla
        tay
        lda #APPLICATION
        jmp stack.push
        .pend

end_preview .proc
        #number.rush shown_before, operand, VALUE_SIZE
        #set phase, OPERAND_DUE
        rts
        .pend

drop_held .proc
-       jsr stack.pop
        cpx first_held
        bne -
        jsr expression.drop_operand
        jmp end_preview
        .pend

; No operand has followed, so the held functions act on the display, the first pressed first.
turn_held_round .proc
        lda #NONE
        pha
        ldx first_held
-       lda stack.keys,x
        pha
        inx
        cpx stack.depth
        bne -
        jsr drop_held
-       pla
        cmp #NONE
        beq done
        tax
        jsr push
        jmp -
done    rts
        .pend

; The operand is complete, so the functions that wait for it act.
apply_waiting .proc
        jsr stack.below_signs
        cmp #APPLICATION
        bne done
        jsr stack.apply_signs
        lda #")"
        jsr expression.add
        jsr stack.pop
        jsr apply_popped
        jmp apply_waiting
done    rts
        .pend

; Applies the function of the stack's entry at X.
apply_popped .proc
        #set phase, COMPUTED
        #set percent.state, percent.NO
        lda stack.keys,x
        tax
        jmp operands.apply
        .pend
