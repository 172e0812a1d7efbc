; Whether a panel is good enough.

SHORT_DIGITS    = 11
LONG_DIGITS     = 16
LEAST_DIGITS    = 4
EASY_PANELS     = 80
MOST_PANELS     = EASY_PANELS + 16 * (SHORT_DIGITS - LEAST_DIGITS + 1)

; Sets N if the error is small enough beside `span`, the largest area so far.
; It must also be less than before the panel was cut, which at a pole it never is. Cutting does not
; reduce rounding error, so the test is looser where the null rules show little else, and a wide
; panel then passes. A very narrow one gets no such allowance: its rounding is that of x beside a
; pole.
judge   .proc
        #do load(even)
        jsr number.count_known
        bmi noisy
        cmp #2
        bcs clean
noisy   #do load(one), twos(-3), versus(radius)
        bmi done
        #do load(radius), tens(9), versus(low)
        bmi clean
        jsr has_improved
        lda #LEAST_DIGITS
        bcc within
        lda #LEAST_DIGITS / 2
        bne within                      ; always

clean   jsr has_improved
        lda #0
        bcc done
        jsr wanted_digits
within  pha
        #do load(error)
        pla
        jsr number.times_ten_to
        #do versus(span)
        bne done
        lda #-1
done    rts
        .pend

; A = how many digits the integral must have. A hard one needs one fewer for every 16 panels after
; the easy ones.
wanted_digits .proc
        lda panels
        .rept 4
        lsr a
        .next
        eor #$ff
        sec
        adc #SHORT_DIGITS + EASY_PANELS / 16
        cmp #SHORT_DIGITS + 1
        bcc done
        lda #SHORT_DIGITS
        ldx utility.display_length
        beq done
        lda #LONG_DIGITS
done    rts
        .pend

; Sets the carry if the error is clearly below the parent's.
has_improved .proc
        #do load(error), twos(-4), plus(error), versus(parent_error)
        asl a
        rts
        .pend

; A blank panel, in which no sample differs from 0, says nothing of where the area lies. Until some has
; been found, such panels are halved a few times. After an underflow they are halved more often, and
; at the end far more. Sets N if this one need not be.
judge_blank .proc
        lda largest.high
        bne enough
        #do load(radius), tens(1), halve
        ldx has_underflowed
        beq compare
        #do twos(2)
        ldx low.high
        bne compare
        #do tens(4)
compare #do versus(one)
        rts
enough  lda #-1
        rts
        .pend
