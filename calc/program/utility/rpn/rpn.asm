; Reverse Polish entry. Its stack is the bottom of formulas.values, and a key runs as a postfix step on
; copies of its operands, so an error leaves the stack as it was.
;
; The evaluator works above that stack. It reads the numbers, and all that stands in a parenthesis, which
; is a formula as usual. Whatever value it comes to is pushed.

OFF     = 0
ON      = 1

; Values of `taking`, besides the count of a user's function's operands.
OPENS   = $ff                   ; the key is written with its parenthesis, so it starts a formula

        .section variables
mode    .byte ?
ceiling .byte ?                 ; the first slot above the stack; 0 while the mode is off
taking  .byte ?                 ; how the next key takes its operands, or 0 for its own way
        .send

; Sets Z if keys act on the stack, as they do in this mode outside a formula. Keeps X and Y.
is_at_stack .proc
        lda phase
        cmp #FUNCTION_HELD
        beq +
        lda mode
        eor #ON
        ora stack.open_groups
        rts
+       ora #1
        rts
        .pend

; The handler of the key `rpn`. If the mode is on already, it starts a new calculation on the same stack.
switch_on .proc
        lda mode
        bne start_afresh
        inc mode
empty   jsr clear.everything
        ldx #BOTTOM
        stx ceiling
-       dex
        jsr stack.store_left
        txa
        bne -
        #fall_into start_afresh
        .pend

start_afresh .proc
        jsr forget_warning
        #fall_into rest
        .pend

; Drops all that the evaluator has under way, but for its warning. The display and `ans` become the top.
rest    .proc
        lda errors.warning
        pha
        jsr clear.everything
        pla
        sta errors.warning
        ldx ceiling
        stx stack.depth
        .cerror PARENTHESIS != 0
        lda #PARENTHESIS        ; operators stop at this level
        sta stack.levels - 1,x
        sta levels.shown_slot
        cpx #BOTTOM
        beq done
        dex
        jsr fetch
        #copy_value operand, answer
done    rts
        .pend

; The handler of the key `algebraic`. The top stays on the display.
switch_off .proc
        lda mode
        beq +
        jsr rest
        lda #OFF
        sta mode
        sta ceiling
        sta stack.depth
        inc expression.is_closed
        #set phase, SETTLED
+       jmp operands.settle
        .pend

; Acts on the key numbered X, in this mode.
press   .proc
        jsr is_at_stack
        bne by_handler
        cpx #KEY["view"]
        beq by_handler
        ldy key_kind,x
        lda phase
        cmp #TYPING
        beq while_typing
        cpy #CLEAR
        beq take_back
        tay
        beq not_typing

        cpx #KEY["="]           ; a plot's point is on the display, and only = takes it
        beq conclude
        jsr rest
        jmp not_typing

while_typing
        cpx #KEY["ac"]
        beq take_back
        cpy #CLEAR + 1
        bcc by_handler
        cpx #KEY["="]
        bne +
        jsr forget_warning
        jmp end_number
+       ldy key_class,x
        lda class_level,y
        cmp #SUM
        bne +
        jsr entry.awaits_exponent
        beq by_handler
+       jsr end_number

not_typing
        jsr operations.try
        bcs by_handler
        rts

; Cancels what is pending. If nothing is, ac empties the stack and ce drops its top.
take_back
        jsr forget_warning
        lda awaiting
        cmp #NONE
        beq +
        jmp clear.cancel_waiting_key
+       lda phase
        beq +
        cmp #TYPING
        bne conclude.no_value
+       cpx #KEY["ce"]
        bne +
        jmp drop
+       cpx #KEY["ac"]
        beq +
        jmp refuse
+       jmp switch_on.empty

by_handler
        ldx pressed
        jsr run_key
        #fall_into conclude
        .pend

; Pushes the evaluator's value, if it has come to one.
conclude .proc
        jsr is_at_stack
        ora viewer.kind
        bne done
        lda phase
        cmp #TYPING
        beq done
        cmp #SETTLED
        bcc no_value
        bne push
        lda pressed             ; data( ends so too, and gives nothing
        cmp #KEY["="]
        beq push
no_value
        jmp rest
done    rts
        .pend

; Pushes a number that is being typed, if there is one. A lone minus was meant to subtract.
end_number .proc
        jsr is_at_stack
        bne conclude.done
        lda phase
        cmp #TYPING
        bne conclude.done
        lda entry.is_bare_sign
        bne too_few
        jsr operands.finish
        #fall_into push
        .pend

        .include "stack.asm"

forget_warning .proc
        #set errors.warning, 0
        rts
        .pend

; X = the key that clears the calculation under way, but no stack.
find_clearing_key .proc
        ldx #KEY["ac"]
        lda mode
        beq +
        ldx #KEY["rpn"]
+       rts
        .pend

operations .binclude "operations.asm"
spelling .binclude "spelling.asm"
levels  .binclude "levels.asm"
