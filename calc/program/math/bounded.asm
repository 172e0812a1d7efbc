; How a function gets its bound.
;
; It is worked out on its operand's midpoint alone. Its own error is a measured one, with a margin. The
; operand's bound is carried through by the function's condition number, |x f'(x) / f(x)|.
;
; That number is only right at the midpoint. To cover the whole ball, the relative bound is inflated
; from t to t / (1 - t) both before and after it is multiplied. If it still comes to 1/2, or the operand
; is 0 with a bound, a rule for wide balls takes over.

; Heads a routine for acc = f(acc), whose body then sees only midpoints.
;
; error         its own, in units of 2^-64
; per_decade    what that grows by for each power of ten that `e_to_the` gives it
; condition     a routine that sets FAC to no less than the condition number at acc, and keeps acc
; wide          a routine that gives the result for a wide ball in acc
bounded .macro error, per_decade, condition, wide
        jsr with_bound
        .byte (\error) / ERROR_STEP, \per_decade
        .rta \condition, \wide
        .endm

; Heads a formula that has a measured error where its operands are exact, which A = 0 says. On other
; operands its steps keep their own bounds, which add up to more.
measured .macro error, per_decade
        jsr with_measured_error
        .byte (\error) / ERROR_STEP, \per_decade
        .endm

ERROR_STEP      = 4

        .section variables
rule    .block                          ; the current function's
error           .byte ?
per_decade      .byte ?
condition       .addr ?
wide            .addr ?
body            .addr ?
        .bend
given           .dstruct Number         ; its operand, if that is wide
decades_raised  .fill FLOAT_SIZE
        .send

with_measured_error .proc
        ldy #rule.condition - rule
        ora midpoints_only
        beq with_bound.read_rule
        bne with_bound.skip_rule        ; always
        .pend

with_bound .proc
        .section variables
condition .fill FLOAT_SIZE
        .send

        ldy #rule.body - rule
        bit midpoints_only
        bpl read_rule
skip_rule
        tya
        tsx
        clc
        adc $0101,x
        sta $0101,x
        bcc +
        inc $0102,x
+       rts

read_rule
        pla
        sta pointer
        pla
        sta pointer + 1
        tya
        tax
        clc
        adc pointer
        sta rule.body
        lda pointer + 1
        adc #0
        sta rule.body + 1
-       lda (pointer),y
        sta rule - 1,y
        dey
        bne -
        cpx #rule.condition - rule
        beq at_midpoint
        lda acc.bound
        beq at_midpoint

        lda acc.high
        beq by_other_rule
        lda rule.condition + 1
        beq by_other_rule
        ldx #rule.condition - rule
        jsr run_rule
        #rom.store condition
        jsr load_bound
        jsr inflate
        #rom.times condition
        #rom.store condition
        lda condition
        cmp #BIAS
        bcs by_other_rule
        jsr at_midpoint
        #rom.load condition
        lsr FAC_SIGN
        jsr inflate
        jmp grow_bound

by_other_rule
        #store given
        ldx #rule.wide - rule
        #fall_into run_rule
        .pend

; Runs the routine at rule + X.
run_rule .proc
        lda rule + 1,x
        pha
        lda rule,x
        pha
        rts
        .pend

; acc = f(acc's midpoint), with the function's own error.
at_midpoint .proc
        jsr drop_bound
        lda #0
        sta has_cancelled
        sta decades_raised
        jsr ignore_bounds
        ldx #rule.body - rule
        jsr run_rule
        lda has_cancelled
        ora acc.bound
        beq +
        jsr mark_rounded
+       jsr follow_bounds

        lda acc.bound
        beq done
        lda rule.error
        jsr load_roundings
        .cerror ERROR_STEP != 4
        inc FAC_EXPONENT
        inc FAC_EXPONENT
        jsr grow_bound
        lda decades_raised
        beq done
        lda rule.per_decade
        jsr load_roundings
        #rom.times decades_raised
        lsr FAC_SIGN
        jmp grow_bound
done    rts
        .pend

; Condition numbers.

; For a function whose rule for wide balls also serves for narrow ones.
always_wide = 1

; For a function that is 0 at 0 and bends towards the axis.
at_most_one .proc
        #rom.load one.high
        rts
        .pend

; 1 / max(1, |x|), for one that also levels off.
levelling_off .proc
        jsr estimate_exponent
        cmp #BIAS + 1
        bcc at_most_one
        #rom.divide_into one.high
        rts
        .pend

; 1 + |x|.
one_plus_size .proc
        jsr estimate
        lsr FAC_SIGN
        #fall_into plus_one
        .pend

plus_one .proc
        #rom.plus one.high
        rts
        .pend

; Rules for wide balls.

; If all of acc is within 1/2 of 0, this gives f(0) with a bound, and returns to its caller's caller.
; It is for functions that move by no more than r / (1 - r) within r of 0. Otherwise it keeps acc.
settle_near_zero .proc
        jsr to_reach
        jsr estimate_exponent
        cmp #BIAS
        bcc +
        #load given
        rts

+       pla
        pla
        lda FAC_EXPONENT
        beq +
        inc FAC_EXPONENT                ; 1 + 2r covers 1 / (1 - r)
+       jsr plus_one
        jsr scale_size
        #store given
        jsr clear
        jsr at_midpoint
        #widen_by given
        rts
        .pend

; For a function whose size grows with that of its operand.
up_to_reach .proc
        jsr settle_near_zero
anywhere
        jsr to_reach
at_edge jsr at_midpoint
        lda given.high                  ; where the operand's size is known, so is an overflow
        beq +
        jsr keep_in_range
+       jmp collapse
        .pend

; For one that stays below 2.
within_two .proc
        jsr settle_near_zero
        #load two
        jmp collapse
        .pend

; For one with a pole that the ball may reach.
short_of_pole .proc
        jsr settle_near_zero
        jmp no_digit
        .pend

; For one that is no larger than its operand.
within_operand = collapse
