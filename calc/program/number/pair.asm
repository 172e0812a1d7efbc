; Arithmetic on coefficients. Each operation is cut into steps that the ROM does exactly, or whose
; errors lie 32 bits down.
;
; Whole sums and products up to 2^65 and 2^64 are exact. Any other result is within about 2^-63 of
; the true one, or for a sum, of the larger operand. Afterwards `low` is at most about half the last
; bit of `high`.

        .section variables
factor  .block                          ; the second operand of `multiply` and `divide`
high    .fill FLOAT_SIZE
low     .fill FLOAT_SIZE
        .bend
head    .fill FLOAT_SIZE                ; a result's first float, while FAC holds the rest

; The products of two floats' 16-bit halves, in falling order of size, and a product with a `low`.
tops    .fill FLOAT_SIZE
mixed_1 .fill FLOAT_SIZE
mixed_2 .fill FLOAT_SIZE
bottoms .fill FLOAT_SIZE
crossed .fill FLOAT_SIZE
        .send

; acc = acc + other.
add     .proc
        #rom.load other.high
        #rom.plus acc.high
        lda acc.high
        sec
        sbc other.high
        bcc +
        cmp #8
        bcc is_exact
        jsr take_head_away
        #rom.plus acc.high
        #rom.plus other.high
        jmp add_lows

+       cmp #-7
        bcs is_exact
        jsr take_head_away
        #rom.plus other.high
        #rom.plus acc.high
        jmp add_lows

is_exact                                ; the guard byte has caught every bit
        #rom.split head
add_lows
        #rom.plus acc.low
        #rom.plus other.low
        #fall_into join
        .pend

; acc = head + FAC.
join    .proc
        lda #32
        jsr carry_if_within
        lda #31                         ; again, only where the first carry cancelled the head
        jsr carry_if_within
        .for index in range(FLOAT_SIZE)
        lda head + index
        sta acc.high + index
        .next
        #fall_into store_low
        .pend

store_low .proc
        lda FAC_EXPONENT
        sta acc.low
        beq done
        #rom.store acc.low
done    rts
        .pend

; Moves what it can of FAC into the head, if FAC starts within A bits of it.
carry_if_within .proc
        .section variables
old_head .fill FLOAT_SIZE
upper   .fill FLOAT_SIZE
lower   .fill FLOAT_SIZE
        .send

        ldx FAC_EXPONENT
        beq done
        clc
        adc FAC_EXPONENT
        bcs carry
        sec
        sbc head
        bcc done
        cmp #LAST_BITS
        bcs carry
        bcc carry_last_bits
done    rts

carry   #rom.split upper
        #rom.store lower
        #copy head, old_head, FLOAT_SIZE
        #rom.load upper
        #rom.plus old_head
        jsr take_head_away
        #rom.plus old_head
        #rom.plus upper
        #rom.plus lower
        rts

; Mostly it is a few of the head's last bits, which come off FAC's first byte. Rounding them up
; leaves the complement of the bits below.
LAST_BITS = 3
carry_last_bits
        lda FAC_EXPONENT
        clc
        adc #32
        sec
        sbc head
        tax                             ; how many bits reach the head
        lda head
        cmp #BIAS + 65
        bcs carry                       ; a whole rest might need all of FAC
        lda head + 4
        sec
        sbc #2 ** LAST_BITS
        cmp #256 - 2 * 2 ** LAST_BITS
        bcs carry                       ; they might change more than its last byte

        lda #0
        cpx #0
        beq +
-       jsr shift_up
        rol a
        dex
        bne -
+       ldx FAC_MANTISSA
        cpx #$80
        adc #0
        sta upper
        lda FAC_SIGN
        eor head + 1
        asl a
        lda head + 4
        bcs +
        adc upper
        bcc carried
+       sbc upper
carried sta head + 4
        lda #$7f
        cmp FAC_MANTISSA
        #rom.only NORMALIZE

shift_up
        dec FAC_EXPONENT
        asl FAC_GUARD
        .for index in [3, 2, 1, 0]
        rol FAC_MANTISSA + index
        .next
        rts
        .pend

; head = FAC, rounded, and FAC = -head. Adding the terms again, largest first, is then exact, and
; leaves what the head lacks.
take_head_away .proc
        #rom.store head
        #rom.negate
        rts
        .pend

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
        rts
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
        #rom.plus_directly tops
        jsr add_mixed_terms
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

        jsr start_division
        #copy acc.high, dividend, FLOAT_SIZE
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
        #copy acc.high, head, FLOAT_SIZE
        jmp join
        .pend

; acc = a whole number within about a half of it.
round_nearest .proc
        #rom.load acc.high
        jsr rom.is_whole
        beq +
        jsr rom.round_nearest
        #rom.store acc.high
        lda #0
        sta acc.low
        rts
+       #rom.load acc.low
        jsr rom.round_nearest
        jmp join_high
        .pend

; acc = acc * 2^A, where A is signed.
shift   .proc
        tay
        ldx #Number.high
        jsr +
        ldx #Number.low
+       lda acc,x
        beq done
        tya
        bmi down
        clc
        adc acc,x
        bcc put
        jmp overflow
down    clc
        adc acc,x
        bcs put
        lda #0
put     sta acc,x
done    rts
        .pend

; Clears the carry if |acc| <= 2^A.
is_within .proc
        clc
        adc #BIAS + 1
        sta limit
        lda acc.high
        cmp limit
        bne done
        lda acc.high + 1
        asl a
        ora acc.high + 2
        ora acc.high + 3
        ora acc.high + 4
        cmp #1
        bcs done
        lda acc.low
        beq done
        lda acc.low + 1
        eor acc.high + 1
        eor #$80
        asl a
done    rts

        .section variables
limit   .byte ?
        .send
        .pend
