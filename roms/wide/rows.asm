; Multiplying by one byte, from which every longer multiplication is built.
;
; a * b = (a + b)^2 / 4 - (a - b)^2 / 4, exactly, even with both quarters rounded down. With a in
; the low bytes of four pointers, indexing them by b fetches both terms.
;
; A row is W = (W + factor * multiplicand) / 256, on fractions. Rows taken from the multiplier's
; low byte to its high byte leave the product in W.

; The tables hold (a + b)^2 / 4 - $4000 and $3fff - (a - b)^2 / 4. Both can then be added, with
; carry set, and the second is small enough to take a column's carries without overflowing.
sums    = range(512) ** 2 / 4 - $4000
differences = $3fff - (range(512) - 255) ** 2 / 4
        #at $f700, FIXED        ; each must start on a page
sums_low        .byte sums & 255
sums_high       .byte (sums >> 8) & 255
        #at $ee00, FIXED
differences_low .byte differences & 255
        #at $a100, FIXED
differences_high .byte (differences >> 8) & 255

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

; The factor and the lowest column of a short row: only its product's high byte, less than 1 off.
start_short_row .macro row
        lda multiplier + WIDE_SIZE - \row
        #set_factor
        ldy multiplicand + \row - 1
        lda (difference_high),y
        sec
        adc (sum_high),y
        .endm

        #part IN_PAGE
; Each row returns W's top byte in A, and changes X and Y.

; Exact rows, with the factor A, over 6 or 4 bytes of W and the multiplicand. W grows by one byte.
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

        #part
; Short rows, which take their factors from the multiplier. Row n takes n - 1 bytes of W and n of
; the multiplicand, and leaves n bytes in W. Its error is between -2 and +1 in the last byte.
short_rows_1_and_2
        #start_short_row 1
        sta wide
        #start_short_row 2
        jmp columns_from_0
short_row_3
        #start_short_row 3
        jmp columns_from_1
short_row_4
        #start_short_row 4
        jmp columns_from_2
short_row_5
        #start_short_row 5
        jmp columns_from_3
short_row_6
        #start_short_row 6
        jmp columns_from_4

; W = the multiplicand * the multiplier's low `size` bytes, all as fractions of that many bytes.
multiply_fractions .macro size
        .for routine in (short_rows_1_and_2, short_row_3, short_row_4, short_row_5)[:\size - 1]
        jsr routine
        .next
        .endm
