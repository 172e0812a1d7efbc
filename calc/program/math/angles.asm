; Angle units, and taking whole right angles off an angle.

        .section turn_variables
quadrant        .byte ?                 ; the right angles taken off, modulo 4
angle           .dstruct Number
right_angles    .dstruct Number
        .send

; A unit whose right angle is a fixed-point value times a power of ten, which must not be positive.
angle_unit_of .macro size, exponent=0
right           #constant \size, \exponent
per_right       #constant UNIT * UNIT * 10 ** -(\exponent) / (\size)
radians         #constant PI * UNIT * 10 ** -(\exponent) / 2 / (\size)
per_radian      #constant 2 * (\size) * UNIT / 10 ** -(\exponent) / PI
        .endm

units   .block
degrees #angle_unit_of 90 * UNIT
radians #angle_unit_of PI / 2
grads   #angle_unit_of 100 * UNIT
halves  #angle_unit_of 5 * UNIT, -1     ; of sin(pi x)
        .bend

HALF_TURNS = 3
        .cerror any([DEGREES, RADIANS, GRADS] != [0, 1, 2]), "the units have another order"

        .section variables
unit    .block
right           .dstruct Number
per_right       .dstruct Number
radians         .dstruct Number
per_radian      .dstruct Number
        .bend
        .send

; unit = the one numbered X.
choose_unit .proc
        .section variables
chosen  .byte ?                         ; where its original ends
        .send

        ldy ends,x
        cpy chosen
        beq done
        sty chosen
        ldx #size(unit) - 1
-       lda units,y
        sta unit,x
        dey
        dex
        bpl -
done    rts

ends    .byte range(1, 5) * size(unit) - 1
        .pend

; acc = the angle acc, in radians, in the unit in use.
to_angle_unit .proc
        ldx angle_unit
        jsr choose_unit
        #times unit.per_radian
        rts
        .pend

; acc = right less its nearest multiple of a right angle, in radians. Sets `quadrant`.
; Raises ILLEGAL_QUANTITY for exact radians that need more digits of pi than there are.
reduce_angle .proc
        ldx angle_unit
        jsr choose_unit
        #load right
        ldx angle_unit
        cpx #RADIANS
        bne +
        lda acc.bound
        bne reduce_in_unit              ; more digits of pi would only be lost in its bound
        jmp reduce_radians
+       jsr rough_decade
        cmp #BIAS + 15
        bcc reduce_in_unit
        #store left
        lda acc.bound
        beq +
        jsr is_whole_power
        bcc reduce_in_unit
+       #load unit.right
        lda #2
        jsr pair.shift
        #store right
        jsr modulo
        #fall_into reduce_in_unit
        .pend

; The same for acc in `unit`, in one step. A rounded angle of some 1E17 right angles may be anywhere,
; as their count could be off.
reduce_in_unit .proc
        lda acc.bound
        beq +
        jsr rough_decade
        ldx angle_unit
        cmp anywhere_from,x
        bcc +
        lda #0
        sta quadrant
        jmp collapse
+       jsr count_right_angles
        #times unit.right
        #subtract_from angle
        #times unit.radians
        rts

anywhere_from .byte BIAS + [19, 17, 19]
        .pend

; angle = acc, and acc = right_angles = the nearest whole number of them. Sets `quadrant`.
count_right_angles .proc
        #store angle
        jsr rough_decade
        cmp #BIAS + 10
        bcs +
        jsr estimate
        #rom.times unit.per_right.high
        lda FAC_EXPONENT
        cmp #BIAS + 24
        bcs +
        jsr rom.round_nearest
        jsr from_float
        jmp counted
+       #times unit.per_right
        jsr nearest_whole

counted #store right_angles
        lda acc.bound
        bne refuse
        jsr integer.from_coefficient
        lda integer.value
        bit acc.high + 1
        bpl +
        eor #$ff
        clc
        adc #1
+       sta quadrant
        rts
refuse  #raise causes.HUGE_ANGLE
        .pend

; The same for an exact acc in radians. It is refused from somewhere between 1E18 and 2E18 up.
;
; The multiple of pi/2 comes off nine digits at a time, and the count is cut in two, so that every
; product and difference is exact while digits cancel. Once they stop, the rest of pi/2 follows.
reduce_radians .proc
LEVELS  = 4
FEW_BITS = 6
        .section angle_variables
billions        .dstruct Number
ones            .dstruct Number
offset          .byte ?                 ; of the current part of pi/2
remainder       .fill FLOAT_SIZE
        .send

        jsr rough_decade
        cmp #BIAS + 18
        bcs count_right_angles.refuse
        cmp #BIAS + 10                  ; from there, following the bounds would take too long
        bcc +
        lda #EXACT
        #measured 1020, 0
+       jsr count_right_angles
        lda acc.high
        bne +
        #load angle
        rts

+       jsr cut_count
        lda #0
next    sta offset
        #load billions
        jsr take_off
        #load ones
        jsr take_off
        jsr next_part
        cmp #(2 * LEVELS - 1) * SIZE
        beq last
        cmp #SIZE
        bne +
        lda billions.high               ; with those, the first rest is far too large
        bne more
+       jsr is_clear_of_rest
        bcs last
more    jsr next_part
        bne next

last    #load right_angles
        jsr take_off

        jsr prefer_plain                ; a count near 2^60 may be one off, and leave over 0.8
        jsr estimate
        lda FAC_MANTISSA
        cmp #256 * 4 / 5
        lda FAC_EXPONENT
        sbc #BIAS
        bcs +
        rts
+       #take unit.right
        bit acc.high + 1
        bmi +
        inc quadrant
        jmp subtract_other
+       dec quadrant
        jmp add_other

cut_count
        lda acc.high
        cmp #BIAS + 33
        lda #0
        sta billions.high
        sta billions.bound
        bcc +
        lda #-9
        jsr times_ten_to
        jsr estimate
        jsr rom.round_nearest
        jsr from_float
        lda #9
        jsr times_ten_to
        #store billions
        #subtract_from right_angles
+       #store ones
        rts

; Sets the carry if taking the rest off acc would cancel only a few bits.
is_clear_of_rest
        jsr estimate
        #rom.store remainder
        jsr locate_part
        jsr load_from
        jsr estimate
        #rom.times right_angles.high
        #rom.negate
        #rom.plus remainder
        lda FAC_EXPONENT
        clc
        adc #FEW_BITS
        cmp remainder
        rts

; acc = angle = angle - acc * the part.
take_off
        jsr locate_part
        jsr take_from
        jsr multiply_by_other
        #subtract_from angle
        #store angle
        rts

locate_part
        lda offset
        clc
        adc #<parts
        ldy #>parts
        bcc +
        iny
+       rts

next_part
        lda offset
        clc
        adc #SIZE
        sta offset
        rts

; For each level, the next nine digits of pi/2 and all that follows them.
parts   .for level in range(1, LEVELS + 1)
        #exact PI / 2 * 10 ** (9 * level - 1) / UNIT % 10 ** 9, 1 - 9 * level
        #constant PI / 2 * 10 ** (9 * level - 1) % UNIT, 1 - 9 * level
        .next
        .pend
