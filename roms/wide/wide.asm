; Wide numbers: the unsigned floats with 48-bit mantissas in which the functions work.
; Every routine here may change A, X and Y.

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

        .section wide_multiply
; W = W * the wide number saved at X. An exponent that would leave the range from 32 to 223 stops
; there, where it is too small or too large to matter to any caller.
multiply_by_saved .proc
        jsr load_multiplicand
        clc
        adc wide_exponent
        bcs large
        cmp #EXPONENT_BIAS + 32
        bcs store
        lda #EXPONENT_BIAS + 32
        bne store
large   cmp #96
        bcc store
        lda #95
store   eor #EXPONENT_BIAS
        sta wide_exponent
        .pend

; W = W * the multiplicand, normalized. Before normalizing, the error is between -11 and +6 in the
; last byte. Leaves W's old mantissa in the multiplier.
multiply_wide .proc
        #copy wide, multiplier, WIDE_SIZE
        ora multiplier + 4
        bne all_rows
        sta wide                ; a stored float: its two low rows add nothing
        sta wide + 1
        beq upper_rows
all_rows
        #take_short_rows 1, 2
upper_rows
        #take_short_rows 3, WIDE_SIZE
        .pend

; Shifts W left until its top bit is set, drawing on wide_extension and then clearing that.
; Zero gets the exponent 0. Any other exponent wraps around.
normalize_wide .proc
        ldx wide_exponent
        lda wide
        bmi done
        bne by_bit
        ldy #WIDE_SIZE
by_byte #copy wide + 1, wide, WIDE_SIZE
        #fill_with 0, wide_extension, 1
        txa
        sec
        sbc #8
        tax
        lda wide
        bmi done
        bne by_bit
        dey
        bne by_byte
        sty wide_exponent
        rts
by_bit  dex
        asl wide_extension
        #rotate_left wide + 1, WIDE_SIZE - 1
        rol a
        bpl by_bit
        sta wide
done    stx wide_exponent
        #fill_with 0, wide_extension, 1
        rts
        .pend
        .send

        .section wide_align
; Makes W a plain fraction, and returns the whole part, which must be below 256, in A.
split_whole .proc
        ldx wide_exponent
        lda #EXPONENT_BIAS
        cpx #EXPONENT_BIAS + 1
        bcc align_wide
        sta wide_exponent
        lda #0
shift   asl wide + WIDE_SIZE - 1
        #rotate_left wide, WIDE_SIZE - 1
        rol a
        dex
        cpx #EXPONENT_BIAS
        bne shift
        rts
        .pend

; Shifts W right until its exponent is A, which must not be lower. Returns A = 0.
align_wide .proc
        tax
        sec
        sbc wide_exponent
        stx wide_exponent
by_byte cmp #8
        bcc by_bit
        .for index := WIDE_SIZE - 1, index > 0, index -= 1
        ldx wide + index - 1
        stx wide + index
        .next
        ldx #0
        stx wide
        sbc #8
        bcs by_byte
by_bit  tax
        beq done
shift   lsr wide
        #rotate_right wide + 1, WIDE_SIZE - 1
        dex
        bne shift
done    txa
        rts
        .pend
        .send

        .section wide_divide
; W = W / the wide number saved at X, by 40 steps of long division. Both must be normalized.
; The relative error is below 2^-40.
divide_by_saved .proc
latest  = counter             ; a marker bit, followed by the quotient's latest bits
        jsr load_multiplicand
        eor #$ff
        sec
        adc wide_exponent
        clc
        adc #EXPONENT_BIAS + 1
        sta wide_exponent
        ldx #256 - 5
        #fill_with 1, latest, 1
        lda wide
        clc
        bcc compare
step    asl wide + WIDE_SIZE - 1
        #rotate_left wide + 1, WIDE_SIZE - 2
        rol a
compare #divide_step wide, multiplicand, WIDE_SIZE
        rol latest
        bcc step
        ldy latest
        sty multiplier + 5,x
        ldy #1
        sty latest
        inx
        bne step
        #copy multiplier, wide, 5
        #fill_with $80, wide + 5, 1     ; halves the error of stopping here
        jmp normalize_wide
        .pend
        .send
