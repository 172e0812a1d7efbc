; The handlers of the calls whose work is done by recorded steps. See keys/calls.asm for how a call's
; handler is run.

; A method's arguments are recorded unevaluated, as a linked list.
method  .proc
        lda #formulas.END
        jsr recorder.emit
        jsr recorder.patch
        jsr recorder.emit_link
        #fall_into end_operand
        .pend

; The next operand's steps follow those just recorded. After the last, the call is done.
end_operand .proc
        ldx stack.depth
        dex
        jsr stack.store_left
        lda calls.is_last
        beq gather.done
        jmp recorder.close
        .pend

; The steps of if(c; t; e) are c BRANCH t JUMP e.
choice  .proc
        lda calls.is_last
        bne patch
        lda stack.argument_counts,y
        cmp #2
        beq after_then
        lda #formulas.BRANCH
        jsr recorder.emit
        jsr recorder.emit_link
        jmp end_operand
after_then
        lda #formulas.JUMP
        jsr recorder.emit
        jsr recorder.emit_link
patch   jsr recorder.patch
        jmp end_operand
        .pend

; One step takes all the operands. If they were calculated, they are on the stack of values already,
; and that step is the whole record.
gather  .proc
        lda calls.is_last
        bne +
done    rts
+       jsr emit_gathering
        jmp recorder.close
        .pend

; Appends the step X, and the count of the operands.
emit_gathering .proc
        txa
        pha
        jsr recorder.open
        ldy calls.opener
        ldx stack.argument_counts,y
        pla
        jmp recorder.emit_two
        .pend

; Opens a call of a function. The host has put its place in `awaited_digit`, and its name in
; `given_name`. The place is kept in the flags byte of the parenthesis's slot.
open_function .proc
        lda #COMPUTED
        jsr operands.begin
        jsr expression.add_given_name
        lda #"("
        jsr expression.add
        #set pressed, KEY["invoke("]
        jsr groups.push
        ldx stack.depth
        lda awaited_digit
        sta formulas.values.slot_flags - 1,x
        rts
        .pend

invoke  .proc
        lda calls.is_last
        beq gather.done
        ldx #formulas.INVOKE
        jsr emit_gathering
        ldx calls.opener
        lda formulas.values.slot_flags,x
        jsr recorder.emit
        jmp recorder.close
        .pend

; Records a function's body. The recording stays open, for the host to take its steps.
body    .proc
        lda #formulas.LEAVE
        jmp recorder.emit
        .pend

; Writes the name of a method's variable, which is no operand, so that the expression reads back.
name_variable .proc
        jsr expression.add_given_name
        lda #";"
        jsr expression.add
        jmp expression.start_operand
        .pend
