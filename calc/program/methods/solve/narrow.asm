; Narrowing in on a change of sign, or on a minimum of |F|. Either ends where F may be 0, or where
; no number is left between two points, and leaves the rest to `confirm`.

pace    = right.value                   ; the last step towards a crossing

; If F has opposite signs at `best` and `right`, finds where it changes, by Dekker's method.
;
; The secant through `best` and `left` gives the next point, if that is inside, and the step is less
; than half the last. Otherwise the interval is split, so that it shrinks whatever F is.
narrow_crossing .proc
        #do load(best.value), opposite_to(right.value)
        beq done
        #do move_point(right, left), move(beyond, pace)
crossed #do load(left.value), size_versus(best.value)
        bpl +
        #do exchange_points(left, best)
+       #do move(left.at, right.at)

next    #do load(best.at), opposite_to(right.at)
        bne bisect                      ; a secant would never reach a root at 0
        #do load(left.value), minus(best.value), store(spare)
        beq bisect
        #do load(best.at), minus(left.at), times(best.value), divide_by(spare), store(spare), double, size_versus(pace)
        bpl bisect
        #do load(spare), plus(best.at)
        jsr is_inside
        bne +
bisect  jsr split
        beq to_confirm
+       #do load(trial.at), minus(best.at), store(pace), load(trial.at)
        jsr probe
        #is_beyond trial.value
        beq done
        jsr take_trial
        beq to_confirm
        #do opposite_to(left.value)
        bne crossed
        beq next                        ; always
done    rts
        .pend

to_confirm
        jmp confirm

; left = best, and best = trial. acc and the flags are its value.
take_trial .proc
        #do move_point(best, left), move_point(trial, best)
        rts
        .pend

; Follows |F| downhill from `best`, where it is no more than at `left` and `right`, by splitting the
; wider side. That finds a root that only touches, two that lie close together, and one near the edge
; of F's domain, since `beyond` is uphill. It stops where F is level to nine digits.
narrow_dip .proc
next    #do load(left.value), plus(right.value), minus(best.value), minus(best.value), tens(9), size_versus(best.value)
        bmi narrow_crossing.done
        #do load(left.at), minus(best.at), store(spare), load(right.at), minus(best.at), size_versus(spare)
        bpl +
        jsr turn_round
+       jsr split
        beq to_confirm
        #do load(trial.at)
        jsr probe
        #do opposite_to(best.value)
        bne crossed
        #do load(best.value), size_versus(trial.value)
        bmi uphill
        bne +
        #is_beyond right.value          ; where F is level, head for the domain's edge
        bne uphill
+       jsr take_trial
        beq to_confirm
        bne next                        ; always
uphill  #do move_point(trial, right)
        jmp next

; There is now a crossing on each side of `best`. The one that the walk came to first goes first.
crossed jsr take_trial
        #do load(right.at), minus(left.at), opposite_to(walk.stride)
        bne +
        jsr turn_round
+       #do load(best.at), push, load(best.value), push, load(left.at), push, load(left.value), push
        jsr narrow_crossing
        #do pop, store(right.value), pop, store(right.at), pop, store(best.value), pop, store(best.at)
        jmp narrow_crossing

turn_round
        #do exchange_points(left, right)
        rts
        .pend

; As `is_inside`, for a point that splits `best` to `right` well at any scale: 0 if that lies between,
; and otherwise their geometric mean. Towards 0 itself, each split is a decade bolder than the last.
split   .proc
        #do load(best.at), times(right.at)
        bmi at_zero
        beq towards_zero
        #do square_root
        lda best.at.high + 1
        jsr number.change_sign_if
        jmp is_inside

towards_zero
        #do load(best.at), plus(right.at)
        dec shrinking
        lda shrinking
        jsr number.times_ten_to
        #do keep_in_range
        bne is_inside
at_zero #do zero
        #fall_into is_inside
        .pend

; trial.at = the midpoint of acc. Clears Z if that lies strictly between `best` and `right`.
is_inside .proc
        #do midpoint, store(trial.at), versus(best.at), store(spare), load(trial.at), versus(right.at), opposite_to(spare)
        rts
        .pend
