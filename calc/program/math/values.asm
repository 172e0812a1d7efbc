; The keys that give a value.

; What `random` does next, in random_source.
SEED_FROM_TIMER = 0
SEED_GIVEN      = 1                     ; in random_seed
SEEDED          = 2

; FAC = pi. Commodore's constant is a last bit low, but their FACSTR would misprint the nearest one.
constant_pi .proc
        #load FLOAT_PI
        rts
        .pend

; FAC = e.
constant_e .proc
        #load value
        rts

value   #float5 exp(1)
        .pend

; FAC = a random number from 0 up to 1.
random  .proc
        lda random_source
        cmp #SEEDED
        beq next
        jsr load_zero                   ; RND of 0 seeds from the timer
        lda random_source
        cmp #SEED_GIVEN
        bne +
        jsr load_seed
+       #basic_call RND
        lda #SEEDED
        sta random_source
next    jsr load_one
        #basic_call RND
        rts

; FAC = a negative number, from which RND seeds, that is different for each random_seed.
load_seed
        ldx #3
-       lda random_seed,x
        sta FAC_MANTISSA,x
        dex
        bpl -
        jsr from_integer
        #plus one
        jmp rom_negate
        .pend
