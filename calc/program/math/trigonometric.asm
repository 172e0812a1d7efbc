; Sine, cosine and tangent.
;
; `reduce_angle` leaves a wide angle of up to pi / 4. The ROM takes its rounded head, and the tail
; that rounding lost comes back times the function's slope. The result has little more than its own
; rounding in it, so 30 sin is exactly 0.5.

        .section variables
angle           .fill WIDE_SIZE
head            .fill FLOAT_SIZE
tail            .fill FLOAT_SIZE
        .send

; FAC = sin right.
sine    .proc
        jsr reduce_angle
        bcs sine_in_quadrant
        #basic_call SIN
        jmp restore_sign
        .pend

; FAC = cos right.
cosine  .proc
        jsr reduce_angle
        bcs +
        #basic_call COS
        rts
+       inc quadrant                    ; cos x = sin(|x| + a right angle)
        lda #0
        sta saved_sign
        jmp sine_in_quadrant
        .pend

; FAC = the sine of `quadrant` right angles and FAC radians, with the saved sign.
sine_in_quadrant .proc
        jsr split_angle
        lda quadrant
        lsr a
        bcs odd

        #times head                     ; the slope is about 1 - x^2 / 2
        jsr halve
        #subtract_from one
        #times tail
        #store tail
        #load head
        #basic_call SIN
        #plus tail
        jmp set_sign

odd     #times tail                     ; the slope is about -x
        #store tail
        #load head
        #basic_call COS
        #minus tail

set_sign
        lda quadrant
        and #2
        beq +
        jsr rom_negate
+       jmp restore_sign
        .pend

; FAC = tan right. Raises ILLEGAL_QUANTITY at a right angle.
tangent .proc
        jsr reduce_angle
        bcs +
        #basic_call TAN
        jmp restore_sign

+       jsr split_angle
        #basic_call TAN
        #store_wide angle
        #times angle                    ; the slope is 1 + tan^2 x
        #plus one
        #times tail
        #store tail
        #load_wide angle
        #plus tail

        lsr quadrant
        bcc done
        lda FAC_EXPONENT
        bne +
        jmp illegal_quantity
+       jsr wide_reciprocal             ; tan(x + a right angle) = -1 / tan x
        jsr rom_negate
done    jmp restore_sign
        .pend

; Splits FAC into head + tail, and leaves FAC = head.
split_angle .proc
        #store_wide angle
        #store head
        #load_wide angle
        #minus head
        #store tail
        #load head
        rts
        .pend
