; The table that logarithms and exponentials share: short decimals near e^(j/16), across one decade,
; and their logarithms. Any number is within 3.3% of such an anchor times a power of ten.

ANCHORS_PER_UNIT = 16
LAST_ANCHOR     = 18
THOUSANDTHS     = int(1000 * exp(range(-LAST_ANCHOR, LAST_ANCHOR + 1) / float(ANCHORS_PER_UNIT)) + 0.5)

        .section variables
anchor          .dstruct Number
anchor_log      .dstruct Number
anchor_decades  .dstruct Number         ; a whole number
anchor_exponent .sint ?                 ; the same
        .send

LN_TEN  = fixed_log(5, 4) + 3 * fixed_log(2, 1)
ln_ten  #constant LN_TEN
log_e   #constant UNIT * UNIT / LN_TEN

; Chooses the anchor and the power of ten for a number whose natural logarithm is FAC, below 2^15.
choose_anchor .proc
        .section variables
logarithm .fill FLOAT_SIZE
        .send

        #rom.store logarithm
        #rom.times log_e.high
        jsr rom.round_nearest
        jsr from_float
        #store anchor_decades
        #rom.load anchor_decades.high
        jsr rom.to_int16
        sty anchor_exponent
        sta anchor_exponent + 1

        #rom.load anchor_decades.high
        #rom.times ln_ten.high
        #rom.negate
        #rom.plus logarithm
        #rom.times per_unit
        jsr rom.nearest_int16
        tya
        clc
        adc #LAST_ANCHOR
        pha
        tax
        .for _column in range(PAIR_SIZE)
        lda logarithms + _column * len(THOUSANDTHS),x
        sta anchor_log + _column
        .next
        lda #POINT
        sta anchor_log.bound

        pla
        cmp #LAST_ANCHOR
        beq is_one
        tax
        ldy low,x
        lda high,x
        jsr from_int16
        lda #-3
        jsr times_ten_to
        #store anchor
        rts
is_one  #rush one, anchor
        rts

per_unit #float5 ANCHORS_PER_UNIT
low     .byte <THOUSANDTHS
high    .byte >THOUSANDTHS

LOGARITHMS := []
        .for _each in THOUSANDTHS
LOGARITHMS ..= [pair_bytes(fixed_log(_each, 1000))]
        .next
logarithms
        .for _column in range(PAIR_SIZE)
        .byte LOGARITHMS[:, _column]
        .next
        .pend
