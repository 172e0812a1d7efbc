; The table that the tangent and its inverse share: the slopes 0, 1/16 and so on to 1, and their angles.

SLOPE_STEPS = 16

        .section turn_variables
nearest_slope   .dstruct Number
slope_step      .byte ?
        .send

; acc = nearest_slope = the one nearest to FAC, which must be from 0 to 1.
choose_slope .proc
        #rom.times steps
        jsr rom.nearest_int16
        jmp load_slope

steps   #float5 SLOPE_STEPS
        .pend

; The same for a slope near the tangent of FAC, which must be from 0 to 1.
choose_slope_of_angle .proc
INDEX_BITS = 6
        lda FAC_EXPONENT
        clc
        adc #INDEX_BITS
        sta FAC_EXPONENT
        jsr rom.to_int16
        tya
        tax
        ldy #SLOPE_STEPS
        cpx #size(steps)
        bcs +
        ldy steps,x
+       jmp load_slope

steps   .byte int(SLOPE_STEPS * tan((range(50) + 0.5) / 2 ** INDEX_BITS) + 0.5)
        .pend

; acc = nearest_slope = Y steps.
load_slope .proc
        sty slope_step
        lda #0
        jsr rom.load_int16
        #rom.times step
        jsr from_float
        #store nearest_slope
        rts

step    #float5 1.0 / SLOPE_STEPS
        .pend

; other = its angle, in radians.
take_angle_of_slope .proc
        .cerror PAIR_SIZE != 10
        lda slope_step
        asl a
        asl a
        adc slope_step
        asl a
        adc #<angles
        ldy #>angles
        bcc +
        iny
+       jmp take_pair

angles  .for steps_up in range(SLOPE_STEPS + 1)
        .byte pair_bytes(fixed_atan(steps_up, SLOPE_STEPS))
        .next
        .pend
