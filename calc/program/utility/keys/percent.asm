; Percentages. One is a share of the left side only as the whole term after + or -, and not after
; another percentage: 80 + 25% is 100, but 80 + 25% * 2 is 80.5, and 40% + 35% is 75%.

; What the operand is.
NO      = 0
RATE    = 1                     ; a number of hundredths, or a sum of such
SHARE   = 2                     ; of the left side, unless its term goes on

        .section utility_page
state   .byte ?
        .send

        .section utility_space
rate    .fill VALUE_SIZE        ; that a share was made from
        .send

press   .proc
        jsr functions.write_after
        jsr functions.apply
        #set state, RATE
        jsr stack.below_signs
        cmp #SUM
        bne done
        dex
        lda stack.percent_states,x
        and #RATE
        bne done
        jsr stack.fetch_left
        #copy_value operand, rate
        #set state, SHARE
        ldx #KEY["*"]
        lda recorder.quotes
        beq +
        ldx #formulas.SHARE
+       jmp operands.apply
done    rts
        .pend

; The term goes on, so a share turns back into its rate.
go_on   .proc
        lda state
        cmp #SHARE
        bne done
        #copy_value rate, operand
        #set state, RATE
done    rts
        .pend

; Works out the state that the operator of the stack's entry at X leaves. Keeps X.
combine .proc
        lda stack.levels,x
        cmp #SUM
        beq both
        lda stack.keys,x
        cmp #KEY["/"]
        bne neither
        lda state               ; 6%/12 is still a rate
        eor #RATE
        jmp +
neither lda #NO
        beq +
both    lda state
+       and stack.percent_states,x
        and #RATE
        sta state
        rts
        .pend
