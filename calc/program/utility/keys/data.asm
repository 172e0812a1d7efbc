; The keys of the statistics.

; The argument is a formula that changes the data by the display. That stays as it is, but the next
; datum is due, so a minus is its sign.
change  .proc
        lda stack.open_groups
        bne end_pair
        jsr is_whole
        bcc refused
        jsr take_datum
        #copy_number operand, math.right
        ldx pressed
        jsr formulas.choose_routine
        jsr gates.calculate
await   #set phase, OPERAND_DUE
        rts
refused jmp refuse
        .pend

; The key also ends a pair whose y is due: 1 x;y 2 data.
end_pair .proc
        jsr calls.find_opener
        lda stack.keys,x
        cmp #KEY["data("]
        bne change.refused
        lda stack.argument_counts,x
        beq change.refused
        lda pressed
        cmp #KEY["undata"]
        bne +
        lda #KEY["undata("]
        sta stack.keys,x
+       jsr groups.close
        jsr stack.apply_signs
        jmp change.await
        .pend

; Opens data( or undata(. As on a pocket calculator, an operand just entered is the pair's x.
open    .proc
        jsr is_whole
        bcs +
        jmp refuse
+       lda phase
        cmp #COMPUTED
        bcs +
        jmp groups.open.own
+       jsr take_datum
        #copy_value operand, memory_keys.kept
        jsr groups.open.own
        jsr memory_keys.restore
        jmp calls.next
        .pend

; Sets the carry if no operator or parenthesis waits, so that the display is a whole datum.
is_whole .proc
        lda phase
        cmp #OPERATOR_HELD
        beq no
        ldx stack.depth
-       cpx rpn.ceiling
        beq yes
        dex
        lda stack.levels,x
        cmp #NEGATION
        beq -
        cmp #APPLICATION
        beq -
no      clc
        rts
yes     sec
        rts
        .pend

take_datum .proc
        jsr operands.finish
        jsr memory_keys.take_display
        jmp operands.demand_real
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
        jsr operands.demand_real
        lda calls.is_last
        beq done
        ldy calls.opener
        ldx stack.keys,y
        jsr values.point_to_argument
        ldx calls.opener
        lda stack.argument_counts,x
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
        #set phase, SETTLED     ; the next operand replaces it
done    rts
        .pend

ADDING          .addr math.statistics.add_value, math.statistics.add_pair
REMOVING        .addr math.statistics.remove_value, math.statistics.remove_pair
