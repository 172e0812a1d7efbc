; Moving powers of ten between the coefficient and the exponent.

LOWEST_TEN      = -27                   ; the powers in the table, which are exact from 0 to 27
HIGHEST_TEN     = 37
WIDEST_BITS     = 68                    ; a coefficient is kept below 2^68...
NARROWEST_BITS  = -64                   ; ...and above 2^-64, so that its low float does not vanish
FARTHEST        = 8192                  ; an exponent stops here, far outside the range

TENS := []
        .for _power in range(LOWEST_TEN, HIGHEST_TEN + 1)
TENS    ..= [pair_bytes(_power < 0 ? UNIT / 10 ** -_power : UNIT * 10 ** _power)]
        .next

; Byte n of every power's pair stands in column n.
tens    .for _column in range(PAIR_SIZE)
        .byte TENS[:, _column]
        .next

; By a float's exponent byte: the power of ten of its first digit, or one less.
decades .char floor((range(256) - BIAS - 1) * log10(2))

; pair.factor = 10^A, where A is signed.
choose_ten .proc
        clc
        adc #-LOWEST_TEN
        tax
        .for _column in range(PAIR_SIZE)
        lda tens + _column * len(TENS),x
        sta pair.factor + _column
        .next
        rts
        .pend

; pair.factor = as much of 10^A as the table has. Returns the power that is left, in A and the flags.
choose_step .proc
        .section variables
step    .byte ?
        .send

        pha
        tax
        bmi down
        cmp #HIGHEST_TEN
        bcc +
        lda #HIGHEST_TEN
        bcs +
down    cmp #<LOWEST_TEN
        bcs +
        lda #<LOWEST_TEN
+       sta step
        jsr choose_ten
        pla
        sec
        sbc step
        rts
        .pend

; Multiplies the coefficient by 10^A, where A is signed, and lowers the exponent to match.
; Leaves `noise` to the caller, and keeps `other`.
rescale .proc
        tax
        beq done
        pha
        eor #$ff
        clc
        adc #1
        jsr times_ten_to
        pla
-       jsr choose_step
        pha
        jsr pair.multiply
        pla
        bne -
done    rts
        .pend

; acc = acc * 10^A, where A is signed.
times_ten_to .proc
        ldy #0
        tax
        bpl add_to_exponent
        dey
        #fall_into add_to_exponent
        .pend

; acc = acc * 10^n, where n is A (low) and Y.
add_to_exponent .proc
        clc
        adc acc.exponent
        sta acc.exponent
        tya
        adc acc.exponent + 1
        bmi below
        cmp #>FARTHEST
        bcc +
        lda #>FARTHEST
        bcs +
below   cmp #>-FARTHEST
        bcs +
        lda #>-FARTHEST
+       sta acc.exponent + 1
        rts
        .pend

; Returns the power of ten of acc's first digit, or one less, in X (low) and A.
find_decade .proc
        ldx acc.high
        ldy #0
        lda decades,x
        bpl +
        dey
+       clc
        adc acc.exponent
        tax
        tya
        adc acc.exponent + 1
        rts
        .pend

; The same in A alone, plus BIAS so that it compares without a sign. It stops at 0 and 255.
rough_decade .proc
        lda acc.high
        beq done
        jsr find_decade
        tay
        txa
        clc
        adc #BIAS
        tax
        tya
        adc #0
        beq +
        asl a
        lda #$ff
        adc #0
        rts
+       txa
done    rts
        .pend

; Makes the exponent 0. acc must be below 1E30, and becomes 0 below about 1E-30.
make_plain .proc
        lda acc.exponent
        ora acc.exponent + 1
        beq done
        jsr rough_decade
        cmp #BIAS - 30
        bcs +
        jmp clear
+       lda acc.exponent
        pha
        jsr rescale
        pla
        bpl stay_exact_if_short
        jmp mark_rounded
done    rts
        .pend

; The same, but for a tiny number. That saves a formula from rescaling at each of its steps.
prefer_plain .proc
        jsr rough_decade
        cmp #BIAS - 9
        bcs make_plain
        rts
        .pend

; An exact number stays so only with a coefficient of up to 2^64.
stay_exact_if_short .proc
        lda #64
        jsr pair.is_within
        bcc make_plain.done
        jmp mark_rounded
        .pend

; Keeps a coefficient within its bounds.
recentre .proc
        lda #BIAS
        #fall_into recentre_for
        .pend

; Rescales acc so that its product with a float of the exponent A stays within those bounds.
recentre_for .proc
STEP    = 18
        .section variables
partner .byte ?
        .send

        sta partner
        jsr once
once    lda acc.high
        beq done
        clc
        adc partner
        ror a
        cmp #BIAS + WIDEST_BITS / 2 + 1
        bcs too_large
        cmp #BIAS + NARROWEST_BITS / 2
        bcc too_small
done    rts

too_large
        lda #-STEP
        jsr rescale
        jmp mark_rounded

too_small
        lda #32                         ; or the lower half of the very smallest floats would vanish
        jsr pair.shift
        lda #STEP
        jsr rescale
        lda #-32
        #fall_into times_two_to
        .pend

; acc = acc * 2^A, rounded, where A is signed.
times_two_to .proc
        jsr pair.shift
        jmp mark_rounded
        .pend

; Raises OVERFLOW from 1E+1000 up, and makes acc 0 below 1E-999.
keep_in_range .proc
        .section variables
kept    .dstruct Number
        .send

        lda acc.high
        beq done
        jsr find_decade
        tay
        bmi small
        cpx #<999
        sbc #>999
        bcc done
        #take too_large
        jsr compare_size
        bmi done
        jmp overflow

small   cpx #<-998
        sbc #>-998
        bcs done
        #take smallest
        jsr compare_size
        bpl done
        jmp clear

compare_size
        #store kept
        jsr drop_sign
        jsr difference_sign
        php
        #load kept
        plp
done    rts

too_large       #exact 1, 1000
smallest        #exact 1, -999
        .pend
