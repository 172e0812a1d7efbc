; Recognizing a number as a fraction.

        .section fraction_variables
numerator       .dstruct Number
denominator     .dstruct Number
        .send

; Finds right's numerator and its denominator, from 2 up to a million. Sets the carry if it has none.
;
; Euclid's steps on 1 and the part after the point lead through the best denominators, and the last
; that is small enough is tried. Fractions with denominators up to q lie about 3 / q^2 apart, so one is
; within a bound r by chance about r q^2 of the time. That must be below 1 in 4,096.
find_fraction .proc
LIKELIEST = BIAS - 11
        .section fraction_variables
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
+       jsr ignore_bounds
        jsr make_plain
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

try     jsr follow_bounds
        #load denominator
        jsr drop_sign
        #store denominator
        #times right
        lda acc.bound
        beq is_whole
        lda right.bound                 ; an exact number that is a fraction has an exact product
        beq none_after_all
        #store numerator
        jsr to_radius
        #times denominator
        jsr estimate_exponent
        cmp #LIKELIEST
        bcs done
        #load numerator
is_whole
        jsr as_whole
        bne none_after_all
        #store numerator
        clc
done    rts
none_after_all
        sec
        rts

million #float5 1e6
        .pend
