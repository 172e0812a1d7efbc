; One panel's area, and an estimate of its error.
;
; Above t = 1, x = origin + unit t. Below, x = origin + unit t^4, which makes 1/sqrt(x) at the end a
; smooth function of t, and other singular ends milder. Towards infinity, x = origin + unit / t^4.
; The integrand of such a curved panel is taken as 0 at t = 0.
;
; The estimate comes from two null rules, which give 0 for every polynomial of degree 22: the
; alternating sums of the samples, and of the samples times their nodes. They are 24 times the two
; highest Chebyshev coefficients, or near that. A corner can make one vanish, but not both, and since
; the panel's ends are nodes, no jump can lie beyond the last one. For a jump, a corner or a logarithm
; anywhere in the panel, their sum times the width is more than the true error.

; Sets `area` and `error`, and leaves the null rules' sum in `even`.
measure .proc
        #do zero, store(area), store(even), store(odd)
        lda #0
        sta node
        sta failures
        sta has_overflowed
        jsr map_panel

next    jsr load_node
        #do plus(one), midpoint
        jsr sample_place
        jsr add_sample
        inc node
        lda node
        cmp #ORDER + 1
        bne next

        bit is_curved
        bpl +
        #do load(span), twos(2), store(span)
+       #do load(area), times(span), store(area)
        #do load(odd), magnitude, store(odd), load(even), magnitude, plus(odd), store(even), times(span), double
        ldx has_overflowed
        beq +
        #do tens(20)
+       #do its_reach, store(error)
        rts
        .pend

; The place p in the panel, from 0 to 2, is at start + p span. That is t if the panel is curved, or else x.
map_panel .proc
        #do move(low, start), move(radius, span), plus(low), minus(one)
        sta is_curved
        bmi +
        #do load(low), times(unit), plus(origin), store(start), load(span), times(unit), store(span)
+       rts
        .pend

add_sample .proc
        #do store(stretch)
        jsr load_weight
        #do times(stretch), plus(area), store(area), load(stretch)
        jsr is_end_node
        bne +
        #do halve, store(stretch)
+       #do minus(even), store(even)
        jsr load_node
        #do times(stretch), minus(odd), store(odd)
        rts
        .pend

; Sets Z at either end of the panel.
is_end_node .proc
        lda node
        beq +
        cmp #ORDER
+       rts
        .pend

; acc = the integrand at the place acc, but for the factors that all of the panel shares.
sample_place .proc
        #do times(span), plus(start)
        bit is_curved
        bpl sample_at
        ldx acc.high
        beq nothing
        #do store(stretch), square, square, store(spare), load(unit)
        ldx is_far
        beq +
        #do divide_by(spare)
        jmp ++
+       #do times(spare)
+       #do store(spare), divide_by(stretch), store(stretch), load(spare), plus(origin)
        jsr sample_at
        #do times(stretch)
        rts
nothing jmp number.clear
        .pend

; acc = F(acc).
;
; One point has no area, so an error at an end, or a lone one inside, counts as 0, and the panel is cut
; if that matters. An overflow, as of exp(x) in x / (exp(x) - 1), counts as an underflow. It makes the
; panel's error 1E20 times larger, which passes only if F has died away before.
sample_at .proc
        jsr sample
        bcs +
        jsr is_underflow
        beq faded
        rts
+       lda causes.error_of,x
        cmp #causes.TOO_BIG
        bne failed
        sta has_overflowed
        jsr number.clear
faded   lda #1
        sta has_underflowed
        rts

failed  jsr is_end_node
        beq ignore
        lda failures
        bne +
        inc failures
ignore  jmp number.clear

; In a narrow panel, the error is put down to a nearby pole rather than to F.
+       txa
        pha
        #do load(radius), tens(1), versus(one)
        bpl +
        jmp add_half.give_up
+       pla
        jmp errors.raise_cause
        .pend
