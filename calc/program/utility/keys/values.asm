; The keys that stand for a number.

; The argument is a math routine, and the expression shows the key's name.
constant .proc
        jsr compute
        #fall_into write_name
        .pend

write_name .proc
        ldx pressed
        jsr expression.add_name
        ldx pressed
        ldy key_class,x
        lda class_digits,y
        beq +
        lda #" "
        jsr expression.add
        lda awaited_digit
        ora #"0"
        jsr expression.add
+       jmp functions.apply_waiting
        .pend

; The argument is a math routine, and the expression shows the value.
computed .proc
        jsr compute
        jmp write_looked_up
        .pend

; The argument is a number's address.
stored  .proc
        jsr begin
        ldx pressed
        jsr point_to_argument
        jsr fetch
        #fall_into write_looked_up
        .pend

; A quoted formula looks the value up when it runs, so there it goes by its name.
write_looked_up .proc
        lda recorder.quotes
        bne write_name
        #fall_into write
        .pend

; Ends a value that the expression shows by its digits.
write   .proc
        jsr expression.add_operand
        jmp functions.apply_waiting
        .pend

; The value that the host put in `given`.
from_host .proc
        lda recorder.quotes
        beq stored
        jsr begin
        #point source, given
        jsr recorder.emit_literal
        #point source, given.imaginary
        jsr recorder.emit_literal
        lda #formulas.PAIR
        jsr recorder.emit
        #copy_value operand, memory_keys.kept
        #copy_value given, operand
        jsr expression.add_operand
        jsr memory_keys.restore
        jmp functions.apply_waiting
        .pend

; The variable of the innermost method. Outside a quoted formula, x is a times sign.
variable_x .proc
        lda recorder.quotes
        bne +
        ldx #KEY["*"]
        stx pressed
        jmp operators.infix
+       jsr begin
        #fall_into write_x
        .pend

write_x .proc
        lda #formulas.LOCAL
        ldx #0
        jsr recorder.emit_two
        lda #"x"
        jsr expression.add
        jmp functions.apply_waiting
        .pend

; The host has put a local's distance in `awaited_digit`, and its name in `given_name`.
local   .proc
        jsr begin
        lda #formulas.LOCAL
        ldx awaited_digit
        jsr recorder.emit_two
        #fall_into write_given_name
        .pend

write_given_name .proc
        jsr expression.add_given_name
        jmp functions.apply_waiting
        .pend

; operand = the number at `source`.
fetch   .proc
        lda recorder.quotes
        bne record
        ldy #VALUE_SIZE - 1
-       lda (source),y
        sta operand,y
        dey
        bpl -
        rts
record  lda #formulas.FETCH
        jsr recorder.emit
        lda source
        ldx source + 1
        jmp recorder.emit_two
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
