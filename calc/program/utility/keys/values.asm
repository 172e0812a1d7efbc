; The keys that stand for a number.

; The argument is a math routine, and the expression shows the key's name.
constant .proc
        jsr compute
        ldx pressed
        jmp expression.add_name
        .pend

; The argument is a math routine, and the expression shows the value.
computed .proc
        jsr compute
        jmp expression.add_operand
        .pend

; The argument is a float's address.
stored  .proc
        jsr begin
        ldx pressed
        lda key_argument_low,x
        sta source
        lda key_argument_high,x
        sta source + 1
        #fall_into fetch
        .pend

; operand = the float at `source`.
fetch   .proc
        ldy #number.SIZE - 1
-       lda (source),y
        sta operand,y
        dey
        bpl -
        jmp expression.add_operand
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
