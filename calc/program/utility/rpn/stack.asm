; The RPN stack's slots, and the keys that rearrange it. Values move by way of `operand`, which `rest`
; then makes the top again.

LAST_X          = 0             ; the top before the last operation
SPARE           = 1             ; two slots, for spelling.asm
BOTTOM          = 3
MOST_VALUES     = 40

; Pushes `operand`.
push    .proc
        jsr operands.demand_result
        ldx ceiling
        cpx #BOTTOM + MOST_VALUES
        bcs full
        jsr stack.store_left
        inc ceiling
        jmp rest
full    #raise causes.STACK_FULL
        .pend

demand_one
        lda #1

; Raises an error unless the stack has A values. Returns `ceiling` in X. Keeps Y.
demand  .proc
        clc
        adc #BOTTOM - 1
        cmp ceiling
        bcs too_few
        ldx ceiling
        rts
        .pend

too_few #raise causes.STACK_SHORT

; The slot Y = the slot X.
move    .proc
        tya
        pha
        jsr fetch
        pla
        tax
        jmp stack.store_left
        .pend

; operand = the slot X.
fetch   .proc
        jsr formulas.values.fetch
        jmp operands.take_result
        .pend

; The handler of the keys that follow. The argument is the routine.
stack_key .proc
        jsr is_at_stack
        beq +
        jmp refuse
+       jsr formulas.choose_routine
        jmp (math.formula)
        .pend

duplicate .proc
        jsr demand_one
        jmp push
        .pend

last_x  .proc
        ldx #LAST_X
        jsr fetch
        jmp push
        .pend

drop    .proc
        jsr demand_one
        dec ceiling
        jmp rest
        .pend

roll    .proc
        jsr demand_one
        lda #BOTTOM
        bne swap.sink           ; always
        .pend

swap    .proc
        .section work_space
goal    .byte ?
        .send

        lda #2
        jsr demand
        dex
        dex
        txa

sink    sta goal                ; all from there on move up, and the top takes that place
        ldx ceiling
-       txa
        tay
        dex
        jsr move
        dex
        cpx goal
        bne -
        ldy goal
        ldx ceiling
        jsr move
        jmp rest
        .pend
