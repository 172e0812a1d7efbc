; The memory, the ten registers and the variables.

        .section utility_space
kept    .dstruct formulas.Value ; the operand, while a key works with another
        .send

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
        #copy_value operand, memory
        rts
        .pend

; memory = memory op operand. An error leaves before the last step, so it changes nothing.
change_memory .proc
        jsr take_display
        #copy_value operand, kept
        #copy_value memory, operand
        jsr stack.make_left
        jsr restore
        ldx pressed
        jsr operands.apply
        jsr operands.demand_result
        #copy_value operand, memory
        #fall_into restore
        .pend

restore .proc
        #copy_value kept, operand
        rts
        .pend

clear_memory .proc
        jsr operands.settle
        #zero_value memory
        rts
        .pend

to_register .proc
        jsr take_display
        jsr find_register
        ldy #VALUE_SIZE - 1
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
        .cerror VALUE_SIZE != 256 / 8
        lda awaited_digit
        sta source + 1
        lda #0
        .rept 3
        lsr source + 1
        ror a
        .next
        adc #<registers         ; the carry is clear
        sta source
        lda source + 1
        adc #>registers
        sta source + 1
        rts
        .pend
