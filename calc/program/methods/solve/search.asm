; Scanning along x for roots. If a pass finds none, a second follows with shorter strides.

MOST_RUNS       = 4864                  ; of F, after which a walk stops
CELLS           = [16, 250]             ; of a range, in each pass
DOUBLINGS       = 64                    ; strides, on the two sides together
LEAPS           = 88                    ; those that follow them, to 1E999
LAST_STRIDES    = 10                    ; on the other side from a root

; acc = the lowest root that is found from the origin to the limit.
;
; A stride may pass several, so the walk is done again below the root, until it finds no lower one.
between_ends .proc
        #do load(limit), versus(origin)
        bpl +
        #do exchange(origin, limit)
+       lda #CELLS[0]
        jsr cross_to_limit
        lda roots
        bne found
        lda #CELLS[1]
        jsr cross_to_limit
        lda roots
        beq no_root
found   lsr a
        bne +
        jsr look_above
        lda roots
        lsr a
+       sta saw_more

again   #do move(root, limit), minus(origin)
        beq done
        lda #CELLS[0]
        jsr cross
        #do load(root), minus(limit)
        bpl done
        lda #1
        sta saw_more
        bne again                       ; always

done    lda saw_more
        beq give_root
        #warn causes.MORE_ROOTS
        #fall_into give_root
        .pend

give_root .proc
        #do load(root)
        jmp finish
        .pend

no_root .proc
        #raise causes.NO_ROOT_SEEN
        .pend

; Counts any other root within a stride above the root.
look_above .proc
        lda #6
        sta count
        #do zero, store(walk.new.value), load(walk.stride), twos(-6), store(walk.stride), plus(root)
        jsr advance
-       #do load(walk.stride), double, store(walk.stride), plus(root), store(spare), versus(limit)
        bpl done
        #do load(spare)
        jsr visit
        dec count
        bne -
done    rts
        .pend

; As `cross`, and looks at the limit too.
cross_to_limit .proc
        jsr cross
        bcs cross.done
        #do load(limit)
        jmp visit
        .pend

; Walks from the origin to the limit in A strides. Sets the carry if it stops early.
cross   .proc
        sta count
        jsr load_count
        #do store(spare), load(limit), minus(origin), divide_by(spare), store(walk.stride)
        lda #0
        sta roots
        jsr +
        jsr +
-       dec count
        jsr load_count
        #do times(walk.stride), negate, plus(limit)
        jsr visit
        bcs done
        lda count
        bne -
done    rts
+       #do load(origin)
        jmp advance

load_count
        ldy count
        lda #0
        jmp number.from_int16
        .pend

; acc = a root near the origin.
around_origin .proc
        jsr walk_both_ways
        bne found
        inc is_second_pass
        jsr walk_both_ways
        bne found
        jmp no_root

; The other side may still have a better root: the lower walk is one turn behind, and the upper
; one's first stride may have passed a root and a pole. So that side is walked again, at this root's
; scale.
found   #do load(origin), minus(root), store(spare)
        beq done
        bmi upper
        lda prefers_positive
        beq done
        #do load(spare), twos(3)
        bne again                       ; always
upper   lda prefers_positive
        bne done
        #do load(spare), tens(-3), negate, plus(spare)
again   #do twos(1 - LAST_STRIDES)
        jsr start_walk
        lda #LAST_STRIDES
        sta count
        lda #0
        sta roots
-       jsr stride_out
        #do load(walk.stride), double, store(walk.stride)
        lda roots
        bne done
        dec count
        bne -
done    jmp give_root
        .pend

; Two walks from the origin take turns, with growing strides. Clears Z if one finds a root.
walk_both_ways .proc
        #do load(first_stride), negate
        ldx prefers_positive
        beq +
        #do twos(-3)
+       jsr start_walk
        jsr change_walks
        #do load(first_stride)
        jsr start_walk
        lda #0
        sta count

next    jsr stride_out
        bcs done
        lda roots
        bne done
        jsr lengthen_stride
        jsr change_walks
        inc count
        ldx is_second_pass
        lda count
        cmp strides,x
        bne next
done    lda roots
        rts

strides .byte DOUBLINGS + LEAPS, 255
        .pend

; Starts at the origin, with the stride acc, as if from the other side.
start_walk .proc
        #do store(walk.stride), negate, plus(origin)
        jsr advance
        #do load(origin)
        jmp advance
        .pend

lengthen_stride .proc
        lda is_second_pass
        beq +
        #do load(walk.stride), twos(-3), plus(walk.stride), store(walk.stride)
        rts
+       #do load(walk.stride), double
        lda count
        sec
        sbc #DOUBLINGS
        bcc +
        lsr a
        jsr number.times_ten_to
+       #do store(walk.stride)
        rts
        .pend

change_walks .proc
        ldx #size(Walk) - 1
-       lda walk,x
        ldy other_walk,x
        sta other_walk,x
        tya
        sta walk,x
        dex
        bpl -
        rts
        .pend

stride_out .proc
        #do load(origin), plus(walk.stride)
        #fall_into visit
        .pend

; Walks on to acc, and looks for a root at the point before, after it, or around it. Sets the carry
; if the walk should stop.
visit   .proc
        jsr advance
        lda best.value.high
        bne +
        jsr confirm
        jmp done
+       #do load(best.value), opposite_to(right.value)
        beq +
        jsr narrow_crossing
        jmp done

+       #is_beyond best.value
        beq done
        #do load(left.value), opposite_to(best.value)
        bne done
        #do load(left.value), size_versus(best.value)
        bmi done
        #do load(right.value), size_versus(best.value)
        bmi done
        jsr narrow_dip

done    lda roots
        cmp #2
        bcs +
        lda formulas.runs + 1
        cmp #>MOST_RUNS
+       rts
        .pend

; Walks on to acc. The last three points are then `left`, `best` and `right`.
advance .proc
        jsr probe
        #do move_point(walk.old, left), move_point(walk.new, best), move_point(best, walk.old)
        #do move_point(trial, right), move_point(trial, walk.new)
        lda #0
        sta shrinking
        rts
        .pend
