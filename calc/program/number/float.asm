; Between a number and a single float.

; acc = the signed number in A (high) and Y.
from_int16 .proc
        jsr rom.load_int16
        #fall_into from_float
        .pend

; acc = FAC, rounded to a float. It is exact if that is whole, and short enough.
from_float .proc
        jsr clear
        lda FAC_EXPONENT
        beq done
        #rom.store acc.high
        jsr rom.is_whole
        beq +
        jmp mark_rounded
+       jmp stay_exact_if_short
done    rts
        .pend

; Sets Z if acc is a single float as it stands.
is_one_float .proc
        lda acc.low
        ora acc.exponent
        ora acc.exponent + 1
        rts
        .pend

; FAC = the float nearest to acc, which is lost. Raises OVERFLOW.
;
; A power of two keeps the pair away from the ends of the range until it has been rounded.
to_float .proc
        .section variables
offset  .char ?
        .send

        jsr is_one_float
        beq load_high
        jsr rough_decade
        cmp #BIAS + 39
        bcc +
        jmp overflow
+       cmp #BIAS - 41
        bcs +
        jsr clear
        jmp load_high

+       cmp #BIAS
        lda #-8
        bcs +
        lda #56
+       sta offset
        jsr pair.shift
        lda acc.exponent
        jsr rescale
        jsr load_high
        #rom.plus acc.low
        #rom.store acc.high
        lda #0
        sta acc.low
        sec
        sbc offset
        jsr pair.shift
load_high
        #rom.load acc.high
        rts
        .pend

; FAC = acc to about 30 bits, but 0 below about 1E-30 and no more than about 1E30. Keeps acc.
estimate .proc
        jsr to_float.load_high
        lda acc.exponent
        ora acc.exponent + 1
        beq done
        jsr rough_decade
        cmp #BIAS + 30
        bcs too_large
        cmp #BIAS - 30
        bcc too_small
        lda acc.exponent
-       jsr choose_step
        pha
        #rom.times pair.factor.high
        pla
        bne -
done    rts

too_small
        lda #0
        beq +
too_large
        lda #BIAS + 100
+       sta FAC_EXPONENT
        rts
        .pend

; The same, and A and the flags = FAC's exponent.
estimate_exponent .proc
        jsr estimate
        lda FAC_EXPONENT
        rts
        .pend
