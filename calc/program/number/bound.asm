; A number's bound: reading it, rounding it up, and making it grow.
;
; The ROM works bounds out in single floats. A bound keeps 24 of their bits, and is raised by at
; least 2^-24 of itself each time that it is stored. That covers the ROM's own roundings, and any
; product of two bounds that is left out because one is below SLIGHT.

SLIGHT          = BIAS - 26

ROUNDING_BITS   = 64                    ; below the point, of a unit of `roundings`

        .section math_page
midpoints_only  .byte ?                 ; bit 7, and below it what it was before
        .send

; Between these two calls, the four operations ignore bounds, and give points. An error ends that.
ignore_bounds .proc
        sec
        ror midpoints_only
        rts
        .pend

follow_bounds .proc
        asl midpoints_only
        rts
        .pend

; acc = its midpoint.
drop_bound .proc
        lda acc.high
        bne +
        jmp clear
+       lda acc.bound
        bne make_point
        rts
        .pend

; Notes that acc is not exact, without counting any error. A 0 stays as it is. Keeps FAC.
mark_rounded .proc
        lda acc.high
        beq done
        bit midpoints_only
        bmi make_point
        lda acc.bound
        beq make_point
        #fall_into forget_power
done    = forget_power.done
        .pend

; Notes that acc is no longer the whole power that it may have been. Keeps A and FAC.
forget_power .proc
        asl acc.bound + 1
        lsr acc.bound + 1
done    rts
        .pend

make_point
        lda #POINT
        bne set_bound
mark_exact
        lda #EXACT

; The bound = the power of two whose first byte is A.
set_bound .proc
        sta acc.bound
        lda #0
        .for index in range(1, size(acc.bound))
        sta acc.bound + index
        .next
        rts
        .pend

; FAC = acc's bound, or the size of its first float.
load_bound
        ldx #acc.bound
        bne load_size_at
load_high_size
        ldx #acc.high

; FAC = |the float at X, in the zero page|.
load_size_at .proc
        jsr rom.in_page.unpack
        sta FAC_SIGN
        rts
        .pend

; FAC = A units of `roundings`.
load_roundings .proc
        ldx #BIAS + 8 - ROUNDING_BITS
        stx FAC_EXPONENT
        ldx #0
        stx FAC_SIGN
        ldy #0
        jmp rom.keep_bits
        .pend

; The bound = |FAC|, rounded up. Returns its first byte.
store_bound .proc
        clc
        lda FAC_MANTISSA + 2
        adc #2
        sta acc.bound + 3
        lda FAC_MANTISSA + 1
        adc #0
        sta acc.bound + 2
        lda FAC_MANTISSA
        adc #0
        and #$7f
        sta acc.bound + 1
        lda FAC_EXPONENT
        adc #0
        sta acc.bound
        rts
        .pend

; Adds the counted roundings to the bound of a rounded number.
add_counted_roundings .proc
        lda roundings
        #fall_into add_roundings
        .pend

; The same for A of them.
add_roundings .proc
        ldx acc.bound
        beq done
        bit midpoints_only
        bmi done
        tax
        beq done
        jsr load_roundings
        #fall_into grow_bound
done    = set_relative.done
        .pend

; Adds the relative error FAC to a number that is not 0: (1 + e) (1 + f) is 1 + e + f + e f.
grow_bound .proc
        lda acc.high
        beq set_relative.done
        jsr mark_rounded
        lda FAC_EXPONENT
        beq set_relative.done
        lda acc.bound
        eor #POINT
        .for index in range(1, size(acc.bound))
        ora acc.bound + index
        .next
        beq set_relative                ; a point has no error yet
        lda #SLIGHT - 1
        cmp FAC_EXPONENT
        bcs add_to_bound
        cmp acc.bound
        bcs add_to_bound
        #rom.store spare
        #rom.times acc.bound
        #rom.plus spare
        #fall_into add_to_bound
        .pend

add_to_bound .proc
        #basic_call PLUS, acc.bound
        #fall_into set_relative
        .pend

; The relative bound = FAC. From 1 up the ball holds 0, which then becomes its midpoint.
set_relative .proc
        jsr store_bound
        cmp #BIAS + 1
        bcs +
done    rts
+       jmp collapse
        .pend

; FAC = t / (1 - t), where t is FAC, below 1. That covers the relative error of 1 / (1 - t), and also
; e^t - 1 and ln(1 - t).
inflate .proc
        lda FAC_EXPONENT
        cmp #SLIGHT
        bcc done
        #rom.store spare
        #rom.negate
        #rom.plus one.high
        #rom.divide_into spare
done    rts
        .pend
