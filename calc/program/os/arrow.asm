; The pointer's arrow on a C64: its place, and the sprites that show it.

ACROSS          = 0             ; the axes, in the order of the pots
DOWNWARD        = 1
LIMITS          = [COLUMNS * 8 - 1, ROWS * 8 - 1]
CORNER          = [24, 50]      ; of the screen, in a sprite's coordinates
SPRITE_SHAPES   = SCREEN + $3f8

SHAPE   := []
SHAPE   ..= [%10000000]
SHAPE   ..= [%11000000]
SHAPE   ..= [%11100000]
SHAPE   ..= [%11110000]
SHAPE   ..= [%11111000]
SHAPE   ..= [%11111100]
SHAPE   ..= [%11111110]
SHAPE   ..= [%11111111]
SHAPE   ..= [%11111111]
SHAPE   ..= [%11111000]
SHAPE   ..= [%11011100]
SHAPE   ..= [%10001100]

; The pixels that have all four neighbours.
INSIDE  = SHAPE[1:-1] & SHAPE[1:-1] >> 1 & SHAPE[1:-1] << 1 & SHAPE[2:] & SHAPE[:-2]

        .section sprites
        .for rows in [[0] .. INSIDE, SHAPE]
        .long rows
        .fill 64 - 3 * len(rows), 0
        .next
        .send

        .section screen_variables
place_low       .fill 2         ; in pixels, for each axis
place_high      .fill 2
has_moved       .byte ?         ; not 0 until the event queue knows
        .send

; Puts it in the middle, unseen until it is first used.
install .proc
        ldx #DOWNWARD
-       lda shapes,x
        sta SPRITE_SHAPES,x
        lda colours,x
        sta SPRITE_COLOURS,x
        lda middle,x
        sta place_low,x
        dex
        bpl -
        rts

shapes  .byte (SPRITES % $4000) / 64 + [0, 1]
colours .byte WHITE, BLACK
middle  .byte LIMITS / 2
        .pend

; As `move`, the other way.
move_back .proc
        eor #$ff
        clc
        adc #1
        #fall_into move
        .pend

; Moves the arrow along the axis X by the signed A, as far as the screen goes. Keeps X.
move    .proc
        ldy #0
        ora #0
        bpl +
        dey
+       clc
        adc place_low,x
        sta place_low,x
        tya
        adc place_high,x
        bpl +
        lda #0
        sta place_low,x
+       sta place_high,x

        lda limit_low,x
        cmp place_low,x
        lda limit_high,x
        sbc place_high,x
        bcs +
        lda limit_low,x
        sta place_low,x
        lda limit_high,x
        sta place_high,x
+       lda #1
        sta has_moved
        rts

limit_low       .byte <LIMITS
limit_high      .byte >LIMITS
        .pend

; Two sprites make it: the inside, over the outline.
show    .proc
        clc
        lda place_low + DOWNWARD
        adc #CORNER[DOWNWARD]
        sta SPRITE_PLACES + 1
        sta SPRITE_PLACES + 3
        lda place_low + ACROSS
        adc #CORNER[ACROSS]
        sta SPRITE_PLACES
        sta SPRITE_PLACES + 2
        lda place_high + ACROSS
        adc #0
        beq +
        lda #%11
+       sta SPRITE_X_HIGH
        lda #%11
        sta SPRITES_ON
        rts
        .pend
