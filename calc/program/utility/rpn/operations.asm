; The keys that take operands off the RPN stack.

        .section work_space
record  .fill 4                 ; their steps
count   .byte ?                 ; of operands
left_on .byte ?                 ; how many of those stay on the stack
        .send

; Carries out the pressed key, and clears the carry. Sets the carry instead if the key's own handler must run.
try     .proc
        ldx pressed
        lda #0
        sta left_on
        .cerror formulas.END != 0
        sta record + 1
        stx record
        ldy taking
        sta taking
        lda key_kind,x
        cpy #OPENS
        bne on_stack
        cmp #FUNCTION
        beq not_mine
        cmp #CALL
        beq not_mine

on_stack
        cmp #OPERATOR
        beq of_two
        cmp #CALL
        beq call
        cmp #MEMORY
        beq keeping
        cpx #KEY["="]
        beq again
        cpx #KEY["%"]
        beq share
        cpx #KEY["function"]
        beq invoke
        lda key_step,x
        and #formulas.KIND_BITS
        cmp #formulas.UNARY
        beq of_count
not_mine
        sec
        rts

again   jsr forget_warning
        jsr duplicate
        clc
        rts

call    lda key_step,x
        and #STORES_BIT
        bne pair
        ldy key_class,x
        lda class_handler_low,y
        cmp #<(calls.fold - 1)
        bne not_mine
        lda class_handler_high,y
        cmp #>(calls.fold - 1)
        bne not_mine
of_two  lda #2
of_count
        jmp run

; y x % leaves y, and x percent of it.
share   inc left_on
        #set record + 1, formulas.SHARE
        #set record + 2, formulas.END
        beq of_two              ; always

invoke  tya
        beq not_mine
        sta record + 1
        #set record, formulas.INVOKE
        #set record + 3, formulas.END
        lda awaited_digit
        sta record + 2
        tya
        bne of_count            ; always

; A datum comes off the stack, but what goes into memory stays on it.
keeping cpx #KEY["mc"]
        beq not_mine
        cpx #KEY["cdata"]
        beq not_mine
        jsr demand_one
        ldx pressed
        cpx #KEY["data"]
        beq +
        cpx #KEY["undata"]
        bne not_mine
+       jsr run_key
        jmp drop_one

pair    jsr values.point_to_argument
        ldy #2
        lda (source),y
        sta math.formula
        iny
        lda (source),y
        sta math.formula + 1
        lda #2
        jsr demand
        dex
        jsr formulas.values.fetch_right
        dex
        jsr formulas.values.demand_real
        jsr formulas.values.fetch_left
        jsr gates.calculate
        dec ceiling
drop_one
        jsr drop
        clc
        rts
        .pend

; Runs the record on copies of the top A values, and puts its result in their place.
run     .proc
        .cerror formulas.UNARY != 1
        sta count
        jsr demand
        txa
        jsr formulas.reset
        lda ceiling
        sec
        sbc count
        pha
        tax
-       jsr formulas.values.fetch
        txa
        pha
        jsr formulas.values.push
        pla
        tax
        inx
        cpx ceiling
        bcc -
        ldx #<record
        lda #>record
        jsr formulas.go_to
        jsr gates.run
        jsr operands.take_result
        jsr operands.demand_result

        ldx ceiling
        jsr stack.store_left
        dex
        ldy #LAST_X
        jsr move
        ldx ceiling
        jsr fetch
        pla
        clc
        adc left_on
        sta ceiling
        jsr push
        clc
        rts
        .pend
