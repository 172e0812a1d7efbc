; sigma(F; a; b) and product(F; a; b). Every term is calculated, so there is no error but rounding's.

MOST_DECADE     = 5                     ; of the count of terms

        .virtual formulas.scratch
index           .dstruct Number
last            .dstruct Number
total           .dstruct Number
is_product      .byte ?
        .endv

product .proc
        #do load(one)
        bne gather                      ; always
        .pend

sigma   .proc
        #do zero
        #fall_into gather
        .pend

; Starts with acc as the total, and its sign in A.
gather  .proc
        sta is_product
        #do store(total)
        lda #1
        jsr whole_operand
        #do store(index)
        lda #2
        jsr whole_operand
        #do store(last), minus(index)
        bmi done
        #do plus(one), store(spare), tens(-MOST_DECADE), negate, plus(one)
        bpl +
        #raise causes.TOO_MANY_TERMS
+       #do load(spare)
        jsr number.to_bits
        jsr formulas.expect

next    #do load(index)
        jsr formulas.evaluate
        lda is_product
        beq +
        #do times(total)
        jmp ++
+       #do plus(total)
+       #do keep_in_range, store(total), load(index), plus(one), store(index), negate, plus(last)
        bpl next
done    #do load(total)
        jmp finish
        .pend

; acc = the operand numbered A, which must be whole and known to its last digit, as must the one after.
whole_operand .proc
        jsr formulas.run_operand
        jsr number.as_whole
        bne +
        #do store(spare), plus(one), its_bound
        bne +
        #do load(spare)
        rts
+       #raise causes.END_NOT_WHOLE
        .pend
