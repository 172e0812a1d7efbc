; Whole numbers: recognizing them, and going between FAC and a 32-bit integer in its mantissa.

INTEGER_EXPONENT = exponent_of(2 ** 31)         ; the last bit is worth 1
INTEGER_LOW_BYTE = FAC_MANTISSA + 3

        .section variables
dropped_bits    .byte ?                 ; the fraction that `to_integer` rounded off, in 256ths
        .send

; Sets Z if FAC, with its guard byte, is whole. Keeps FAC.
is_whole .proc
        lda FAC_EXPONENT
        beq done
        cmp #INTEGER_EXPONENT + 1
        bcs yes
        sbc #exponent_of(1) - 1         ; A = how many bits lie between the first and the point
        bcc done
        tay
        lsr a
        lsr a
        lsr a
        tax
        tya
        and #7
        tay
        lda FAC_MANTISSA,x
        and after_point,y
        bpl next                        ; always
-       ora FAC_MANTISSA,x
next    inx
        cpx #4
        bne -
        ora FAC_GUARD
done    rts
yes     lda #0
        rts

after_point .byte $7f >> range(8)
        .pend

; Turns FAC's mantissa into the integer nearest |FAC|, halves going up, and sets dropped_bits.
; |FAC| must round to less than 2^32. FAC keeps its sign, but is no float until `from_integer`.
to_integer .proc
        lda #INTEGER_EXPONENT
        sec
        sbc FAC_EXPONENT
        cmp #40
        bcs nothing_left
        tax
        beq shifted
-       lsr FAC_MANTISSA
        ror FAC_MANTISSA + 1
        ror FAC_MANTISSA + 2
        ror FAC_MANTISSA + 3
        ror FAC_GUARD
        dex
        bne -
shifted lda FAC_GUARD
        sta dropped_bits
        bmi increment_mantissa
        rts

nothing_left
        lda #0
        sta dropped_bits
        jmp clear_mantissa
        .pend

; Adds 1 to FAC's mantissa, and sets Z if it wrapped round. Keeps A, Y and carry.
increment_mantissa .proc
        ldx #3
-       inc FAC_MANTISSA,x
        bne done
        dex
        bpl -
        inx
done    rts
        .pend

; Sets FAC's mantissa to 0. Keeps Y.
clear_mantissa .proc
        lda #0
        ldx #3
-       sta FAC_MANTISSA,x
        dex
        bpl -
        rts
        .pend

; FAC = the integer in its mantissa, with its sign.
from_integer .proc
        lda #INTEGER_EXPONENT
        sta FAC_EXPONENT
        lda #0
        sta FAC_GUARD
        sec
        #basic_call NORMALIZE
        rts
        .pend

; FAC = the whole number nearest FAC, halves going away from zero.
nearest_whole .proc
        lda FAC_EXPONENT
        cmp #INTEGER_EXPONENT
        bcc +
        jmp rom_round
+       jsr to_integer
        jmp from_integer
        .pend

; FAC = the whole number nearest FAC. Sets carry if that is positive, and moved FAC by less than a
; given share of itself. A and Y point to the share.
is_nearly_whole .proc
        .section variables
share   .fill FLOAT_SIZE
number  .fill WIDE_SIZE
whole   .fill FLOAT_SIZE
        .send

        sta pointer
        sty pointer + 1
        ldy #FLOAT_SIZE - 1
-       lda (pointer),y
        sta share,y
        dey
        bpl -

        #store_wide number
        jsr nearest_whole
        #store whole
        #times share
        #store share
        #load_wide number
        #minus whole
        jsr rom_absolute
        #compare share
        pha
        #load whole
        pla
        asl a
        rts
        .pend
