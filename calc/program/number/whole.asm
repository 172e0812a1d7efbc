; A number's whole part, and whether it has any other.

        .section variables
whole   .dstruct Number                 ; see `split_whole`
        .send

; acc = a whole number within about a half of it. It is exact, unless it is too large for that.
nearest_whole .proc
        lda acc.noise
        bne +
        bit acc.exponent + 1
        bpl done
+       jsr rough_decade
        cmp #BIAS + 19
        bcs done
        jsr make_plain
        jsr pair.round_nearest
        lda acc.high
        bne +
        jmp clear
+       lda #EXACT
        sta acc.noise
        jmp stay_exact_if_short
done    rts
        .pend

; whole = that nearest whole number, and acc = the rest without its noise. The flags give the rest's
; sign. A number whose noise reaches its units is all whole, and stays rounded.
split_whole .proc
        .section variables
original .dstruct Number
        .send

        #store original
        jsr nearest_whole
        #store whole
        lda original.noise
        beq take_rest
        lda whole.high
        beq take_rest
        lda whole.noise
        bne is_coarse
        lda original.noise
        cmp #ROUNDED + MARGIN
        bcs +
        lda #ROUNDED + MARGIN
+       clc
        adc whole.high
        bcs is_coarse
        cmp #BIAS + ALL_NOISE - 1
        bcc take_rest
is_coarse
        #copy original, whole
        jsr clear
        jmp test_sign

take_rest
        #load original
        #take whole
        jmp difference_sign
        .pend

; Sets Z if acc is whole but for noise, and then makes it that whole number.
as_whole .proc
        lda acc.noise
        bne +
        lda acc.exponent + 1
        bpl yes
+       jsr has_clear_fraction
        bne done
        jsr split_whole
        beq +
        #load split_whole.original
        lda #1
        rts
+       #load whole
yes     lda #0
done    rts
        .pend

; Clears Z if even an estimate shows that acc is not whole. Keeps acc.
has_clear_fraction .proc
        lda acc.noise
        cmp #32
        bcs unsure
        jsr estimate
        lda FAC_EXPONENT
        beq unsure
        cmp #BIAS + 17
        bcs unsure
        cmp #BIAS
        bcc done
        ldy FAC_MANTISSA + 2            ; the bits that lie after the point in any case
        beq unsure
        iny
done    rts
unsure  lda #0
        rts
        .pend

; integer.value = |acc|, and clears the carry, if acc is a whole number that is known to its last
; digit and is at most 2^64.
to_bits .proc
        jsr as_whole
        bne no
        jsr rough_decade
        cmp #BIAS + 20
        bcs no
        jsr make_plain
        lda acc.noise
        bne no
        jsr integer.from_coefficient
        clc
        rts
no      sec
        rts
        .pend

; acc = integer.value, up to 2^64.
from_bits .proc
        jsr clear
        jmp integer.to_coefficient
        .pend

; Sets N if the whole number in acc is odd. Raises ILLEGAL_QUANTITY if its last digit is not known.
test_odd .proc
        lda acc.noise
        beq +
        jmp illegal_quantity
+       lda acc.exponent
        ora acc.exponent + 1
        bne even
        jsr integer.from_coefficient
        lda integer.value
        lsr a
        ror a
        rts
even    lda #0
        rts
        .pend
