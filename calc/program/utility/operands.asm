; The life of an operand: how one begins, is computed and ends.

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
        lda #stack.PRODUCT
        jsr stack.hold
        #fall_into replace
        .pend

; Makes way for a new operand, in place of the present one if there is any.
replace .proc
        lda phase
        cmp #OPERATOR_HELD
        bne +
        jsr stack.push_held
+       #set phase, OPERAND_DUE
        jmp expression.drop_operand
        .pend

; Readies the displayed number for use: its value in `operand`, and its text on the expression.
finish  .proc
        lda phase
        cmp #TYPING
        beq parse
        jsr check_size
        lda phase
        cmp #SETTLED
        bcc take_displayed
        lda expression.is_closed
        beq done
take_displayed
        jsr replace
        #set phase, COMPUTED
        jmp expression.add_operand

parse   #set phase, COMPUTED
        #point source, entry.text
        jsr expression.add_text
        #point math.formula, math.parse
        jmp calculate
done    rts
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

; operand = f(operand) or math.left op operand, by the math routine of the key numbered X.
apply   .proc
        jsr choose_routine
        #fall_into apply_chosen
        .pend

; The same, by the math routine at math.formula.
apply_chosen .proc
        #copy_number operand, math.right
        #fall_into calculate
        .pend

calculate .proc
        jsr gates.calculate
        .for index in range(number.SIZE)        ; unrolled, as every number comes this way
        lda math.result + index
        sta operand + index
        .next
        #fall_into check_size
        .pend

; A power beyond the range may wait for `mod`, inside parentheses or not. For any other key it raises
; OVERFLOW.
check_size .proc
        lda operand.noise
        cmp #number.OVERSIZE
        bne done
        lda pressed
        cmp #KEY["mod"]
        beq done
        cmp #KEY[")"]
        beq done
        jmp number.overflow
done    rts
        .pend

; math.formula = the argument of the key numbered X.
choose_routine .proc
        lda key_argument_low,x
        sta math.formula
        lda key_argument_high,x
        sta math.formula + 1
        rts
        .pend
