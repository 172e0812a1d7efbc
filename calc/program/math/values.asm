; The keys that give a value.

; What `random` does next, in random_source.
SEED_FROM_TIMER = 0
SEED_GIVEN      = 1                     ; in random_seed
SEEDED          = 2

        .section variables
random_seed     .fill 4
random_source   .byte ?
        .send

; The number typed in `text`.
parse   .proc
        #with from_text, text
        rts
        .pend

constant_pi .proc
        #load pi_radians
        rts
        .pend

constant_e .proc
        #load value
        rts

E := 0
        .for _each in FACTORIALS
E       += UNIT / _each
        .next
value   #constant E
        .pend

; A random number from 0 up to 1.
random  .proc
        lda random_source
        cmp #SEEDED
        beq next
        lda #0
        sta FAC_EXPONENT                ; RND of 0 seeds from the timer
        lda random_source
        cmp #SEED_GIVEN
        bne +
        jsr load_seed
+       #basic_call RND
        lda #SEEDED
        sta random_source
next    #rom.load one.high
        #basic_call RND
        jmp from_float

; FAC = a negative number, from which RND seeds, that is different for each random_seed.
load_seed
        ldx #3
-       lda random_seed,x
        sta FAC_MANTISSA,x
        dex
        bpl -
        lda #BIAS + 32
        jsr rom.from_mantissa
        #rom.plus one.high
        #rom.negate
        rts
        .pend
