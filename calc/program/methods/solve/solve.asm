; solve(F), solve(F; guess) and solve(F; a; b).
;
; search.asm walks along x, and hands each change of sign and each dip of |F| to narrow.asm. That
; closes in on a point, and confirm.asm decides whether the point is a root, and gives it its bound.

Point   .struct
at              .dstruct Number
value           .dstruct Number         ; of F: `beyond` for none, and 0 with a bound for a tie
        .ends

Walk    .struct
old             .dstruct Point          ; the last two points
new             .dstruct Point
stride          .dstruct Number         ; from one to the next in a range, and from the origin otherwise
        .ends

        .virtual formulas.scratch
origin          .dstruct Number         ; the guess, or the range's lower end
limit           .dstruct Number         ; its upper end
first_stride    = limit                 ; from a guess
root            .dstruct Number
trial           .dstruct Point
left            .dstruct Point          ; what narrow.asm works on
best            .dstruct Point
right           .dstruct Point
walk            .dstruct Walk
other_walk      .dstruct Walk           ; on the other side of a guess
roots           .byte ?                 ; how many this walk has found
count           .byte ?                 ; of its strides
shrinking       .byte ?                 ; see `split`
tries           = shrinking             ; see `confirm`
is_second_pass  .byte ?
prefers_positive .byte ?
saw_more        = prefers_positive      ; in a range
seeks_turn      .byte ?
has_underflowed .byte ?                 ; not 0 if F underflowed at the trial point
        .endv

move_point      .sfunction _from, _to, move(_from.at, _to.at) .. move(_from.value, _to.value)
exchange_points .sfunction _p, _q, exchange(_p.at, _q.at) .. exchange(_p.value, _q.value)

run     .proc
        jsr clear_frame
        lda formulas.operand_count
        lsr a
        beq no_guess
        lda #1
        jsr formulas.run_operand
        #do store(origin)
        lda formulas.operand_count
        cmp #3
        bne +
        lda #2
        jsr formulas.run_operand
        #do store(limit)
        jmp between_ends

+       #do midpoint, store(origin), magnitude, twos(-7), store(first_stride)
        bne +
no_guess
        inc prefers_positive
        #do load(one), twos(-3), store(first_stride)
+       jmp around_origin
        .pend

; For another method's frame, which these two overwrite: acc = the root, or the turning point, of the
; chosen operand that is nearest to acc. They start with strides of `other`. They raise NO ROOT FOUND.
nearest_root .proc
        jsr clear_frame
start   #do store(origin), swap, store(first_stride)
        jmp around_origin
        .pend

; A change of sign of F(x + h) - F(x - h) puts a turning point within h.
nearest_turn .proc
        jsr clear_frame
        inc seeks_turn
        jsr nearest_root.start
        #do half_difference, take(root), swap, widen
        jmp finish
        .pend

half_difference = load(first_stride) .. tens(-7)

; trial = the point at the midpoint of acc. The flags give its value's sign.
probe   .proc
        #do midpoint
        #fall_into probe_ball
        .pend

; The same for acc with its error bound. An underflow counts as no value rather than as a tie, since
; it hides the sign.
probe_ball .proc
        #do store(trial.at)
        lda #0
        sta has_underflowed
        lda seeks_turn
        beq +
        jsr sample_difference
        jmp ++
+       jsr sample
+       bcs no_value
        lda acc.high
        beq +
        #do midpoint, store(trial.value)
        rts
+       jsr is_underflow
        bne done
        inc has_underflowed
no_value
        #do load(beyond)
done    #do store(trial.value)
        rts
        .pend

; acc = F(x + h) - F(x - h) at the trial point. Sets the carry unless F has a value all the way between.
sample_difference .proc
        #do half_difference, take(trial.at), swap, widen
        jsr sample
        bcs done
        #do half_difference, negate, plus(trial.at)
        jsr sample
        bcs done
        #do store(trial.value), half_difference, plus(trial.at)
        jsr sample
        bcs done
        #do minus(trial.value)
        clc
done    rts
        .pend

        .include "search.asm"
        .include "narrow.asm"
        .include "confirm.asm"
