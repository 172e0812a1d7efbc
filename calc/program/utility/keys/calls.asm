; Functions of several operands. A call's key opens its parenthesis, and each operand waits on the
; stack above that.
;
; The handler in a call's row runs each time an operand has joined them. They are the left sides of
; the entries above `opener`, and the newest is also in `operand`. It may combine them as they come.
; When `is_last` is not 0, it leaves the result in `operand`.

        .section utility_page
opener  .byte ?                 ; the place on the stack of the innermost open parenthesis
is_last .byte ?
        .send

; What the key numbered X does, if it is a call's.
open    .proc
        lda key_step,x
        and #STORES_BIT
        beq +
        jmp data.open
+       jsr groups.begin
        ldx pressed
        lda key_step,x
        .cerror QUOTING_BIT != $80
        bpl done
        jsr recorder.open
        ldx pressed
        lda key_step,x
        and #formulas.KIND_BITS
        cmp #formulas.METHOD
        bne done
        txa
        jsr recorder.emit
        jsr recorder.emit_link
done    jmp groups.push
        .pend

; The ; key.
next    .proc
        jsr find_opener
        bcc refused
        ldy stack.keys,x
        lda key_kind,y
        cmp #CALL
        bne refused
        lda key_class,y
        tay
        lda class_most,y
        clc                     ; this operand and the next must both fit
        sbc stack.argument_counts,x
        beq refused
        jsr groups.evaluate
        lda #";"
        ldy #0
        jsr take_operand
        #set phase, OPERAND_DUE
        jmp clear.blank
refused jmp refuse
        .pend

; Ends the call whose last operand is in `operand`. Raises ILLEGAL QUANTITY if it has too few.
close   .proc
        lda #")"
        ldy #1
        jsr take_operand
        ldx opener
        inx
        stx stack.depth
        #set percent.state, percent.NO
        jmp stack.pop
        .pend

; Ends the operand's text with the character A, and gives it to the call. Y says if it is the last.
take_operand .proc
        sty is_last
        jsr expression.add
        jsr find_opener
        lda stack.argument_counts,x
        bmi +                   ; beyond that, the count matters to no check
        inc stack.argument_counts,x
+       lda #PARENTHESIS
        ldy #KEY[";"]
        jsr stack.push
        ldy opener
        ldx stack.keys,y
        lda stack.argument_counts,y
        ldy key_class,x
        cmp class_least,y
        lda is_last
        beq +
        bcc too_few
+       #push_handler
        ldy opener              ; for the handler
        rts
too_few #raise causes.TOO_FEW
        .pend

; A handler that combines the operands from left to right, by the math routine in its row.
fold    .proc
        ldx stack.depth
        dex
        dex
        cpx opener
        beq done
        dec stack.depth
        jsr stack.fetch_left
        ldy opener
        ldx stack.keys,y
        jsr operands.apply
        ldx opener
        inx
        jmp stack.store_left
done    rts
        .pend

; Returns `opener` in X too, with the carry set. It is clear if no parenthesis is open.
find_opener .proc
        ldx stack.depth
-       cpx rpn.ceiling
        beq none
        dex
        lda stack.levels,x
        .cerror PARENTHESIS != 0
        bne -
        lda stack.keys,x
        cmp #KEY[";"]
        beq -
        stx opener
        sec
        rts
none    clc
        rts
        .pend
