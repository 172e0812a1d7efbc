; Logarithms.

natural_log .proc
        #load right
        jmp ln
        .pend

common_log .proc
        #load ten
        jsr log_with_base
        #times log_e
        jmp settle_log

ten     #exact 1, 1
        .pend

binary_log .proc
        #load two
        jsr log_with_base
        #times binary_log_e
        jmp settle_log

binary_log_e #constant UNIT * UNIT / fixed_log(2, 1)
        .pend

; acc = ln(right), on the way to its logarithm to the base acc.
log_with_base .proc
        #store inverse_of.known
        #load right
        #store inverse_of.power
        jmp ln
        .pend

; The logarithm of left to the base right.
log_to_base .proc
        #load right
        #store inverse_of.known
        jsr ln
        lda acc.high
        bne +
        #raise causes.BASE_ONE
+       #store right
        #load left
        #store inverse_of.power
        jsr ln
        #divide_by right
        #fall_into settle_log
        .pend

settle_log .proc
        clc
        jmp settle_inverse
        .pend

        .section log_variables
log_operand .dstruct Number
off_anchor  .dstruct Number
        .send

; acc = ln(acc) = k ln(10) + ln(m), where m is near an anchor. Raises ILLEGAL_QUANTITY.
;
; m and the anchor are decimals, so their difference is exact, and even a logarithm near 0 has all
; its bits. `power` needs that.
ln      .proc
        .section log_variables
near_one .dstruct Number                ; m, and then ln(m)
        .send

        jsr test_sign
        beq of_zero
        bpl +
        #raise causes.NEGATIVE_LOG
of_zero #raise causes.LOG_OF_ZERO
+       lda #3                          ; a rounded m may be rescaled before the anchor comes off
        jsr add_roundings
        #bounded 8, 0, always_wide, with_absolute_bound
        #store log_operand
        #rom.load acc.high
        jsr rom.logarithm
        jsr choose_anchor

        #load log_operand
        lda #0
        sec
        sbc anchor_exponent
        sta acc.exponent
        lda #0
        sbc anchor_exponent + 1
        sta acc.exponent + 1
        #store near_one
        #minus anchor
        #store off_anchor
        #load near_one                  ; m + anchor, from terms that need no aligning
        lda #1
        jsr pair.shift
        #minus off_anchor
        jsr ln_from_anchor
        #store near_one

        ldy log_operand.exponent
        lda log_operand.exponent + 1
        jsr from_int16
        #plus anchor_decades
        #times ln_ten
        #plus near_one
        rts

with_absolute_bound                     ; the operand's relative bound is the logarithm's absolute one
        jsr load_bound
        jsr inflate
        #rom.store with_bound.condition
        jsr at_midpoint
        jsr swap
        #rom.load with_bound.condition
        jsr from_float
        jsr swap
        jmp widen
        .pend

; acc = ln(1 + acc), for an acc that is not negative, without rounding the sum where that matters.
ln_of_one_plus .proc
        jsr estimate
        lda FAC_EXPONENT
        cmp #BIAS + 1
        bcc +
        #plus one
        jmp ln

+       #bounded 8, 0, at_most_one, within_operand
        #store log_operand
        jsr estimate
        #rom.plus one.high
        jsr rom.logarithm
        jsr choose_anchor
        #load one
        #minus anchor
        #plus log_operand
        #store off_anchor
        #load anchor
        #plus anchor
        #plus off_anchor
        #fall_into ln_from_anchor
        .pend

; acc = ln(anchor + off_anchor), where acc is 2 anchor + off_anchor. That is ln(anchor) + 2 atanh(z),
; where z = off_anchor / acc is below 1/60.
ln_from_anchor .proc
        .section log_variables
ratio   .dstruct Number
        .send

        jsr mark_rounded                ; which saves the search for an exact quotient
        #divide_into off_anchor
        #store ratio
        jsr times_itself
        #series odd_reciprocals, -29
        #times ratio
        lda #1
        jsr times_two_to
        #plus anchor_log
        rts
        .pend
