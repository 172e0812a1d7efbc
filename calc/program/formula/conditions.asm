; The formulas of the keys that only a recorded formula uses.

; The outcomes for which a comparison is true.
BELOW   = %001
SAME    = %010
ABOVE   = %100

less            lda #BELOW
                bne compare_sides
at_most         lda #BELOW | SAME
                bne compare_sides
greater         lda #ABOVE
                bne compare_sides
at_least        lda #ABOVE | SAME
                bne compare_sides
equal           lda #SAME
                bne compare_sides
unequal         lda #BELOW | ABOVE

; acc = 1 if the outcome of comparing left with right is among those in A, and otherwise 0.
compare_sides .proc
        pha
        #load math.left
        #minus math.right
        jsr decide_sign
        tax
        inx
        pla
        and outcomes,x
        bne +
        jmp clear
+       #load one
        rts

outcomes .byte BELOW, SAME, ABOVE
        .pend

; An integral looks for this step with `test_infinite`, and does not run it.
infinity .proc
        #raise causes.INFINITE
        .pend
