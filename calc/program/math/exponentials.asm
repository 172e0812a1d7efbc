; Powers of e and of ten.

exponential .proc
        #load right
        jsr e_to_the
        lda right.noise
        jmp trust_if_exact
        .pend

; The whole part goes straight into the exponent.
power_of_ten .proc
        #load right
        jsr estimate
        lda FAC_EXPONENT
        cmp #LARGEST_POWER
        bcs far_out
        jsr split_whole
        #times ln_ten
        jsr e_to_the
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

; acc = e^acc = 10^k * anchor * e^r, where r is below 1/58.
e_to_the .proc
        .section variables
argument .dstruct Number
        .send

        jsr estimate
        lda FAC_EXPONENT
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
        #load anchor_decades
        #times ln_ten
        #subtract_from argument
        #minus anchor_log
        #series inverse_factorials, -27
        #times anchor
        lda anchor_exponent
        ldy anchor_exponent + 1
        jmp add_to_exponent
        .pend

; acc = e^acc - 1. Below 1/32 it has a series of its own, and above that at most five bits cancel.
e_to_the_less_one .proc
        .section variables
argument .dstruct Number
        .send

        jsr estimate
        lda FAC_EXPONENT
        cmp #BIAS - 4
        bcc +
        jsr e_to_the
        #minus one
        rts
+       #store argument
        #series inverse_factorials + SIZE
        #times argument
        rts
        .pend

inverse_factorials
        .bfor order in range(12)
        #constant UNIT / FACTORIALS[order]
        .next
        .byte 0
