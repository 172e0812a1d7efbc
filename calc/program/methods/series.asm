; sigma(F; a; b) and product(F; a; b). Every term is calculated, so there is no error but rounding's.

MOST_TERMS      = 100000

        .virtual formulas.scratch
index           .dstruct Number
total           .dstruct Number
remaining       .fill 3                 ; terms
is_product      .byte ?
        .endv

product .proc
        jsr clear_frame
        inc is_product
        #do move(one, total)
        bne gather                      ; always
        .pend

sigma   .proc
        jsr clear_frame
        #fall_into gather
        .pend

gather  .proc
        jsr count_terms
next    ldx #0
-       lda remaining,x
        dec remaining,x
        tay
        bne +
        inx
        cpx #size(remaining)
        bne -
        #do load(total)
        jmp finish

+       #do load(index)
        jsr formulas.evaluate
        lda is_product
        beq +
        #do times(total)
        jmp ++
+       #do plus(total)
+       #do keep_in_range, store(total), load(index), plus(one), store(index)
        jmp next
        .pend

; Sets `index` and `remaining`.
count_terms .proc
        lda #1
        jsr whole_operand
        #do store(index)
        lda #2
        jsr whole_operand
        #do minus(index), plus(one)
        beq done
        bmi done
        jsr number.to_bits
        bcs too_many
        ldx #number.integer.LENGTH - 1
-       lda number.integer.value,x
        cmp most,x
        bne +
        dex
        bpl -
        clc
+       bcs too_many
        #number.copy number.integer.value, remaining, size(remaining)
        jmp formulas.expect
done    rts

too_many
        #raise causes.TOO_MANY_TERMS

most    .byte (MOST_TERMS >> 8 * range(number.integer.LENGTH)) & $ff
        .pend

; acc = the operand numbered A, which must be whole and known to its last digit.
whole_operand .proc
        jsr formulas.run_operand
        jsr number.as_whole
        ora acc.bound
        beq count_terms.done
        #raise causes.END_NOT_WHOLE
        .pend
