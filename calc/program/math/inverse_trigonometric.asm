; Angles from ratios. Each is the angle of a point.

pi_radians #constant PI

arc_tangent .proc
        #load right
        jsr angle_of_slope
        jmp to_angle_unit
        .pend

arc_sine .proc
        jsr other_side
        #copy right, left
        #store right
        jmp angle_of_point
        .pend

arc_cosine .proc
        jsr other_side
        #store left
        #fall_into angle_of_point
        .pend

; atan2: the angle of the point that is `right` across and `left` up. That of the origin is 0.
angle_of_point .proc
        lda right.high
        beq upright
        #load left
        #divide_by right
        jsr angle_of_slope
        bit right.high + 1
        bpl done
        #take pi_radians
        lda left.high
        beq +
        bit left.high + 1
        bpl +
        #flip other
+       jsr add_other
done    jmp to_angle_unit

upright ldx angle_unit
        jsr choose_unit
        #load left
        jsr sign_of
        #times unit.right
        rts
        .pend

; acc = sqrt((1 - |right|) (1 + |right|)). Raises ILLEGAL_QUANTITY.
other_side .proc
        .section variables
shortfall .dstruct Number
        .send

        jsr load_size
        #subtract_from one
        jsr zero_if_noise
        #store shortfall
        #subtract_from two
        #times shortfall
        jmp root_of
        .pend

; acc = atan(acc), in radians.
;
; With c the nearest 32nd to a slope of up to 1, that is atan(c) + atan(z), where
; z = (rise - c run) / (run + c rise) is below 1/64. A steeper slope is measured from upright.
angle_of_slope .proc
        .section variables
rise            .dstruct Number
run             .dstruct Number
is_negative     .byte ?                 ; bit 7
is_steep        .byte ?                 ; bit 7
        .send

        lda acc.high + 1
        sta is_negative
        jsr drop_sign
        jsr estimate
        lda FAC_EXPONENT
        cmp #BIAS + 1
        ror is_steep
        bpl +
        #store run
        #copy one, rise
        #rom.divide_into one.high
        jmp find_step
+       #store rise
        #copy one, run

find_step
        jsr choose_slope
        #times run
        #subtract_from rise
        #store angle
        #load nearest_slope
        #times rise
        #plus run
        #divide_into angle
        #store angle
        jsr times_itself
        jsr change_sign
        #series odd_reciprocals
        #times angle

        jsr take_angle_of_slope
        jsr add_other
        bit is_steep
        bpl +
        #subtract_from units.radians.right
+       lda is_negative
        jmp change_sign_if
        .pend
