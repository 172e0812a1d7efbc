; Angle units, and the exact reduction of an angle to within half a right angle of an axis.

Unit    .struct right_angle=1
quarter_turn    #float5 \right_angle
quarters_per_unit #float5 1.0 / \right_angle
to_radians      #float6 pi / 2 / \right_angle
from_radians    #float6 \right_angle / (pi / 2)
        .ends

degree  .dstruct Unit, 90
grad    .dstruct Unit, 100

        .section variables
unit            .dstruct Unit           ; a copy of the unit in use
quadrant        .byte ?                 ; right angles taken off; only its two low bits count
        .send

; unit = the unit that A names: DEGREES or GRADS. Keeps FAC.
select_unit .proc
        ldx #size(degree) - 1
        cmp #GRADS
        bne +
        ldx #grad - degree + size(grad) - 1
+       ldy #size(unit) - 1
-       lda degree,x
        sta unit,y
        dex
        dey
        bpl -
        rts
        .pend

; FAC = the angle of FAC radians, in the user's unit.
to_user_unit .proc
        lda angle_unit
        cmp #RADIANS
        beq done
        jsr select_unit
        #times_wide unit.from_radians
done    rts
        .pend

; Takes the angle `right`, in the user's unit, and saves its sign. For its size, returns carry set,
; `quadrant`, and FAC = the rest in radians; or carry clear and FAC = radians for the ROM to reduce.
;
; A right angle is a whole number of degrees or grads, so taking it off is exact. Changing to
; radians first would lose a digit for each digit of the quadrant.
reduce_angle .proc
        .section variables
quarters .fill FLOAT_SIZE
        .send

        jsr load_magnitude
        lda angle_unit
        cmp #RADIANS
        bne +
        jsr recognize_radians
        bcc done
        lda #DEGREES
+       jsr select_unit
        jsr drop_turns

        #load unit.quarters_per_unit
        #times right
        jsr to_integer
        lda INTEGER_LOW_BYTE
        sta quadrant
        jsr from_integer
        #store quarters
        #load unit.quarter_turn
        #times quarters                 ; even and below 2^33, so exact
        #subtract_from right
        #store right
        #load_wide unit.to_radians
        #times right
        sec
done    rts
        .pend

; If right is 2^32 or more, takes all whole turns off it.
drop_turns .proc
        lda right
        cmp #exponent_of(2 ** 32)
        bcc done
        #load unit.quarter_turn
        lda #2
        jsr times_power_of_two
        jsr set_modulus
        #load right
        jsr split_binary
        jsr integer_remainder
        jsr from_integer
        #store right
done    rts
        .pend

; No float is a multiple of pi, but 7 * pi / 4 means one. If the positive angle in FAC and `right`
; is that close to a simple share of a turn, sets carry and right = it in degrees. Otherwise
; FAC = right.
;
; The larger the angle, the more floats would pass by chance, so the coarser the steps that count.
; A whole number of radians means itself.
recognize_radians .proc
Step    .struct limit=1, degrees=1
below           .byte exponent_of(\limit)
per_radian      #float6 180 / pi / \degrees
in_degrees      #float5 \degrees
        .ends

        .section variables
step    .dstruct Step
        .send

        jsr is_whole
        beq no
        ldx #0
next_step
        ldy #0
-       lda steps,x
        sta step,y
        inx
        iny
        cpy #size(step)
        bne -
        lda right
        cmp step.below
        bcc try
        cpx #size(steps)
        bne next_step
no      #load right
        clc
        rts

try     #load_wide step.per_radian
        #times right
        #with is_nearly_whole, few_roundings
        bcc no
        #times step.in_degrees
        #store right
        sec
        rts

steps   .block
fine    .dstruct Step, 2 ** 8, 15
medium  .dstruct Step, 2 ** 16, 90
coarse  .dstruct Step, 2 ** 26, 180000
        .bend
        .pend

; How far a short calculation may miss its mark: by more than a last bit, but by less than
; 1.000000001 misses 1.
few_roundings #float5 3 / 2.0 ** 32
