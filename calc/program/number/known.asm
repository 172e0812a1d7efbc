; How many of a number's digits its bound supports.
;
; A digit is known if the bound is at most half of its unit. Rounding to it adds at most another half,
; so it is at most one off.

        .section variables
first_power     .char ?                 ; of ten, of the coefficient's first digit
        .send

; Sets `first_power`, and returns it in A too.
find_first_power .proc
        ldy #0
        jsr decade_at
        sta first_power
        rts
        .pend

; A and the flags = the number of known digits of acc, 0 or less if it has none. Keeps acc.
count_known .proc
        lda acc.high
        beq done
        jsr find_first_power
        jsr negate_byte
        jsr choose_ten
        jsr load_high_size
        #rom.times pair.factor.high
        #rom.store spare
        jsr load_bound
        #rom.plus writing_error
        #rom.times spare
        inc FAC_EXPONENT
        #rom.store spare
        ldy #spare - acc
        jsr decade_at
        jmp negate_byte
done    rts

writing_error #float5 8 * 2.0 ** -ROUNDING_BITS ; of the scaling on the way to digits
        .pend

SURE_OF_A_DIGIT = BIAS - 4               ; a number with a bound below 1/32 has a known digit

; Sets the carry if acc has no known digit. Keeps acc.
lacks_digit .proc
        lda acc.bound
        cmp #1
        bcc done
        ldx acc.high
        beq done
        cmp #SURE_OF_A_DIGIT
        bcc done
        jsr count_known
        sec
        sbc #1
        asl a
done    rts
        .pend

; Readies acc for the display. Without a digit it becomes 0 with a bound, and the carry is set unless
; it is certainly below 1/2.
settle_digits .proc
        jsr lacks_digit
        bcc lacks_digit.done
        jsr collapse
        #fall_into is_wide
        .pend

; Sets the carry if acc's absolute bound is 1/2 or more. Keeps acc.
is_wide .proc
        jsr estimate_radius
        cmp #BIAS
        rts
        .pend

; Raises an error unless acc can be shown. Keeps acc.
demand_digit .proc
        #store widen.extra
        #load widen.extra               ; which raises OVERFLOW if it is oversize
        jsr settle_digits
        bcs no_digit
        #load widen.extra
        rts
        .pend

no_digit #raise causes.NO_DIGIT
