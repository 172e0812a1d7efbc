; deriv(F; a): Richardson's extrapolation of difference quotients, on each side of a separately.
; The step h starts tiny and grows tenfold from row to row, so that no fast oscillation or narrow
; feature is mistaken for a slope. Each row's quotient and the three before give an estimate that is
; free of the terms in h, h^2 and h^3. Its rounding error falls tenfold a row, and its truncation
; error grows ten thousandfold. So the change to the next estimate, with that change's own bound,
; covers both. The best is the last before the estimates differ by more than their bounds.

ORDERS          = 3                     ; of h, that extrapolation removes
PATIENCE        = 8                     ; rows, for a change to grow a thousandfold

        .virtual formulas.scratch
place           .dstruct Number         ; a
height          .dstruct Number         ; F(a)
step            .dstruct Number         ; h
row             .brept ORDERS          ; the last quotient, and its extrapolations so far
entry           .dstruct Number
                .next
estimate        .dstruct Number         ; the last row's
candidate       .dstruct Number         ; the one before
change          .dstruct Number         ; between those two
best            .dstruct Number
error           .dstruct Number         ; its bound
from_right      .dstruct Number
rows_to_fill    .byte ?
rows_to_watch   .byte ?
has_agreed      .byte ?                 ; not 0 once two estimates have agreed
has_tied        .byte ?
        .endv

run     .proc
        jsr clear_frame
        lda #1
        jsr formulas.run_operand
        #do store(place)
        jsr formulas.evaluate
        #do store(height)

        jsr first_step
        jsr from_one_side
        #do move(best, from_right)
        jsr first_step
        #do negate
        jsr from_one_side

        #do load(best), minus(from_right)
        bne corner
        #do load(from_right), its_bound, versus(error)
        bpl +
        #do move(from_right, best)
+       #do load(best)
        #number.on number.inline.divide_by_it, excess
        jmp finish

corner  #raise causes.SIDES_DIFFER
        .pend

; acc = a step that changes about the 13th digit of a, and is far larger than a's error bound.
first_step .proc
        #do load(place), its_bound, tens(3), store(spare), load(place), magnitude, tens(-12), plus(spare)
        bne +
        #do load(one), tens(-30)
+       #do power_of_ten
        rts
        .pend

; best = the slope on one side, from the first step acc.
from_one_side .proc
        #do store(step), move(beyond, error)
        lda #0
        sta has_agreed

; A warning here means a tie: the step was too small for F to notice, as in floor(1 + 1E-30).
refill  lda #ORDERS + 1
        sta rows_to_fill
-       jsr add_row
        bcs no_slope
        lda has_tied
        beq +
        jsr is_step_short
        bpl refill
        bmi no_slope                    ; always
+       dec rows_to_fill
        bne -

next    jsr add_row
        bcs at_edge
        lda change.high
        bne judge_disagreement
        lda #1
        sta has_agreed
        jsr keep_if_tighter
        bpl done
        lda best.high
        bne next
        jsr is_step_short               ; longer ones would only hide a slight slope for good
        bpl next
done    rts

at_edge lda has_agreed
        bne done
no_slope
        #raise causes.NO_SLOPE
        .pend

; Sets N unless the step is at most |a| + 1.
is_step_short .proc
        #do load(place), magnitude, plus(one), size_versus(step)
        rts
        .pend

; Decides why two estimates differ. If it is truncation, the changes grow with the step, and those
; for all the smaller steps add up to less than this one. If the quotients have no limit, they do
; not grow. The check is skipped if earlier estimates have agreed to six digits.
judge_disagreement .proc
        lda #PATIENCE
        sta rows_to_watch
        lda has_agreed
        bne +
        jsr keep_if_tighter
        jmp watch
+       #do load(error), tens(6), size_versus(best)
        bmi done

watch   #do load(error), tens(3), size_versus(change)
        bmi done
        jsr add_row
        bcs from_one_side.no_slope
        dec rows_to_watch
        bne watch
        beq from_one_side.no_slope
done    rts
        .pend

; best = the candidate with the change as its error, and sets N, if that is less than best's.
keep_if_tighter .proc
        #do load(candidate), widen_by(change), store(candidate), its_bound, store(spare), versus(error)
        bpl +
        #do move(candidate, best), move(spare, error)
        lda #-1
+       rts
        .pend

; For each order, acc takes the entry's place, and becomes 10^order entry - acc. That cancels the term
; of this order, and leaves the slope 10^order - 1 times too large: `excess` is the product of those.
EXTRAPOLATE := []
EXCESS      := 1
        .for _order in range(1, ORDERS + 1)
_entry      := row[_order - 1].entry
EXTRAPOLATE ..= take(_entry) .. store(_entry) .. swap .. tens(_order) .. minus(_entry)
EXCESS      *= 10 ** _order - 1
        .next

NOTE_CHANGE = take(estimate) .. store(estimate) .. swap .. store(candidate) .. minus(estimate) .. store(change)

        .with number
excess  #exact EXCESS
        .endwith

; Takes the quotient for the step, and makes the step longer. Sets the carry if F has no value there.
add_row .proc
        #do load(place), plus(step)
        jsr sample
        sta has_tied
        bcs done
        #do minus(height), divide_by(step), EXTRAPOLATE, NOTE_CHANGE, load(step), tens(1), store(step)
        clc
done    rts
        .pend
