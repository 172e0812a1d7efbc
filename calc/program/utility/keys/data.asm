; The keys of the statistics.

; The argument is a formula that changes the data by the display, which it leaves as it is.
change  .proc
        jsr memory_keys.take_display
        #copy_number operand, math.right
        ldx pressed
        jsr operands.choose_routine
        jmp gates.calculate
        .pend

; It needs no ROM, and no display.
erase   .proc
        jsr operands.settle
        #zero_number math.right
        jmp math.statistics.erase_data
        .pend

; The handler of a call that changes the data by a value or a pair. Its argument is a table of the two
; formulas, and its result is its first operand.
change_by_call .proc
        lda calls.is_last
        beq done
        ldy calls.opener
        ldx stack.keys,y
        jsr values.point_to_argument
        ldx calls.opener
        lda stack.notes,x
        asl a
        tay
        dey
        lda (source),y
        sta math.formula + 1
        dey
        lda (source),y
        sta math.formula
        inx
        jsr stack.fetch_left
        jsr operands.apply_chosen
        #copy_number math.left, operand
        #set phase, SETTLED     ; as after `data`, the next operand replaces it
done    rts
        .pend

ADDING          .addr math.statistics.add_value, math.statistics.add_pair
REMOVING        .addr math.statistics.remove_value, math.statistics.remove_pair

; The handler of a call that measures its own operands. Its argument is the formula for their column.
measure .proc
        .section variables
place   .byte ?                 ; on the stack
        .send

        lda calls.is_last
        beq change_by_call.done
        #point math.formula, math.statistics.start_column
        ldx calls.opener
        inx
next    stx place
        jsr stack.fetch_left
        #copy_number math.left, math.right
        jsr gates.calculate
        #point math.formula, math.statistics.add_to_column
        ldx place
        inx
        cpx stack.depth
        bne next
        ldy calls.opener
        ldx stack.keys,y
        jmp operands.apply
        .pend
