; Whole powers that keep their base and exponent, so that their remainders can be exact.
;
; That is for a power of whole numbers below 2^32 which came out rounded. Within the range its exponent
; is below 2^12, and takes the last bits of the bound, whose sign is then set. The base is that root of
; the midpoint. Beyond the range there is no midpoint, and both take its place.

OVERSIZE_BASE           = Number.high + 2
OVERSIZE_EXPONENT       = OVERSIZE_BASE + 4

; Marks acc as left ^ right, if it is such a power.
mark_whole_power .proc
        .section power_variables
value   .dstruct Number
        .send

        lda left.bound
        ora right.bound
        bne unmarked
        bit right.high + 1
        bmi unmarked
        jsr is_near_the_top
        bpl +
        lda acc.bound
        bne +
unmarked
        rts
+       #store value
        #load left
        jsr to_32_bits
        bne restore
        #copy integer.value, modular.base, 4
        #load right
        jsr to_32_bits
        bne restore
        #copy integer.value, modular.exponent, 4

        #load value
        jsr is_near_the_top
        bmi in_range
        jsr drop_sign
        #compare beyond_range
        php
        #load value
        plp
        bpl oversize
in_range
        lda acc.bound
        beq done
        lda modular.exponent
        sta acc.bound + 3
        lda acc.bound + 2               ; the bits above are rounded up
        and #$f0
        ora modular.exponent + 1
        clc
        adc #$10
        sta acc.bound + 2
        lda acc.bound + 1
        ora #$80
        adc #0
        ora #$80
        sta acc.bound + 1
        bcc done
        inc acc.bound
done    rts
restore #load value
        rts

oversize
        lda acc.high + 1
        pha
        #load one
        pla
        jsr change_sign_if
        #copy modular.base, acc + OVERSIZE_BASE, 4
        #copy modular.exponent, acc + OVERSIZE_EXPONENT, 4
        lda #OVERSIZE
        jmp set_bound

is_near_the_top                         ; clears N if so
        jsr find_decade
        cpx #<990
        sbc #>990
        rts

; integer.value = |acc|, and sets Z, if that is a whole number below 2^32.
to_32_bits
        jsr to_bits
        lda #0
        rol a
        .for index in range(4, integer.LENGTH)
        ora integer.value + index
        .next
        rts
        .pend

; Sets the carry if left is such a power.
is_whole_power .proc
        lda left.bound
        cmp #OVERSIZE
        bcs +
        lda left.bound + 1
        asl a
+       rts
        .pend

; modular.base and modular.exponent = those of left, which must be one.
recall_whole_power .proc
        lda #0
        ldx #modular.exponent + size(modular.exponent) - modular.base - 1
-       sta modular.base,x
        dex
        bpl -
        lda left.bound
        cmp #OVERSIZE
        bne +
        #copy left + OVERSIZE_BASE, modular.base, 4
        #copy left + OVERSIZE_EXPONENT, modular.exponent, 4
        rts

+       ldy left.bound + 3
        sty modular.exponent
        lda left.bound + 2
        and #$0f
        sta modular.exponent + 1
        jsr from_int16
        #store given
        ldy left.exponent               ; the ROM's own functions are enough for a base below 2^18
        lda left.exponent + 1
        jsr rom.load_int16
        #rom.times ln_ten.high
        #rom.store spare
        #rom.load left.high
        lsr FAC_SIGN
        jsr rom.logarithm
        #rom.plus spare
        #rom.store spare
        #rom.load given.high
        #rom.divide_into spare
        #basic_call EXP
        jsr from_float
        lda acc.high
        cmp #BIAS + 19
        bcc +

        jsr ignore_bounds
        #load left
        jsr drop_sign
        jsr ln
        #divide_by given
        jsr e_to_the
        jsr follow_bounds
+       jsr nearest_whole
        jsr to_bits
        #copy integer.value, modular.base, 4
        rts
        .pend
