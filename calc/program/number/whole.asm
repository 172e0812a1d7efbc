; A number's whole part, and whether it has any other.

        .section variables
whole   .dstruct Number                 ; see `split_whole`
        .send

; acc = a whole number within about a half of its midpoint. It is exact, unless it is too large for that.
nearest_whole .proc
        lda acc.bound
        bne +
        bit acc.exponent + 1
        bpl done
+       jsr rough_decade
        cmp #BIAS + 19
        bcs done
        jsr drop_bound
        jsr make_plain
        jsr pair.round_nearest
        lda acc.high
        bne +
        jmp clear
+       jsr mark_exact
        jmp stay_exact_if_short
done    rts
        .pend

; whole = that nearest whole number, and acc = the rest, whose sign the flags give. A rest that is 0
; with a bound is a tie. Where the bound is too wide for one, the number is coarse: `whole` is the
; number itself, which is not exact, and the rest is an exact 0.
split_whole .proc
        .section variables
original .dstruct Number
        .send

        #store original
        jsr nearest_whole
        #store whole
        lda acc.bound
        bne is_coarse
        #subtract_from original
        jsr is_open
        bne done
        jsr is_wide
        bcc done
is_coarse
        #rush original, whole
        jsr clear
done    jmp test_sign
        .pend

; Sets Z if acc may be whole. At a tie it becomes that whole number, with a warning. A coarse number
; stays as it is.
as_whole .proc
        lda acc.bound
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
+       lda acc.bound
        beq +
        #warn causes.TAKEN_AS_WHOLE
+       #load whole
yes     lda #0
done    rts
        .pend

; The same, but raises ILLEGAL_QUANTITY unless acc is whole. A coarse one must be beyond 1E9, where no
; formula counts its units.
demand_whole .proc
        jsr as_whole
        beq +
        #raise causes.NOT_WHOLE
+       lda acc.bound
        beq as_whole.done
        jsr rough_decade
        cmp #BIAS + 9
        bcs as_whole.done
        #fall_into units_unknown
        .pend

units_unknown #raise causes.UNITS_UNKNOWN

; Clears Z if even an estimate shows that acc is not whole. Keeps acc.
has_clear_fraction .proc
        lda acc.bound
        cmp #BIAS - 32
        bcs unsure
        jsr estimate_exponent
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
; digit and is at most 2^64. Otherwise A is the cause for an error.
to_bits .proc
        jsr as_whole
        bne not_whole
        jsr rough_decade
        cmp #BIAS + 20
        bcs too_long
        lda acc.bound
        bne coarse
        jsr make_plain
        lda acc.bound
        bne too_long
        jsr integer.from_coefficient
        clc
        rts

not_whole
        lda #causes.NOT_WHOLE
        bne no
coarse  lda #causes.UNITS_UNKNOWN
        bne no
too_long
        lda #causes.TOO_MANY_BITS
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
        lda acc.bound
        beq +
        jmp units_unknown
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
