; Powers of e and of ten.

EXP_ERROR       = 24
EXP_PER_DECADE  = 7

exponential .proc
        #load right
        jmp e_to_the
        .pend

; The whole part goes straight into the exponent.
power_of_ten .proc
        lda right.bound
        #measured EXP_ERROR, 0
        #load right
        jsr estimate_exponent
        cmp #LARGEST_POWER
        bcs by_e
        jsr nearest_whole
        #store whole
        #subtract_from right
        jsr by_e
        #store right
        #load whole
        jsr estimate
        jsr rom.to_int16
        pha
        tya
        pha
        #load right
        pla
        tax
        pla
        tay
        txa
        jmp add_to_exponent

by_e    #times ln_ten
        jmp e_to_the
        .pend

LARGEST_POWER = BIAS + 15               ; 2^14 and more are far outside the range

; acc = a number far above the range, or far below it if acc is negative.
far_out .proc
        lda acc.high + 1
        pha
        #load one
        ldy #>FARTHEST
        pla
        bpl +
        ldy #>-FARTHEST
+       sty acc.exponent + 1
        jmp mark_rounded
        .pend

; acc = e^acc = 10^k * anchor * e^r, where r is below 1/30.
e_to_the .proc
        .section exp_variables
argument .dstruct Number
        .send

        #bounded EXP_ERROR, EXP_PER_DECADE, estimate, up_to_top
        jsr estimate_exponent
        cmp #LARGEST_POWER
        bcs far_out
        cmp #BIAS - 6
        bcs +
        #series inverse_factorials, -27
        rts

+       jsr make_plain
        #store argument
        #rom.load argument.high
        jsr choose_anchor
        #rush anchor_decades.high, decades_raised, FLOAT_SIZE
        #load anchor_decades
        #times ln_ten
        #subtract_from argument
        #minus anchor_log
        #series inverse_factorials, -27
        #times anchor
        lda anchor_exponent
        ldy anchor_exponent + 1
        jmp add_to_exponent

up_to_top                               ; from 0 to the value at the ball's upper end
        jsr settle_near_zero
        lda acc.high
        beq +
        bit acc.high + 1
        bmi ++
+       jmp up_to_reach.anywhere
+       jsr load_bound
        #rom.negate
        #rom.plus just_below_one
        jsr scale_size
        jsr change_sign
        jmp up_to_reach.at_edge

just_below_one #float5 1 / JUST_ABOVE_ONE
        .pend

; acc = e^acc - 1, for a midpoint. Below 1/32 it has a series of its own, and above that at most
; five bits cancel. So below 1 it increases the current function's own error.
e_to_the_less_one .proc
argument = e_to_the.argument

        jsr estimate_exponent
        cmp #BIAS + 1
        bcs +
        ldx #320 / ERROR_STEP
        stx rule.error
+       cmp #BIAS - 4
        bcc +
        jsr e_to_the
        #minus one
        rts
+       #store argument
        #series inverse_factorials + PAIR_SIZE
        #times argument
        rts
        .pend
