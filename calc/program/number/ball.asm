; The four operations on numbers with bounds. Each takes the midpoints' result from sum.asm or
; product.asm, and gives it a bound that covers the result for any values within the operands' bounds.

; acc = acc - other.
subtract_other .proc
        #flip other
        #fall_into add_other
        .pend

; acc = acc + other.
add_other .proc
        lda other.high
        beq of_zero
        lda acc.high
        bne +
        jsr swap
of_zero lda other.bound
        beq done
        bit midpoints_only
        bmi done
        jmp widen
done    rts

+       lda #0
        sta roundings
        jsr align
        bcs negligible
        lda acc.bound
        ora other.bound
        bne +
        jsr add_whole
        jmp add_counted_roundings
+       bit midpoints_only
        bpl add_balls
        jmp add_points

negligible
        jsr mark_rounded
        lda #1
        jmp add_roundings
        .pend

; The same after `align`, for terms that are not both exact. Their absolute bounds add up, with the
; sum's own error. All three are worked out as shares of the power of two above the larger term.
add_balls .proc
        .section variables
top     .byte ?                         ; that term's binary exponent
spread  .fill FLOAT_SIZE                ; the total
        .send

        jsr add_counted_roundings
        lda acc.high
        beq add_other
        cmp other.high
        bcs +
        lda other.high
+       sta top
        #rush own_error, spread, FLOAT_SIZE
        ldx #acc
        jsr add_share
        ldx #other
        jsr add_share

        jsr pair.add
        ldx #acc
        jsr load_share
        lda FAC_EXPONENT
        cmp spread
        bcc holds_zero
        #rom.divide_into spread
        jsr set_relative
        jmp recentre

holds_zero
        #rom.plus spread
        #rush one.high, acc.high, FLOAT_SIZE
        ldx top
        inx
        stx acc.high
        jsr scale_size
        jmp around_zero

; For the term at X.
add_share
        lda Number.bound,x
        beq done
        jsr load_share
        txa
        clc
        adc #Number.bound
        ldy #0
        jsr rom.multiply
        lsr FAC_SIGN
        #rom.plus_directly spread
        #rom.store spread
done    rts

load_share
        jsr load_size_at
        lda Number.high,x
        beq done
        sec
        sbc top
        bcs +
        bmi +
        lda #BIAS                       ; too small for a float
+       eor #BIAS
        sta FAC_EXPONENT
        rts

own_error #float5 pair.SUM_ERROR * 2.0 ** -ROUNDING_BITS
        .pend

; acc = acc * acc.
times_itself .proc
        #rush acc, other
        #fall_into multiply_by_other
        .pend

; acc = acc * other. Relative bounds compound. With a factor around 0, the reaches multiply.
multiply_by_other .proc
        bit midpoints_only
        bpl +
        jmp multiply_midpoints
+       lda other.high
        bne +
        jsr swap
        jsr to_reach
        jsr swap
        jmp with_zero
+       lda acc.high
        bne multiply_balls
with_zero
        jsr to_reach
        jsr multiply_balls
        jmp collapse
        .pend

multiply_balls .proc
        lda #0
        sta roundings
        jsr multiply_midpoints
        lda acc.bound
        beq load_other_error.done
        jsr load_other_error
        jmp grow_bound
        .pend

; FAC = other's bound, and the counted roundings.
load_other_error .proc
        lda roundings
        jsr load_roundings
        asl other.bound + 1
        lsr other.bound + 1
        #rom.plus_directly other.bound
done    rts
        .pend

; acc = acc / other. Raises DIVISION_BY_ZERO, also for a divisor that may be 0.
divide_by_other .proc
        lda other.high
        bne +
        lda other.bound
        bne may_be_zero
        #raise causes.ZERO_DIVISOR
may_be_zero
        #raise causes.OPEN_DIVISOR
+       bit midpoints_only
        bpl +
        jmp divide_midpoints
+       lda acc.high
        bne divide_balls
        jsr to_reach
        jsr divide_balls
        jmp collapse
        .pend

divide_balls .proc
        lda #0
        sta roundings
        jsr divide_midpoints
        lda acc.bound
        beq load_other_error.done
        jsr load_other_error
        jsr inflate
        jmp grow_bound
        .pend

; acc = acc - other, and the flags give its sign, which is 0 if the error bound includes 0.
difference_sign .proc
        jsr subtract_other
        jmp test_sign
        .pend

; The same for the midpoints.
midpoint_difference_sign .proc
        jsr ignore_bounds
        jsr subtract_other
        jsr follow_bounds
        jsr drop_bound
        jmp test_sign
        .pend

; `test_sign` for a decision that the user sees. An uncertain sign is a tie: it counts as 0, with a
; warning.
decide_sign .proc
        jsr is_open
        bne +
        #warn causes.OPEN_SIGN
+       jmp test_sign
        .pend

; Sets Z if acc is 0 with a bound.
is_open .proc
        lda acc.high
        bne done
        cmp acc.bound
        rol a
        and #1
done    rts
        .pend
