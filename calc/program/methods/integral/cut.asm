; Where to cut a panel that is not good enough: at a jump if one is found, and otherwise in the middle.
;
; Halving would take 50 runs of F for each bit of a jump's place, and bisection takes one. It follows
; the half over which F rises or falls more, and gives up when that rise dwindles, as on a smooth curve,
; or grows, as at a pole. A cut in the wrong place does no harm, as both parts are measured afresh.

BISECTIONS      = 42

below           = even                  ; places in the panel, from 0 to 2, on each side of the cut
above           = odd
below_value     = area                  ; the integrand there
above_value     = error
first_rise      = sibling.low
between         = sibling.radius
between_value   = sibling.error

; Makes the panel its own upper part, and `sibling` the lower.
cut     .proc
        lda low.high                    ; the end's panel must keep to t = 1, where the map changes
        beq halves
        jsr find_jump
        bcc parts
halves  #do move(one, below), store(above)
parts   #do move(low, sibling.low), load(radius), times(below), halve, store(sibling.radius)
        #do load(radius), times(above), store(spare), plus(low), store(low)
        #do load(spare), halve, negate, plus(radius), store(radius)
        rts
        .pend

; Clears the carry if a jump lies between `below` and `above`. The total's bound then covers that sliver.
find_jump .proc
        jsr map_panel
        lda #BISECTIONS
        sta bisections
        #do zero, store(below)
        jsr sample_inside
        bcs none
        #do store(below_value), load(one), double, store(above)
        jsr sample_inside
        bcs none
        #do store(above_value), minus(below_value), store(first_rise)

next    #do load(below), plus(above), halve, store(between)
        jsr sample_inside
        bcs none
        #do store(between_value), minus(below_value), store(spare), load(above_value), minus(between_value), size_versus(spare)
        bmi +
        #do move(between, below), move(between_value, below_value)
        jmp ++
+       #do move(between, above), move(between_value, above_value)
+       #do load(above_value), minus(below_value), twos(-2), store(spare), size_versus(first_rise)
        bpl none
        #do load(spare), twos(6), size_versus(first_rise)
        bmi none
        dec bisections
        bne next

        #do load(below_value), collapse, widen_by(above_value), times(span), twos(3 - BISECTIONS), plus(total), store(total)
        inc panels
        clc
        rts
none    sec
        rts
        .pend

; As `sample_place`, and sets the carry if F has no value there.
sample_inside .proc
        ldx #0
        stx failures
        stx has_overflowed
        inx
        stx node
        jsr sample_place
        lda failures
        ora has_overflowed
        cmp #1
        rts
        .pend
