; Curves: smooth functions of a fraction, as a short polynomial for each 1/32 or 1/16 of its range.
;
; The assembler fits each polynomial through the function's values at the Chebyshev nodes of its
; piece. Within a piece the argument u runs from 0 to 1, so each coefficient is far smaller than
; the one before. All are signed integers in units of 2^-precision, and each is stored and
; multiplied in only the bytes that it needs.
;
; A step of n bytes is off by less than 2n units, and in practice by about one.

; The coefficients, highest power first, of the polynomial in u that fits one piece.
fit_piece .function curve, piece, terms, per_unit
_nodes  := (1 - cos((range(terms) + 0.5) * pi / terms)) / 2
_slopes := []
        .for _node := 0, _node < terms, _node += 1
_slopes ..= [curve((piece + _nodes[_node]) / per_unit)]
        .next
        ; Newton's divided differences...
        .for _order := 1, _order < terms, _order += 1
_rises  := _slopes[_order:] - _slopes[_order - 1]
_slopes := _slopes[:_order] .. (_rises / (_nodes[_order:] - _nodes[_order - 1]))
        .next
        ; ...multiplied out.
_powers := [_slopes[-1]]
        .for _order := terms - 2, _order >= 0, _order -= 1
_powers := (_powers .. [_slopes[_order]]) - ([0] .. _powers) * _nodes[_order]
        .next
        .endf _powers

; Assembles a curve's table. `widths` gives the bytes of each coefficient, highest power first.
curve_table .macro curve, pieces, bits, widths, split=32
per_unit = \split
precision = \bits
sizes   = \widths
places  := []
        .for piece := 0, piece < \pieces, piece += 1
        #part                   ; small as they are, the pieces fill the gaps between the code
places  ..= [*]
terms   := nearest(fit_piece(\curve, piece, len(sizes), per_unit) * 2 ** precision)
partial := 0                    ; the sum so far, at nine points across the piece
        .for term := 0, term < len(sizes), term += 1
partial := partial * range(9) / 8 + terms[term]
        .cerror any(abs(partial) + 64 >= 2 ** (8 * sizes[term] - 1)), "too few bytes for ", partial
        .byte big_endian(terms[term], sizes[term])[::-1]
        .next
        .next
        #part
low     .byte <places
        #part
high    .byte >places
        .endm

; W = a curve's value at the fraction in W. The result is not normalized.
evaluate .macro table
        jsr split_piece
        .if \table.per_unit == 16
        lsr a
        #rotate_right multiplicand, 5
        tax
        .endif
        lda \table.low,x
        sta coefficients
        lda \table.high,x
        sta coefficients + 1
        jsr load_first_coefficient
        .if \table.sizes[0] == 2
        dey
        .endif
        .for term := 1, term < len(\table.sizes), term += 1
width   := \table.sizes[term - 1]
        .cerror \table.sizes[term] > width + 1, "a coefficient may grow by one byte at most"
        jsr horner_steps[width - 2]
        .if \table.sizes[term] > width
        adc (coefficients),y
        sta multiplier + WIDE_SIZE - width - 1
        iny
        .endif
        .next
        lda #EXPONENT_BIAS + 8 * WIDE_SIZE - \table.precision
        jsr take_multiplier
        .endm

; The sum so far, in the multiplier's low `size` bytes, becomes sum * u + the coefficient at Y.
; Returns Y at the coefficient's next byte, and in A and carry what to add to that byte.
horner_step .macro size
        sty coefficient_at
        #multiply_fractions \size
        ldx #0
        bit multiplier + WIDE_SIZE - \size
        bpl add_term
        sec                     ; the rows took a negative sum for one that is larger by 1
        #subtract wide, multiplicand, wide, \size
        bcs add_term
        dex
add_term
        ldy coefficient_at
        clc
        .for index := \size - 1, index >= 0, index -= 1
        lda wide + index
        adc (coefficients),y
        sta multiplier + WIDE_SIZE - \size + index
        iny
        .next
        txa
        rts
        .endm

        #part
horner_step_2 #horner_step 2
        #part
horner_step_3 #horner_step 3
        #part
horner_step_4 #horner_step 4
        #part
horner_step_5 #horner_step 5
horner_steps = (horner_step_2, horner_step_3, horner_step_4, horner_step_5)

        #part
; Splits the fraction in W into its 1/32, in A and X, and u, in the multiplicand.
split_piece .proc
        #copy wide + 1, multiplicand, 5
        lda wide
        .rept 3
        lsr a
        #rotate_right multiplicand, 5
        .next
        tax
        rts
        .pend

        #part
; Starts the sum with the first coefficient, of three bytes at most. Returns Y = 3.
load_first_coefficient .proc
        ldy #0
        .for index := 1, index <= 3, index += 1
        lda (coefficients),y
        sta multiplier + WIDE_SIZE - index
        iny
        .next
        rts
        .pend
