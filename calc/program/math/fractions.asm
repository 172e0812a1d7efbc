; The fraction that a number is.

        .section variables
numerator       .dstruct Number
denominator     .dstruct Number
        .send

; Finds right's numerator and its denominator, from 2 up to a million. Sets the carry if it has none.
;
; Euclid's steps on 1 and the part after the point lead through the best denominators, and the last
; that is small enough is tried. The digits of the two together must not reach the noise, or nearly
; any number would pass.
find_fraction .proc
MOST_BITS = 52
        .section variables
larger          .dstruct Number
smaller         .dstruct Number
quotient        .dstruct Number
earlier         .fill FLOAT_SIZE        ; the denominator before this one
latest          .fill FLOAT_SIZE
        .send

        #load right
        jsr split_whole
        beq none
        jsr rough_decade
        cmp #BIAS - 7
        bcs +
none    sec
        rts
+       jsr make_plain
        #copy one, larger
        #copy one, denominator
        lda #0
        sta earlier

next    #store smaller
        #rom.load smaller.high
        #rom.divide_into larger.high
        #basic_call ROUND
        jsr rom.round_nearest
        #rom.negate
        jsr from_float
        #store quotient
        #rom.times denominator.high
        #rom.plus earlier
        #rom.store latest
        #basic_call ABS
        #basic_call COMPARE, million
        cmp #1
        beq try
        #copy denominator.high, earlier, FLOAT_SIZE
        #copy latest, denominator.high, FLOAT_SIZE
        #times smaller
        #plus larger
        #copy smaller, larger
        jsr rough_decade
        cmp #BIAS - 12
        bcc try
        jmp next

try     #load denominator
        jsr drop_sign
        #store denominator
        #times right
        lda right.noise
        bne rounded
        lda acc.noise
        beq is_whole
rounded clc
        adc denominator.high
        bcs done
        sbc #BIAS - 1                   ; the carry is clear
        pha
        jsr estimate
        pla
        clc
        adc FAC_EXPONENT
        bcs done
        cmp #BIAS + MOST_BITS + 1
        bcs done
is_whole
        jsr as_whole
        sec
        bne done
        #store numerator
        clc
done    rts

million #float5 1e6
        .pend
