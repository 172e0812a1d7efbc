; Random numbers, from a linear congruential generator on the 40 bits of RND_SEED.

; The golden ratio spreads successive pairs evenly. A factor that is 5 modulo 8 and an odd
; increment give the full period, 2^40.
RANDOM_FACTOR   = (nearest((sqrt(5) - 1) / 2 * 2 ** 40) & ~7) | 5
SEED_SIZE       = 5

; FAC = the next random number, from 0 up to 1. A negative FAC first becomes the seed, and zero
; first stirs the timer into it. Changes ARG.
        #at RND
        .block
        jsr ROUND
        jsr SIGN
        beq from_timer
        bpl next
        ldx #0                  ; reversed, because only a seed's low bytes reach all the others
        ldy #SEED_SIZE - 1
-       lda FAC_EXPONENT,x
        sta RND_SEED,y
        inx
        dey
        bpl -
        bmi stir

from_timer
        ldx #1
-       lda CIA1_TIMER_A,x
        eor RND_SEED + 3,x
        sta RND_SEED + 3,x
        dex
        bpl -
stir    jsr step_seed
next    jsr step_seed
        #copy RND_SEED, FAC_MANTISSA, 4
        ldx #EXPONENT_BIAS
        sec
        jmp from_mantissa
        .bend

        #part
; RND_SEED = RND_SEED * RANDOM_FACTOR + 1, modulo 2^40. Each row pushes out one byte of that.
step_seed .proc
        jsr prepare_rows
        jsr clear_wide
        inc wide + WIDE_SIZE - 1
        #load_constant RANDOM_FACTOR, multiplicand, WIDE_SIZE
        ldx #SEED_SIZE - 1
row     stx counter
        lda RND_SEED,x
        jsr add_row_of_6
        ldx counter
        lda wide_extension
        sta RND_SEED,x
        dex
        bpl row
        #fill_with 0, wide_extension, 1
        rts
        .pend
