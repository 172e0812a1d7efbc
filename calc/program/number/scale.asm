; Moving powers of ten between the coefficient and the exponent.

LOWEST_TEN      = -27                   ; the powers in the table
HIGHEST_TEN     = 36
HIGHEST_EXACT   = 27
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

; A and the flags = the power of ten of the first digit of a float with the exponent byte A, or one
; less: 77/256 of its binary exponent, rounded down. Keeps X and Y.
decade_of .proc
        .section math_page
power_of_two .byte ?
        .send

        sta power_of_two
        clc
        adc #51                         ; which makes it whole for a float from 1 to 2
        ror a
        lsr a
        clc
        adc power_of_two
        ror a
        clc
        adc power_of_two
        ror a
        lsr a
        lsr a
        clc
        adc power_of_two
        ror a
        lsr a
        sec
        sbc #39
        rts
        .pend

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
        cmp #HIGHEST_EXACT + 1
        bcc +
        inc roundings
+       jsr choose_ten
        pla
        sec
        sbc step
        rts
        .pend

; Multiplies the coefficient by 10^A, where A is signed, and lowers the exponent to match.
; Leaves the bound to the caller, and keeps `other`.
rescale .proc
        tax
        beq done
        pha
        jsr divide_by_ten_to
        pla
-       jsr choose_step
        pha
        jsr pair.multiply
        pla
        bne -
done    rts
        .pend

; A and the flags = -A.
negate_byte .proc
        eor #$ff
        clc
        adc #1
        rts
        .pend

; acc = acc / 10^A, where A is signed.
divide_by_ten_to .proc
        jsr negate_byte
        #fall_into times_ten_to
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
        jmp forget_power
        .pend

; Returns the power of ten of acc's first digit, or one less, in X (low) and A.
find_decade .proc
        ldx acc.high
of_float                                ; the same for a float with the exponent X as the coefficient
        ldy #0
        txa
        jsr decade_of
        bpl +
        dey
+       clc
        adc acc.exponent
        tax
        tya
        adc acc.exponent + 1
        rts
        .pend

; A = the power of ten of the first digit of the float at acc + Y, which must be within the table.
decade_at .proc
        lda acc,y
        jsr decade_of
        pha
        sec
        adc #-LOWEST_TEN
        tax
        sec
        .for index in [4, 3, 2, 1, 0]
        lda acc + index,y
        .if index == 1
        and #$7f
        .endif
        sbc tens + index * len(TENS),x
        .next
        pla
        adc #0
        rts
        .pend

; `find_decade` in A alone, plus BIAS so that it compares without a sign. It stops at 0 and 255.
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

; Makes the exponent 0. acc must be below 1E30, and becomes an exact 0 below about 1E-30.
make_plain .proc
        lda acc.exponent
        ora acc.exponent + 1
        beq done
        jsr rough_decade
        cmp #BIAS - 30
        bcs scale
        jmp clear
scale   lda #0
        sta roundings
        lda acc.exponent
        bpl +
        jsr mark_rounded
+       lda acc.exponent
        jsr rescale
        jsr stay_exact_if_short
        jmp add_counted_roundings
done    rts
        .pend

; The same, except that a tiny number is left as it is. That saves a formula from rescaling at each
; of its steps.
prefer_plain .proc
        lda acc.exponent
        ora acc.exponent + 1
        beq +
        jsr rough_decade
        cmp #BIAS - 9
        bcs make_plain.scale
+       rts
        .pend

; An exact number stays so only with a coefficient of up to 2^64.
stay_exact_if_short .proc
        lda #64
        jsr pair.is_within
        bcc make_plain.done
        jmp mark_rounded
        .pend

; Keeps a coefficient between NARROWEST_BITS and WIDEST_BITS.
recentre .proc
        lda #0
        sta roundings
        jsr recentre_midpoint
        jmp add_counted_roundings
        .pend

; The same within an operation, which is counting its roundings.
recentre_midpoint .proc
        lda #BIAS
        #fall_into recentre_for
        .pend

; Rescales acc so that its product with a float of the exponent A stays between those.
recentre_for .proc
STEP    = 18
        .section variables
partner .byte ?
        .send

        sta partner
again   lda acc.high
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
moved   jsr mark_rounded
        jmp again

too_small
        lda #32                         ; or the lower half of the very smallest floats would vanish
        jsr pair.shift
        lda #STEP
        jsr rescale
        lda #-32
        jsr pair.shift
        jmp moved
        .pend

; acc = acc * 2^A, rounded, where A is signed.
times_two_to .proc
        ldx acc.high
        beq +
        jsr pair.shift
        jmp mark_rounded
+       tay
        ldx #Number.bound
        jmp pair.shift.one_float
        .pend
