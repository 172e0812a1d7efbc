; The table that the tangent and its inverse share: the slopes 0, 1/32 and so on to 1, and their angles.

SLOPE_STEPS = 32

        .section variables
nearest_slope   .dstruct Number
slope_step      .byte ?
        .send

; acc = nearest_slope = the one nearest to FAC, which must be from 0 to 7.
choose_slope .proc
        #rom.times steps
        #basic_call ADDHALF
        jsr rom.to_int16
        cpy #SLOPE_STEPS
        bcc +
        ldy #SLOPE_STEPS
+       sty slope_step
        jsr rom.load_int16
        #rom.times step
        jsr from_float
        #store nearest_slope
        rts

steps   #float5 SLOPE_STEPS
step    #float5 1.0 / SLOPE_STEPS
        .pend

; other = its angle, in radians.
take_angle_of_slope .proc
        ldx slope_step
        lda low,x
        ldy high,x
        jmp take_from

low     .byte <(angles + range(SLOPE_STEPS + 1) * SIZE)
high    .byte >(angles + range(SLOPE_STEPS + 1) * SIZE)
angles  .for steps_up in range(SLOPE_STEPS + 1)
        #constant fixed_atan(steps_up, SLOPE_STEPS)
        .next
        .pend
