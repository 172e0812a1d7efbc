; Wide numbers: the unsigned floats with 48-bit mantissas in which the functions work.
; Every routine in this folder may change A, X and Y.

; Loads the multiplicand with a constant from 1/2 up to 1.
load_fraction .macro value
        #load_constant nearest(\value * 2 ** 48), multiplicand, WIDE_SIZE
        .endm

        #part
; W = |FAC|, with its guard byte, and result_sign = FAC's sign. Prepares for rows.
widen   .proc
        #copy FAC_SIGN, result_sign, 1
        #copy FAC_GUARD, wide + 4, 1
        #fill_with 0, wide + 5, 1
        .pend
prepare_rows .proc
        #point_at_squares
        rts
        .pend

        #part
; FAC = W, cut off after the guard byte, with result_sign.
narrow  .proc
        #copy wide + 4, FAC_GUARD, 1
        #copy result_sign, FAC_SIGN, 1
        rts
        .pend

        #part
; FAC = 1.
return_one .proc
        lda #<FLOAT_ONE
        ldy #>FLOAT_ONE
        jmp MEMFAC
        .pend

        #part
clear_wide .proc
        #fill_with 0, wide, WIDE_SIZE
        rts
        .pend

        #part
; W = the multiplier, with the exponent A.
take_multiplier .proc
        sta wide_exponent
        #copy multiplier, wide, WIDE_SIZE
        rts
        .pend

        #part
; Copies W to `saved`.
save_wide .proc
        #copy wide_exponent, saved_exponent, 1
        .for index := 0, index < WIDE_SIZE, index += 1
        lda wide + index
        sta saved[index]
        .next
        rts
        .pend

        #part
; Loads the multiplicand from `saved`. Returns its exponent in A.
load_saved .proc
        .for index := 0, index < WIDE_SIZE, index += 1
        lda saved[index]
        sta multiplicand + index
        .next
        lda saved_exponent
        rts
        .pend

        #part
; Exchanges W and `saved`. Changes the multiplicand.
exchange_with_saved .proc
        jsr load_saved
        tay
        jsr save_wide
        sty wide_exponent
        ldx #WIDE_SIZE - 1
-       lda multiplicand,x
        sta wide,x
        dex
        bpl -
        rts
        .pend

        #part
; W's mantissa = 1 - the mantissa, less one in the last bit, so that it never reaches 1.
complement_wide .proc
        .for index := 0, index < WIDE_SIZE, index += 1
        lda wide + index
        eor #$ff
        sta wide + index
        .next
        rts
        .pend
