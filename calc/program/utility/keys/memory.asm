; The memory, the ten registers and the variables.

; Ends the operand, and gives it the signs that wait for it, so that - 5 ms stores -5.
take_display .proc
        jsr operands.settle
        jsr operands.demand_result
        lda phase
        cmp #SETTLED
        bcc done
        #set percent.state, percent.NO
        jmp stack.apply_signs
done    rts
        .pend

to_memory .proc
        jsr take_display
        #copy_number operand, memory
        rts
        .pend

; memory = memory op operand. An error leaves before the last step, so it changes nothing.
change_memory .proc
        jsr take_display
        #copy_number memory, math.left
        #copy_number operand, math.right
        ldx pressed
        jsr formulas.choose_routine
        jsr gates.calculate
        #copy_number math.result, math.left
        #copy_number math.result, math.right
        jsr operands.demand_result.in_right
        #copy_number math.left, memory
        rts
        .pend

clear_memory .proc
        jsr operands.settle
        #zero_number memory
        rts
        .pend

to_register .proc
        jsr take_display
        jsr find_register
        ldy #number.SIZE - 1
-       lda operand,y
        sta (source),y
        dey
        bpl -
        rts
        .pend

recall  .proc
        jsr fetch
        jmp values.write_looked_up
        .pend

; The host has put the register's number in `awaited_digit`, and its name in `given_name`.
recall_variable .proc
        jsr fetch
        jmp values.write_given_name
        .pend

fetch   .proc
        jsr values.begin
        jsr find_register
        jmp values.fetch
        .pend

; Points `source` to the register that the awaited digit names.
find_register .proc
        ldx awaited_digit
        lda low,x
        sta source
        lda high,x
        sta source + 1
        rts

ADDRESSES = registers + range(REGISTER_COUNT + VARIABLE_COUNT) * number.SIZE
low     .byte <ADDRESSES
high    .byte >ADDRESSES
        .pend
