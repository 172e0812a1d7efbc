; Halving panels until each is good enough.
;
; Panels that wait to be halved are on the stack of values, with the worse of two halves on top. That
; leads to a peak first, and its area then sets the tolerance for the tails.
;
; A hard integral gives up a digit of tolerance for every 16 panels after the first EASY_PANELS.

SHORT_DIGITS    = 11
LONG_DIGITS     = 16
LEAST_DIGITS    = 4
EASY_PANELS     = 80
MOST_PANELS     = EASY_PANELS + 16 * (SHORT_DIGITS - LEAST_DIGITS + 1)
FREE_SLOTS      = 32                    ; of the stack of values, which are left for F

; Adds the integral from t = 0 to 2 acc.
add_half .proc
        #do store(radius), zero, store(low), move(beyond, parent_error)
        jsr consider
        jsr postpone
next    lda formulas.values.top
        cmp formulas.base
        beq postpone.done
        #do pop, store(parent_error), pop, store(low), pop, store(radius), tens(15), versus(low)
        bmi give_up
        lda panels
        cmp #MOST_PANELS
        bcs give_up
        lda formulas.values.top
        adc #FREE_SLOTS
        cmp formulas.values.locals
        bcs give_up

        jsr cut
        jsr consider
        jsr change_places
        jsr consider
        #do load(error), versus(sibling.error)
        bmi +
        jsr change_places
+       jsr postpone
        jsr change_places
        jsr postpone
        jmp next

give_up #raise causes.UNSETTLED

change_places
        #do exchange(low, sibling.low), exchange(radius, sibling.radius), exchange(error, sibling.error)
        rts
        .pend

postpone .proc
        lda error.high
        beq done
        #do load(radius), push, load(low), push, load(error), push
done    rts
        .pend

; Measures the panel, and adds it to the total if it is good enough.
consider .proc
        jsr measure
        lda area.high
        ora even.high
        bne +
        jsr judge_blank
        bmi accept
        #do load(one), divide_by(beyond), store(error)
        rts
+       inc panels
        #do load(area), magnitude, store(span), versus(largest)
        bpl +
        #do move(largest, span)
+       jsr judge
        bpl done
        #do move(span, largest)
accept  #do load(area), widen_by(error), plus(total), store(total), zero, store(error)
done    rts
        .pend

; Sets N if the error is small enough beside `span`, the largest area so far.
;
; It must also be less than before the panel was halved, which at a pole it never is. Halving does not
; cure rounding, so less is asked where the null rules show little else, unless the panel is so narrow
; that the rounding is x's own, beside a pole.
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
        lsr a
        bne within                      ; always

clean   jsr has_improved
        lda #0
        bcc done
        lda panels
        .rept 4
        lsr a
        .next
        eor #$ff
        sec
        adc #SHORT_DIGITS + EASY_PANELS / 16
        cmp #SHORT_DIGITS + 1
        bcc within
        lda #SHORT_DIGITS
        ldx utility.display_length
        beq within
        lda #LONG_DIGITS

within  pha
        #do load(error)
        pla
        jsr number.times_ten_to
        #do versus(span)
        bne done
        lda #-1
done    rts
        .pend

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
