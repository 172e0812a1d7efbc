; The keys that stand for a number.

; The argument is a math routine, and the expression shows the key's name.
constant .proc
        jsr compute
        ldx pressed
        jsr expression.add_name
        jmp functions.apply_waiting
        .pend

; The argument is a math routine, and the expression shows the value.
computed .proc
        jsr compute
        jmp write
        .pend

; The argument is a number's address.
stored  .proc
        jsr begin
        ldx pressed
        jsr point_to_argument
        jsr fetch
        #fall_into write
        .pend

; Ends a value that the expression shows by its digits.
write   .proc
        jsr expression.add_operand
        jmp functions.apply_waiting
        .pend

; operand = the number at `source`.
fetch   .proc
        ldy #number.SIZE - 1
-       lda (source),y
        sta operand,y
        dey
        bpl -
        rts
        .pend

compute .proc
        jsr begin
        ldx pressed
        jmp operands.apply
        .pend

begin   .proc
        lda #TYPING
        jsr operands.begin
        #set phase, COMPUTED
        rts
        .pend

; Points `source` to the argument of the key numbered X.
point_to_argument .proc
        lda key_argument_low,x
        sta source
        lda key_argument_high,x
        sta source + 1
        rts
        .pend
