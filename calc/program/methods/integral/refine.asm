; Cutting panels in two until each is good enough.
;
; Panels that wait to be cut are on the stack of values, with the worse of two parts on top. That leads
; to a peak first, and its area then sets the tolerance for the tails.

FREE_SLOTS      = 32                    ; of that stack, which are left for F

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
