; Error bounds as absolute sizes, which need an exponent of ten as well as a float. A number's
; radius is its absolute bound, and its reach is the most that its size can be. Both are points of
; one float, within 2^32 of 1 times their power of ten.

JUST_ABOVE_ONE  = 1 + 2.0 ** -26        ; by more than the roundings on the way to a size

just_above_one  #float5 JUST_ABOVE_ONE

; acc = the most that |acc| can be.
to_reach .proc
        lda acc.high
        beq to_radius
        jsr load_bound
        #rom.plus just_above_one
        jmp scale_size
        .pend

; acc = its absolute bound.
to_radius .proc
        lda acc.bound
        bne +
        jmp clear
+       jsr load_bound
        lda acc.high
        bne scale_size
        lda #BIAS + 1                   ; the other bytes of a 0 are those of a 1
        sta acc.high
        #fall_into scale_size
        .pend

; acc = |acc| * FAC, to about 30 bits. Neither may be 0. Leaves the coefficient in FAC too.
scale_size .proc
STEP    = 18
        #rom.store spare
        jsr load_high_size
        jsr normalise
        #rom.times spare
        jsr normalise
        #rom.store acc.high
        lda #0
        sta acc.low
        jmp make_point

too_large
        lda #-STEP
step    pha
        jsr choose_ten
        #rom.times pair.factor.high
        pla
        jsr divide_by_ten_to
normalise
        ldx FAC_EXPONENT
        cpx #BIAS + 33
        bcs too_large
        lda #STEP
        cpx #BIAS - 32
        bcc step
        rts
        .pend

; FAC = acc's absolute bound, as `estimate` gives it, and A = its exponent. Keeps acc.
estimate_radius .proc
        #rush acc, other
        jsr to_radius
        jsr estimate
        jsr swap
        lda FAC_EXPONENT
        rts
        .pend

; acc = 0, with a bound that covers all that acc could be.
collapse .proc
        jsr to_reach
        lda acc.high
        bne around_zero
        rts
        .pend

; acc = 0, with the size that `scale_size` has just left as its bound.
around_zero .proc
        lda #0
        ldx #PAIR_SIZE - 1
-       sta acc,x
        dex
        bpl -
        jmp store_bound
        .pend

; Makes acc's bound grow by the most that |other| can be.
widen   .proc
        .section variables
extra   .dstruct Number
        .send

        jsr swap
        jsr to_reach
        lda acc.high
        bne +
        jmp swap
+       #store extra
        lda other.high
        beq holds_zero
        ldx #other.high
        jsr load_size_at
        #rom.divide_into acc.high
        #rom.store acc.high
        jsr subtract_exponent
        jsr estimate
        jsr swap
        lda FAC_EXPONENT
        cmp #BIAS + 1
        bcs +
        jsr mark_rounded
        jmp add_to_bound

holds_zero
        jsr swap
+       jsr to_reach
        #plus extra
        jmp collapse
        .pend

; Values that `classify_zero` returns.
IS_EXACT_ZERO   = 0
IS_OPEN         = 1
IS_UNDERFLOW    = 2

; A and the flags say what a number with the midpoint 0 is. Keeps acc.
classify_zero .proc
        lda acc.bound
        beq done
        tax
        jsr find_decade.of_float
        cpx #<-999
        sbc #>-999
        asl a
        lda #IS_OPEN
        adc #0
done    rts
        .pend
