; Goes to the root or the turning point that is nearest to the cursor. The solver takes the frame, so
; the window waits on the stack of values.

root    #point goal, solve.nearest_root
        jsr search
        bcs done
        #do move(point_x, point_y)      ; for a root, = takes its x
        lda #0                  ; so drop any warning about y
        sta utility.notice.cause
done    rts

turn    #point goal, solve.nearest_turn

; Sets the carry if there is none.
search  .proc
        #do load(point_x), push, load(centre), push, load(radius), push
        #do load(anchor), push, load(half_pixel), push, load(y_step), push
        lda formulas.values.top
        pha
        #do load(radius), twos(-6), take(point_x), swap
        #catch call
        tax
        pla
        sta formulas.values.top
        txa
        pha
        php
        #do store(spot), pop, store(y_step), pop, store(half_pixel), pop, store(anchor)
        #do pop, store(radius), pop, store(centre), pop, store(point_x)
        plp
        pla
        bcs failed
        #do move(spot, point_x)
        jsr trace.go_to_point
        clc
        rts

failed  cmp #causes.NO_ROOT_SEEN
        beq +
        jmp errors.raise_cause
+       jsr trace.go_to_point
        lda #causes.NONE_NEAR
        jmp viewing.show_failure
        .pend

call    jmp @w 0
goal    = call + 1
