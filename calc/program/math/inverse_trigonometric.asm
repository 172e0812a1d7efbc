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
        jmp angle_of_sides
        .pend

arc_cosine .proc
        jsr other_side
        #store left
        jmp angle_of_sides
        .pend

; atan2: the angle of the point that is `right` across and `left` up. It jumps by a turn across the
; negative axis, so an uncertain sign there gets a warning.
angle_of_point .proc
        bit right.high + 1
        bpl angle_of_sides
        #load left
        jsr decide_sign
        #fall_into angle_of_sides
        .pend

; The same, without a warning. The origin has the angle 0, and a ball around it has any.
angle_of_sides .proc
        lda right.high
        beq upright
        #load left
        #divide_by right
        jsr angle_of_slope
        bit right.high + 1
        bpl done
        #take pi_radians
        bit left.high + 1
        bpl +
        #flip other
+       jsr add_other
done    jmp to_angle_unit

upright #load right
        lda left.high
        beq at_origin
        #divide_by left                 ; 0, or a bound on the angle from upright
        jsr to_angle_unit
        #store right
        #load left
        jsr sign_of
        #times unit.right
        #plus right
        rts

at_origin
        lda left.bound
        ora right.bound
        beq done
        #load pi_radians
        jsr collapse
        jmp to_angle_unit
        .pend

; acc = 1 - |right|, and sets Z if that may be 0. Raises ILLEGAL_QUANTITY if it is negative.
short_of_one .proc
        jsr load_size
        #subtract_from one
        jsr test_sign
        bmi +
        rts
+       #raise causes.BEYOND_ONE
        .pend

; acc = sqrt((1 - |right|) (1 + |right|)). Raises ILLEGAL_QUANTITY.
other_side .proc
        .section angle_variables
shortfall .dstruct Number
        .send

        jsr short_of_one
        #store shortfall
        #subtract_from two
        #times shortfall
        jmp root_of
        .pend

; acc = atan(acc), in radians.
;
; With c the nearest 16th to a slope of up to 1, that is atan(c) + atan(z), where
; z = (rise - c run) / (run + c rise) is below 1/32. A steeper slope is measured from upright.
angle_of_slope .proc
        .section angle_variables
rise            .dstruct Number
run             .dstruct Number
is_negative     .byte ?                 ; bit 7
is_steep        .byte ?                 ; bit 7
        .send

        #bounded 32, 0, levelling_off, within_two
        lda acc.high + 1
        sta is_negative
        jsr drop_sign
        jsr estimate_exponent
        cmp #BIAS + 1
        ror is_steep
        bpl +
        #store run
        #rush one, rise
        #rom.divide_into one.high
        jmp find_step
+       #store rise
        #rush one, run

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
        jsr negative_square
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
