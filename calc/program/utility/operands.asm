; The life of an operand: how one begins, is computed and ends.

; Returns with the carry clear if an operand is due, perhaps after a sign.
is_due  .proc
        lda phase
        cmp #TYPING
        bne +
        lda #0
        cmp entry.is_bare_sign
        rts
+       cmp #SETTLED
        rts
        .pend

; Makes way for a new operand. From the phase in A upwards it multiplies the present one.
begin   .proc
        ldx phase
        cpx #TYPING
        bne +
        ldx entry.is_bare_sign
        beq +
        lda entry.text          ; neg pi is -pi, and not -0 * pi
        cmp #"-"
        bne replace
        jmp operators.push_sign

+       cmp phase
        beq multiply
        bcs replace
multiply
        ldx #KEY["*"]
        jsr stack.hold
        #fall_into replace
        .pend

; Makes way for a new operand, in place of the present one if there is any.
replace .proc
        lda phase
        cmp #OPERATOR_HELD
        bne +
        jsr stack.push_held
        jmp done
+       cmp #FUNCTION_HELD
        bne done
        jsr functions.end_preview
done    #set phase, OPERAND_DUE
        #set percent.state, percent.NO
        lda recorder.quotes
        beq +
        jsr recorder.start_operand
+       jmp expression.drop_operand
        .pend

; Readies the displayed number for use: its value in `operand`, and its text on the expression.
finish  .proc
        lda phase
        cmp #TYPING
        beq parse
        cmp #FUNCTION_HELD
        beq without_operand
        lda phase
        cmp #SETTLED
        bcc take_displayed
        lda expression.is_closed
        bne take_displayed
        rts

without_operand
        jsr functions.turn_held_round
take_displayed
        jsr replace
        #set phase, COMPUTED
        lda recorder.quotes
        beq +
        jmp values.write_x      ; a quoted formula's "display" is its variable
+       jmp values.write

parse   #set phase, COMPUTED
        #point source, entry.text
        jsr expression.add_text
        jsr entry.choose_parser
        lda recorder.quotes
        beq +
        jsr recorder.emit_typed
        jmp functions.apply_waiting
+       jsr calculate
        jmp functions.apply_waiting
        .pend

; Ends a typed number for a memory or mode key, so that the next operand replaces it.
settle  .proc
        lda phase
        cmp #SETTLED
        bcc done
        cmp #TYPING
        bne +
        jsr finish
+       #set phase, SETTLED
done    rts
        .pend

; operand = f(operand), or the left side op operand, by the key numbered X. Real values go straight
; to its math routine.
apply   .proc
        lda recorder.quotes
        beq +
        txa
        jmp recorder.emit
+       #test_real operand
        ora stack.left_flags
        ora formulas.field
        bne by_step
        jsr formulas.choose_routine
        bne apply_chosen
by_step jsr run_step
        #fall_into take_result
        .pend

; operand = the interpreter's current value.
take_result .proc
        jsr take_real
        bit formulas.values.flags
        bpl +
        #copy_number formulas.values.imaginary, operand.imaginary
+       rts
        .pend

; The same for a real operand, by the math routine at math.formula.
apply_chosen .proc
        #rush_number operand, math.right
        #fall_into calculate
        .pend

calculate .proc
        jsr gates.calculate
        #fall_into take_real
        .pend

take_real .proc
        #rush_number math.result, operand
        #test_real operand
        beq +
        #zero_number operand.imaginary
+       rts
        .pend

; Has the interpreter apply the key numbered X to the left side and the operand. The result is its
; current value.
run_step .proc
        .section screen_variables
record  .byte ?, ?              ; the key, and END
        .send

        stx record
        jsr stack.find_free_slot
        inx
        txa
        jsr formulas.reset
        ldx stack.left_slot
        jsr formulas.values.fetch
        jsr formulas.values.push
        #set stack.left_flags, 0
        #point number.pointer, operand
        jsr formulas.values.take
        jsr formulas.values.push
        ldx #<record
        lda #>record
        jsr formulas.go_to
        jmp gates.run
        .pend

demand_real .proc
        #test_real operand
        beq +
        lda operand.imaginary.high
        jmp formulas.values.demand_real.as_imaginary
+       rts
        .pend

; Raises an error unless the operand can stand as a result. Within a calculation it may lack a known
; digit, or be a power beyond the range that waits for `mod`.
demand_result .proc
        lda operand.imaginary.bound
        beq +
        ldy #formulas.Value.imaginary
        jsr of_part
+       ldy #formulas.Value.real
of_part lda operand + number.Number.bound,y
        beq done
        ldx operand + number.Number.high,y
        beq +
        cmp #number.SURE_OF_A_DIGIT
        bcc done
+       ldx #0
-       lda operand,y
        sta math.right,x
        iny
        inx
        cpx #number.SIZE
        bcc -
        jsr gates.prepare_to_show
        bcc done
        jmp errors.raise_cause
done    rts
        .pend
