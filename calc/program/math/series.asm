; Power series.

; acc = c0 + c1 w + c2 w^2..., where w is acc, below 1 in size. It knows only midpoints, and w may be 0
; only if c0 is 1. The macro takes a table of pairs that ends in a zero byte, and the size, as a power
; of two, below which a term needs only one float. It can take every second pair.
;
; Such a term is right to about 31 bits more. One up to WIDE_BITS larger still does with FAC's 40
; bits, given the products with its two low floats, as the terms fall at least that fast. The rest
; need both floats. Terms 36 bits below the small ones are left out.
series  .macro coefficients, small=-26, every=1
        ldx #BIAS + \small
        #with \every == 2 ? sum_every_second : sum_series, \coefficients
        .endm

sum_every_second .proc
        stx sum_series.small
        ldx #2 * PAIR_SIZE
        bne sum_series.with_stride      ; always
        .pend

sum_series .proc
WIDE_BITS = 6
stride          #page_byte
offset          #page_byte              ; of a coefficient in the table
        .section variables
table           .addr ?
small           .byte ?
variable        .dstruct Number
tail_start      .byte ?                 ; the same, of the first that is summed in FAC
size_of_power   .byte ?                 ; BIAS + the exponent of w^k, roughly
correction      .fill FLOAT_SIZE
        .send

        stx small
        ldx #PAIR_SIZE
with_stride
        stx stride
        sta table
        sty table + 1
        lda acc.high
        bne +
        #load one
        rts

+       jsr make_plain
        #store variable
        jsr count_terms
        jsr sum_tail
-       jsr locate_lower
        jsr take_pair
        jsr add_other
        lda offset
        beq +
        #times variable
        jmp -
+       jmp mark_rounded

; acc = the tail's terms, divided by the power of w before the first.
sum_tail
        jsr clear
        sta FAC_EXPONENT
-       lda offset
        cmp tail_start
        beq +
        jsr locate_lower
        jsr rom.add
        #rom.times variable.high
        jmp -
+       #rom.plus correction
        #rom.split acc.high
        jsr pair.store_low
        jmp mark_rounded

; Finds the tail, and leaves `offset` after the last term that matters.
count_terms
        lda #BIAS
        sta size_of_power
        lda #0
        sta correction
        sta offset
large   lda offset
        clc
        adc stride
        sta tail_start
next    lda offset
        clc
        adc stride
        sta offset
        jsr measure_term
        bcc done                        ; also at the table's end
        sbc small
        bcc +
        cmp #WIDE_BITS
        bcs large
        bcc needs_wide
+       cmp #-36
        bcs next
done    rts

needs_wide
        jsr locate
        jsr take_pair
        #pair.product other.low, variable.high, correction
        #rom.load variable.low
        #rom.times other.high
        #rom.plus correction
        #rom.store correction
        jmp next

; A = BIAS + the exponent of the next term, roughly. Clears the carry if it is beyond all floats.
measure_term
        lda size_of_power
        clc
        adc variable.high
        bcs +
        cmp #BIAS
        bcs +
        lda #BIAS
+       eor #BIAS
        bpl +
        lda #BIAS - 1
+       sta size_of_power
        jsr locate
        sta pointer
        sty pointer + 1
        ldy #Number.high
        lda size_of_power
        eor #BIAS
        clc
        adc (pointer),y
        rts

locate_lower
        lda offset
        sec
        sbc stride
        sta offset
locate  lda offset
        clc
        adc table
        ldy table + 1
        bcc +
        iny
+       rts
        .pend

; other = the pair at A and Y, as a point.
take_pair .proc
        sta pointer
        sty pointer + 1
        ldy #PAIR_SIZE - 1
-       lda (pointer),y
        sta other,y
        dey
        bpl -
        lda #0
        sta other.exponent
        sta other.exponent + 1
        lda #POINT
        sta other.bound
        rts
        .pend

; Those of e^w, and with every second one, of cos(z) and sin(z) / z in -z^2.
inverse_factorials
        .for order in range(22)
        .byte pair_bytes(UNIT / FACTORIALS[order])
        .next
        .fill PAIR_SIZE + 1, 0

; The table of the series of atanh(z) / z in z^2, and of atan(z) / z in -z^2.
odd_reciprocals
        .for half_order in range(7)
        .byte pair_bytes(UNIT / (2 * half_order + 1))
        .next
        .byte 0
