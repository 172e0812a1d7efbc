; Reducing an angle to the nearest multiple of a right angle, and what is left over.

; atan(1 / n) * 2^scale, from its series, in integers.
arc_cotangent .function n, scale
_sum    := 0
_power  := 2 ** scale / n
        .for _odd := 1, _power > 0, _odd += 2
_sum    += (_odd % 4 == 1 ? 1 : -1) * (_power / _odd)
_power  /= n * n
        .next
        .endf _sum

quadrant = saved[3]

        #part
; Splits the angle in W into quadrant + z right angles, with |z| below 1/2. Returns W = |z|,
; whose top byte is not 0, and its sign in argument_sign. The relative error is below 2^-37.5, and
; mostly near 2^-43.
;
; One wide multiplication by 2/pi will do, unless the whole part and the zeros after it take up
; more than SPARE_BITS of the product.
reduce_angle .proc
SPARE_BITS = 7
angle_exponent = saved[4]
        #copy wide_exponent, angle_exponent, 1
        #load_fraction 2 / pi
        jsr multiply_wide
        #fill_with 0, quadrant, 1
        sta argument_sign
        lda wide_exponent
        bpl done                ; below 1/2 already
        cmp #EXPONENT_BIAS + SPARE_BITS
        bcs reduce_exactly
        jsr split_whole
        sta quadrant
        bit wide
        bpl +
        inc quadrant
        dec argument_sign
        jsr complement_wide
+       ldx angle_exponent
        lda wide
        cmp least_top_byte - EXPONENT_BIAS,x
        bcc reduce_exactly
done    rts

least_top_byte .byte 1 << range(SPARE_BITS + 1)

; The same for any angle from 1/2 up, with its mantissa in the multiplier. It multiplies by only
; those bytes of 2/pi that reach the product's last whole byte and the FRACTION_SIZE after it, since
; earlier ones add whole turns. That leaves 40 good bits after 53 zeros, and no float comes that
; near to a right angle.
reduce_exactly
FRACTION_SIZE = 13
product = wide + 1              ; and on over the multiplicand
window  = coefficients          ; pointer into two_over_pi
row     = counter
column  = saved[2]
        lda angle_exponent      ; shift the mantissa so that the exponent is a multiple of 8
        and #7
        eor #7
        tax
-       lsr multiplier
        #rotate_right multiplier + 1, WIDE_SIZE - 1
        dex
        bpl -

        lda angle_exponent
        and #$7f
        lsr a
        lsr a
        lsr a
        clc
        adc #<two_over_pi
        sta window
        lda #>two_over_pi
        adc #0
        sta window + 1

        ldx #FRACTION_SIZE
        lda #0
-       sta product,x
        dex
        bpl -

        ldx #WIDE_SIZE - 1
next_row
        stx row
        lda multiplier,x
        beq row_done
        #set_factor
        ldy #FRACTION_SIZE
        lda #0
next_column
        sty column
        ldx #0
        sec
        adc product,y
        bcc +
        inx
        clc
+       pha
        lda (window),y
        tay
        pla
        #product_low
        ldy column
        sta product,y
        lda (window),y
        tay
        #product_high
        ldy column
        dey
        bpl next_column
row_done
        inc window
        bne +
        inc window + 1
+       ldx row
        dex
        bpl next_row

        lda product + 1
        asl a
        lda product
        adc #0
        sta quadrant
        ldx #0
        bit product + 1
        bpl +
        dex
+       stx argument_sign

        ldx #0                  ; skip the bytes that only repeat the sign
        lda #EXPONENT_BIAS
-       ldy product + 1,x
        cpy argument_sign
        bne +
        sbc #8
        inx
        bne -
+       sta wide_exponent
        ldy #0
-       lda product + 1,x
        eor argument_sign
        sta wide,y
        inx
        iny
        cpy #WIDE_SIZE + 1
        bne -
        jmp normalize_wide

        #part
; 2/pi, from Machin's formula, after a zero for each byte of the multiplier.
TABLE_SIZE = 16 + FRACTION_SIZE + WIDE_SIZE - 1
PI_BITS = 8 * TABLE_SIZE
wide_pi = 16 * arc_cotangent(5, PI_BITS) - 4 * arc_cotangent(239, PI_BITS)
two_over_pi
        .byte big_endian((2 << (PI_BITS + 8 * (TABLE_SIZE - WIDE_SIZE))) / wide_pi, TABLE_SIZE)
        .pend
