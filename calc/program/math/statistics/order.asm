; The median and the quartiles, of the data list or of a call's operands.
;
; The values are sorted by their midpoints. Bounds may leave the true order open, so the value at a
; rank is widened to cover every other that is not certainly on its own side of it. No more values
; than the rank allows can then lie below the result, or above it.

        .section order_variables
sorted  .fill listed.MOST         ; the values' numbers
        .send

        .section rank_variables
covering        .dstruct Number
index           .byte ?
low             .byte ?
high            .byte ?
middle          .byte ?
total           .byte ?
are_operands    .byte ?         ; not 0 if the values are on the stack, just above its top
        .send

of_operands .proc
        lda #1
        ldx column_size
        jsr sort_values
        bne around              ; always
        .pend

median  .proc
        jsr sort_data
        bne around              ; always
        .pend

; The quartiles are the medians of the halves, without the middle value.
lower_quartile .proc
        jsr sort_data
        lsr a
        bne around
few     jmp too_few_data
        .pend

upper_quartile .proc
        .cerror listed.MOST * 3 / 2 > 255, "twice the upper quartile's place must fit a byte"
        jsr sort_data
        lsr a
        beq lower_quartile.few
        eor #$ff
        sec
        adc total
        clc
        adc total
        #fall_into around
        .pend

; acc = the value at the rank (A - 1) / 2, from 0. For an even A, that is the mean of two
; neighbours.
around  .proc
        lsr a
        bcs at_rank
        pha
        jsr at_rank
        #store right
        pla
        sec
        sbc #1
        jsr at_rank
        #plus right
        #divide_by two
        rts
        .pend

; acc = the value of the rank A, from 0.
at_rank .proc
rank    = middle
        sta rank
        tay
        jsr load_sorted
        #store left
        #store covering
        ldy #0
next    sty index
        cpy rank
        beq +
        jsr load_sorted
        #compare left
        ldy index
        cpy rank
        bcs is_later
        eor #-1 ^ 1
is_later
        cmp #1
        beq +
        jsr swap
        #load covering
        jsr widen
        #store covering
+       ldy index
        iny
        cpy total
        bcc next
        #load covering
        rts
        .pend

sort_data .proc
        jsr listed.is_whole
        beq +
        #raise causes.NOT_LISTED
+       ldx listed.count
        bne sort_values
        jmp too_few_data
        .pend

; Sorts X values by binary insertion. A is `are_operands`. Returns their count in A and the flags.
sort_values .proc
        sta are_operands
        stx total
        ldx #0
next    stx index
        stx high
        lda #0
        sta low
        jsr load_value
        #store left

halve   lda low
        cmp high
        beq make_room
        adc high                ; the carry is clear
        ror a
        sta middle
        tay
        jsr load_sorted
        #compare_midpoint left
        ldx middle
        cmp #1
        beq +
        inx
        stx low
        bne halve               ; always
+       stx high
        beq halve               ; always

make_room
        ldx index
-       cpx low
        beq +
        lda sorted - 1,x
        sta sorted,x
        dex
        jmp -
+       lda index
        sta sorted,x
        tax
        inx
        cpx total
        bcc next
        txa
        rts
        .pend

; acc = the value at the place Y of `sorted`.
load_sorted
        ldx sorted,y

; acc = the value numbered X.
load_value .proc
        lda are_operands
        bne +
        jmp listed.load_x
+       txa
        clc
        adc formulas.values.top
        tax
        jsr formulas.values.locate
        jmp load_from.at_pointer
        .pend
