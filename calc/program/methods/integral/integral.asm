; integral(F; a; b): adaptive Clenshaw-Curtis quadrature.
;
; The range is cut at 0, where formulas most often have a peak or a hole. A piece that one panel cannot
; do is worked as two halves, each in a variable t that is 0 at its outer end, so that no digits are
; lost near either end. panel.asm says how t maps to x.

Panel   .struct
low             .dstruct Number         ; it goes from t = low to low + 2 radius
radius          .dstruct Number
error           .dstruct Number         ; exact 0 once its area is part of the total
        .ends

        .virtual formulas.scratch
origin          .dstruct Number         ; the end at which t is 0
limit           .dstruct Number         ; the piece's other end
second_limit    .dstruct Number         ; of a range that holds 0
unit            .dstruct Number         ; x - origin, at t = 1
total           .dstruct Number
largest         .dstruct Number         ; the size of the largest part of it

panel           .dstruct Panel          ; the current one
low             = panel.low
radius          = panel.radius
error           = panel.error
area            .dstruct Number
parent_error    .dstruct Number
sibling         .dstruct Panel

start           .dstruct Number         ; panel.asm has these
span            .dstruct Number
stretch         .dstruct Number
even            .dstruct Number
odd             .dstruct Number

is_far          .byte ?                 ; not 0 if t = 0 is at infinity
panels          .byte ?                 ; the count so far, without blank ones
node            .byte ?
is_curved       .byte ?                 ; negative if the panel is
failures        .byte ?
has_overflowed  .byte ?
has_underflowed .byte ?                 ; in any panel
bisections      .byte ?
        .endv

run     .proc
        jsr clear_frame
        lda #1
        jsr load_end
        #do store(origin)
        lda #2
        jsr load_end
        #do store(limit), times(origin)
        bmi around_zero
        #do load(limit), size_versus(origin)
        bmi backwards
        jsr add_piece
        jmp conclude

around_zero
        #do move(origin, second_limit), zero, store(origin)
        jsr add_piece
        #do move(second_limit, origin), zero, store(limit)
backwards
        #do exchange(origin, limit), load(total), negate, store(total)
        jsr add_piece
        #do load(total), negate, store(total)

conclude
        lda largest.high
        bne +
        lda has_underflowed
        beq +
        #raise causes.ALL_OUT_OF_RANGE
+       #do load(total)
        jmp finish
        .pend

; acc = the operand numbered A, with `beyond` for infinity.
load_end .proc
        pha
        jsr formulas.test_infinite
        bne +
        pla
        jmp formulas.run_operand
+       pha
        #do load(beyond)
        pla
        jsr number.change_sign_if
        pla
        rts
        .pend

; Adds the integral from the origin to the limit, which is no nearer to 0.
add_piece .proc
        #do load(limit), minus(origin), twos(-2), store(unit), its_reach
        beq done
        #is_beyond limit
        beq endless

        #do zero, store(low), load(one), double, store(radius), move(beyond, parent_error)
        jsr consider
        lda error.high
        beq done
        jsr inwards
        #do exchange(origin, limit)
inwards #do load(one)
        jsr add_half
        #do load(unit), negate, store(unit), load(total), negate, store(total)
done    rts

endless jsr choose_unit
        jsr +
        inc is_far
        jsr +
        dec is_far
        rts
+       #do load(one), halve
        jmp add_half
        .pend

; For an endless range: of the distances 1E-32, 1E-30... 1E32, the one with the most area around it, as
; |F| times the distance shows. That is 1 if none shows any. The distances are rounded numbers, as the
; nodes will be, and count only where F keeps six digits.
choose_unit .proc
        lda #33
        sta node
        #do load(limit), divide_by(beyond), twos(0), store(unit), tens(-32), store(stretch), zero, store(area)
-       #do load(stretch), plus(origin)
        jsr sample
        bcs +
        jsr number.count_known
        sec
        sbc #6
        bmi +
        #do times(stretch), store(span), take(area), swap, less_size
        bpl +
        #do move(span, area), move(stretch, unit)
+       #do load(stretch), tens(2), store(stretch)
        dec node
        bne -
        rts
        .pend

        .include "refine.asm"
        .include "judge.asm"
        .include "cut.asm"
        .include "panel.asm"
        .include "rule.asm"
