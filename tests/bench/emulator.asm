; A loop for timing emulators, in the file format of cc65's sim65. It multiplies random numbers by
; shifting and adding, so its branches are as hard to predict as those of real arithmetic.

SIM65_EXIT = $fff9              ; the exit status is in A
ROUNDS     = 5                  ; of 65,536 products each

seed       = $10
factor     = $12
product    = $14                ; four bytes, low first
table      = $18                ; a pointer
count      = $1a                ; three bytes
TABLE      = $4000

*       = $1000 - 12
        .text "sim65", 2, 0, 0  ; version, CPU and the C stack's pointer
        .word start, start      ; load and start addresses

start   .proc
        cld
        ldx #count + 2 - seed
        lda #0
-       sta seed,x
        dex
        bpl -
        tax
-       sta TABLE,x
        inx
        bne -
        inc seed
        lda #>TABLE
        sta table + 1
        lda #ROUNDS
        sta count + 2

loop    jsr shuffle
        jsr multiply
        ldy product + 1
        lda (table),y
        eor product + 2
        adc product + 3
        sta (table),y
        inc count
        bne loop
        inc count + 1
        bne loop
        dec count + 2
        bne loop

        ldx #0                  ; a checksum, to show that both emulators did the same work
        txa
-       adc TABLE,x
        inx
        bne -
        jmp SIM65_EXIT
        .pend

; Steps seed, a 16-bit feedback shift register, and copies it to factor with its bytes swapped.
; Changes A.
shuffle .proc
        asl seed
        rol seed + 1
        lda seed
        bcc +
        eor #$2d
        sta seed
+       sta factor + 1
        lda seed + 1
        sta factor
        rts
        .pend

; product = seed * factor.
; Changes A, X and factor.
multiply .proc
        lda #0
        sta product + 2
        ldx #16
loop    lsr factor + 1
        ror factor
        bcc +
        pha
        clc
        lda product + 2
        adc seed
        sta product + 2
        pla
        adc seed + 1
+       ror a
        ror product + 2
        ror product + 1
        ror product
        dex
        bne loop
        sta product + 3
        rts
        .pend
