; Wide numbers: the unsigned floats with 48-bit mantissas in which the functions work.
; Every routine in this folder may change A, X and Y.

; Loads the multiplicand with a constant from 1/2 up to 1.
load_fraction .macro value
        #load_constant nearest(\value * 2 ** 48), multiplicand, WIDE_SIZE
        .endm

        .section wide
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

; FAC = W, cut off after the guard byte, with result_sign.
narrow  .proc
        #copy wide + 4, FAC_GUARD, 1
        #copy result_sign, FAC_SIGN, 1
        rts
        .pend

; FAC = 1.
return_one .proc
        lda #<FLOAT_ONE
        ldy #>FLOAT_ONE
        jmp MEMFAC
        .pend

clear_wide .proc
        #fill_with 0, wide, WIDE_SIZE
        rts
        .pend

; W = the multiplier, with the exponent A.
take_multiplier .proc
        sta wide_exponent
        #copy multiplier, wide, WIDE_SIZE
        rts
        .pend
        .send

        .section wide_moves
; Stores W's exponent and mantissa in the zero page at X. Keeps X.
save_wide .proc
        .for index := 0, index <= WIDE_SIZE, index += 1
        lda wide_exponent + index
        sta index,x
        .next
        rts
        .pend

; Exchanges W and `saved`.
exchange_with_saved .proc
        ldx #WIDE_SIZE
-       lda wide_exponent,x
        ldy saved,x
        sta saved,x
        sty wide_exponent,x
        dex
        bpl -
        rts
        .pend

; Loads the multiplicand from the wide number saved at X. Returns its exponent in A.
load_multiplicand .proc
        .for index := 0, index < WIDE_SIZE, index += 1
        lda index + 1,x
        sta multiplicand + index
        .next
        lda 0,x
        rts
        .pend

; W's mantissa = 1 - the mantissa, less one in the last bit, so that it never reaches 1.
complement_wide .proc
        .for index := 0, index < WIDE_SIZE, index += 1
        lda wide + index
        eor #$ff
        sta wide + index
        .next
        rts
        .pend
        .send
