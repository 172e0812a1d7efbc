; Power series.

; acc = c0 + c1 w + c2 w^2..., where w is acc, below 1 in size. The macro takes a table of numbers
; that ends in a zero byte, and the size, as a power of two, below which a term needs only one float.
;
; Such a term is right to about 31 bits more. Terms 36 bits smaller still are left out.
series  .macro coefficients, small=-26
        ldx #BIAS + \small
        #with sum_series, \coefficients
        .endm

sum_series .proc
        .section variables
table           .addr ?
small           .byte ?
variable        .dstruct Number
offset          .byte ?                 ; of a coefficient in the table
first_small     .byte ?
size_of_power   .byte ?                 ; BIAS + the exponent of w^k, or more
        .send

        sta table
        sty table + 1
        stx small
        lda acc.high
        bne +
        sta offset
        jsr locate
        jmp load_from

+       jsr make_plain
        #store variable
        jsr count_terms
        lda #0
        sta FAC_EXPONENT
-       lda offset
        cmp first_small
        beq +
        jsr locate_lower
        jsr rom.add
        #rom.times variable.high
        jmp -

+       jsr from_float
-       jsr locate_lower
        jsr take_from
        jsr add_other
        lda offset
        beq +
        #times variable
        jmp -
+       jmp mark_rounded

; Finds the first small term, and leaves `offset` after the last one that matters.
count_terms
        lda table
        sta pointer
        lda table + 1
        sta pointer + 1
        lda #BIAS
        sta size_of_power
        ldy #0
large   tya
        clc
        adc #SIZE
        sta first_small
next    tya
        clc
        adc #SIZE
        tay
        lda size_of_power
        jsr add_exponents
        sta size_of_power
        sec
        sbc #BIAS
        clc
        adc (pointer),y
        bcc +                           ; also at the table's end
        cmp small
        bcs large
        adc #36
        cmp small
        bcs next
+       sty offset
        rts

; A = the exponent A, after one more factor of w.
add_exponents
        clc
        adc variable.high
        bcs +
        cmp #BIAS
        bcs +
        lda #BIAS
+       eor #BIAS
        cmp #BIAS
        bcc +
        lda #BIAS - 1
+       rts

locate_lower
        lda offset
        sec
        sbc #SIZE
        sta offset
locate  lda offset
        clc
        adc table
        ldy table + 1
        bcc +
        iny
+       rts
        .pend

; The table of the series of atanh(z) / z in z^2, and of atan(z) / z in -z^2.
odd_reciprocals
        .bfor half_order in range(7)
        #constant UNIT / (2 * half_order + 1)
        .next
        .byte 0
