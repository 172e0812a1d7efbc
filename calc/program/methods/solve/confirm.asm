; Whether the point `best` is a root, and how far the true root may be from it.
;
; An exact 0 needs no more. Otherwise F must be farther from 0 at a small margin on each side than it
; can be at the point, which rules out a pole, and a curve that only fades into rounding. And F's bound
; over the whole interval must hold 0, which rules out a jump and a hole. That interval is the result.

WIDENINGS       = 24                    ; fourfold, from 1E-17 of the root to about 1E-3

margin          = left.at
level           = left.value            ; the most that |F| can be at a tie, or else 1.5 |F|
first_margin    = right.at
first_value     = right.value           ; F at that

confirm .proc
        #do load(best.value), magnitude, halve, midpoint, store(spare), load(best.value), its_reach, plus(spare), store(level)
        beq to_count
        jsr least_margin
        jsr find_margin
        bcc refuse
        #do move(margin, first_margin), move(trial.value, first_value)
        jsr least_margin
        #do negate
        jsr find_margin
        bcc refuse
        #do load(first_value), opposite_to(trial.value), store(first_value)

        #do load(margin), minus(first_margin), halve, store(margin)
        #do plus(first_margin), plus(best.at), widen_by(margin), store(best.at)
        jsr probe_ball
        beq enclosed
refuse  rts

; The nearest short decimal may be the root exactly.
enclosed
        #do load(margin), tens(2), power_of_ten, store(spare), load(best.at), divide_by(spare), nearest_whole
        jsr number.strip_tens
        #do times(spare)
        jsr probe
        #do its_reach
        bne +
        #do move(trial.at, best.at)
to_count
        jmp count_root

; Far from the user's guess, x is so coarsely rounded that any near miss of a periodic F may reach
; 0.
+       lda first_value.high
        bne count_root
        #do load(origin), magnitude, store(spare), load(limit), magnitude, plus(spare), tens(9), size_versus(best.at)
        bmi refuse
        #fall_into count_root
        .pend

; Keeps `best` as the root if it is the first, and otherwise counts it if it is another.
count_root .proc
        lda roots
        bne +
        #do move(best.at, root)
        inc roots
        rts
+       #do load(best.at), minus(root)
        beq +
        inc roots
+       rts
        .pend

least_margin .proc
        #do load(best.at)
        bne +
        #do load(walk.stride)
+       #do tens(-17)
        rts
        .pend

; Sets the carry, with the trial point at about the least margin from acc up at which F is clear of the
; level. Only a tie lets the margin grow. Without one, F must rise at once.
find_margin .proc
        jsr is_clear
        bcs done
        lda best.value.high
        bne done
        lda #WIDENINGS
        sta tries
-       dec tries
        beq done
        #do load(margin), twos(2)
        jsr is_clear
        bcc -
        #do load(margin), halve
        jsr is_clear
        bcs done
        #do load(margin), double
        #fall_into is_clear
done    = is_clear.done
        .pend

; margin = acc. Sets the carry if |F| is above the level there, or F has no value.
is_clear .proc
        #do store(margin), plus(best.at)
        jsr probe
        #do size_versus(level)
        clc
        beq done
        bmi done
        lda #0
        cmp has_underflowed
done    rts
        .pend
