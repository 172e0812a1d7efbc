; Multiplying by one byte, from which every longer multiplication is built.
;
; a * b = (a + b)^2 / 4 - (a - b)^2 / 4, exactly, even with both quarters rounded down. With a in
; the low bytes of four pointers, indexing them by b fetches both terms.
;
; A row is W = (W + factor * multiplicand) / 256, on fractions. Rows taken from the multiplier's
; low byte to its high byte leave the product in W.

; The tables hold (a + b)^2 / 4 - $4000 and $3fff - (a - b)^2 / 4. Both can then be added, with
; carry set, and the second is small enough to take a column's carries without overflowing.
        .section squares
        .cerror * % 256 != 0, "the squares must start on a page"
sums    = range(512) ** 2 / 4 - $4000
differences = $3fff - (range(512) - 255) ** 2 / 4
sums_low        .byte sums & 255
sums_high       .byte (sums >> 8) & 255
differences_low .byte differences & 255
differences_high .byte (differences >> 8) & 255
        .send

; Must come before a routine's first row, because other routines use the same zero page.
point_at_squares .macro
        #fill_with >sums_low, sum_low + 1, 1
        #fill_with >sums_high, sum_high + 1, 1
        #fill_with >differences_low, difference_low + 1, 1
        #fill_with >differences_high, difference_high + 1, 1
        .endm

; Makes A the factor of the products that follow.
set_factor .macro
        sta sum_low
        sta sum_high
        eor #$ff
        sta difference_low
        sta difference_high
        .endm

; The low byte of factor * Y + A + carry - 1 goes to A, and carries are counted in X.
product_low .macro
        adc (sum_low),y
        bcc +
        inx
        clc
+       adc (difference_low),y
        .endm

; Then the high byte goes to A.
product_high .macro
        txa
        adc (difference_high),y
        adc (sum_high),y
        .endm

; One column of a row. A carries the high byte from column to column.
add_column .macro index
        ldy multiplicand + \index
        ldx #0
        sec
        adc wide + \index
        bcc +
        inx
        clc
+       #product_low
        sta wide + \index + 1
        #product_high
        .endm

; The same for the lowest column, which has nothing carried into it.
first_column .macro index
        ldy multiplicand + \index
        ldx #0
        lda wide + \index
        sec
        #product_low
        sta wide + \index + 1
        #product_high
        .endm

; The lowest column of a short row: only the high byte of its product, less than 1 off.
rough_column .macro index
        #set_factor
        ldy multiplicand + \index
        lda (difference_high),y
        sec
        adc (sum_high),y
        .endm

        .section rows
; Each row takes its factor in A, returns W's top byte in A, and changes X and Y.

; Exact rows, over the top 6 or 4 bytes of W and the multiplicand. W grows by one byte.
add_row_of_6
        #set_factor
        #first_column 5
columns_from_4
        #add_column 4
columns_from_3
        #add_column 3
columns_from_2
        #add_column 2
columns_from_1
        #add_column 1
columns_from_0
        #add_column 0
        sta wide
        rts

add_row_of_4
        #set_factor
        #first_column 3
        jmp columns_from_2

; Short rows. Row n takes n - 1 bytes of W and n of the multiplicand, and leaves n bytes in W.
; Its error is between -2 and +1 in the last byte.
short_row_1
        #rough_column 0
        sta wide
        rts
short_row_2
        #rough_column 1
        jmp columns_from_0
short_row_3
        #rough_column 2
        jmp columns_from_1
short_row_4
        #rough_column 3
        jmp columns_from_2
short_row_5
        #rough_column 4
        jmp columns_from_3
short_row_6
        #rough_column 5
        jmp columns_from_4

short_rows = (short_row_1, short_row_2, short_row_3, short_row_4, short_row_5, short_row_6)
        .send

; Short rows `first` to `last`, whose factors are the multiplier's bytes from its low end up.
; From 1 to n, they leave in W the n-byte product of the multiplicand and an n-byte multiplier.
take_short_rows .macro first, last
        .for row := \first, row <= \last, row += 1
        lda multiplier + WIDE_SIZE - row
        jsr short_rows[row - 1]
        .next
        .endm
