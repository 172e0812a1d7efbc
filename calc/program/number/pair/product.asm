; Products and quotients of pairs, from the exact products of 16-bit halves.

; The products of two floats' 16-bit halves, in falling order of size, and a product with a `low`.
        .section variables
tops    .fill FLOAT_SIZE
mixed_1 .fill FLOAT_SIZE
mixed_2 .fill FLOAT_SIZE
bottoms .fill FLOAT_SIZE
crossed .fill FLOAT_SIZE
        .send

; into = first * second, without a call if either is 0.
product .macro first, second, into, multiplier=rom.multiply
        lda \first
        beq +
        lda \second
        beq +
        #rom.load \second
        #with \multiplier, \first
        #rom.store \into
+       sta \into
        .endm

; Cuts a float into two of 16 bits each, whose last bytes stay 0.
halve_bits .macro float, top, bottom
        .for index in range(3)
        lda \float + index
        sta \top + index
        .next
        lda \float + 3
        ora \float + 4
        beq _store
        lda \float + 4
        sta \bottom + 2
        ldx #-16
        lda \float + 3
        bmi _normal
-       dex
        asl \bottom + 2
        rol a
        bpl -
_normal asl a
        ldy \float + 1
        cpy #$80
        ror a
        sta \bottom + 1
        txa
        clc
        adc \float
        bcs _store
        lda #0
_store  sta \bottom
        .endm

; Works out the parts of acc.high * factor. All but `crossed` are exact.
multiply_high .proc
        .section variables
acc_top         .fill FLOAT_SIZE
acc_bottom      .fill FLOAT_SIZE
factor_top      .fill FLOAT_SIZE
factor_bottom   .fill FLOAT_SIZE
        .send

        #halve_bits acc.high, acc_top, acc_bottom
        #halve_bits factor.high, factor_top, factor_bottom
        #product acc_top, factor_top, tops, rom.multiply_directly
        #product acc_top, factor_bottom, mixed_1, rom.multiply_directly
        #product acc_bottom, factor_top, mixed_2, rom.multiply_directly
        #product acc_bottom, factor_bottom, bottoms, rom.multiply_directly
        #product factor.low, acc.high, crossed
        beq +
        inc roundings                   ; for that, and for its product with acc.low
        inc roundings
+       rts
        .pend

; X = how many bytes a float's mantissa takes, less one.
count_bytes .macro float
        ldx #4
-       dex
        beq +
        lda \float + 1,x
        beq -
+
        .endm

; acc = acc * factor.
multiply .proc
        .section variables
length          .byte ?
small_terms     .dstruct rom.Wide
large_rest      .fill FLOAT_SIZE
        .send

        lda acc.low
        ora factor.low
        bne in_parts
        #count_bytes acc.high
        stx length
        #count_bytes factor.high
        txa
        clc
        adc length
        cmp #4
        bcs in_parts
        #rom.load factor.high           ; five bytes at most, which FAC can hold
        #rom.times acc.high
        #rom.split acc.high
        jmp store_low

in_parts
        inc roundings                   ; for the low float, and the sums of the small terms
        inc roundings
        jsr multiply_high
        lda acc.low
        sta FAC_EXPONENT
        beq +
        #rom.load factor.high
        #rom.times acc.low
+       #rom.plus_directly crossed
        #rom.plus_directly bottoms
        #rom.store_wide small_terms
        jsr add_mixed_terms
        #rom.plus_directly tops
        #rom.store acc.high
        #rom.negate
        ldx acc.high + 4                ; one bit below a power of two, all but the guard byte may cancel
        inx
        bne +
        #rom.plus tops
        jmp _rest
+       #rom.plus_directly tops
_rest   jsr add_mixed_terms
        #rom.store large_rest
        #rom.load_wide small_terms
        #rom.plus large_rest
        jmp store_low
        .pend

add_mixed_terms .proc
        #rom.plus_directly mixed_1
        #rom.plus_directly mixed_2
        rts
        .pend

; FAC = FAC - acc.high * factor, after `multiply_high`, where the two are close.
take_products_away .proc
        #rom.negate
        #rom.plus tops
        jsr add_mixed_terms
        #rom.plus_directly bottoms
        #rom.plus_directly crossed
        #rom.negate
        rts
        .pend

; FAC = the first float of acc / factor.
start_division .proc
        #rom.load factor.high
        #rom.divide_into acc.high
        rts
        .pend

; acc = acc / factor, by long division in two steps.
divide  .proc
        .section variables
dividend        .fill FLOAT_SIZE
remainder       .fill FLOAT_SIZE
        .send

        inc roundings                   ; for the remainder, its quotient and the low float
        inc roundings
        inc roundings
        jsr start_division
        #rush acc.high, dividend, FLOAT_SIZE
        #rom.store acc.high
        jsr multiply_high
        #rom.load dividend
        jsr take_products_away
        #rom.plus acc.low
        lda FAC_EXPONENT
        beq join_high
        #rom.store remainder
        #rom.load factor.high
        #rom.divide_into remainder
        #fall_into join_high
        .pend

; acc = acc.high + FAC.
join_high .proc
        #rush acc.high, head, FLOAT_SIZE
        jmp join
        .pend
