; Start-up: the state that a machine-language program expects to find.

PAL_CYCLES_PER_SECOND = 985248
JIFFY_CYCLES    = PAL_CYCLES_PER_SECOND / 60

; One entry in the table of first values.
setting .macro address, value
        .word \address
        .byte \value
        .endm

vector  .macro address, target
        #setting \address, <\target
        #setting \address + 1, >\target
        .endm

        .section reset
reset   .proc
        sei
        cld
        ldx #$ff
        txs
        lda #0
-       sta 0,x                 ; down to $02, sparing the port
        dex
        cpx #1
        bne -

        ldx #size(read_text) - 1
-       lda read_text_image,x
        sta CHRGET,x
        dex
        bpl -

        ldx #0
        ldy #0
-       lda settings,x
        sta pointer
        lda settings + 1,x
        sta pointer + 1
        lda settings + 2,x
        sta (pointer),y
        inx
        inx
        inx
        cpx #size(settings)
        bne -
        jsr CLEAR_SCREEN
        .pend

; Waits for keys, and echoes them. There is no interpreter to hand them to.
idle    .proc
        ldx #$ff
        txs
        cli
wait    jsr GETIN
        beq wait
        jsr CHROUT
        jmp wait
        .pend

settings .block
        #setting CPU_PORT, $37
        #setting CPU_DIRECTION, $2f
        #vector ERROR_VECTOR, report_error
        #vector IRQ_VECTOR, IRQ_DEFAULT
        #vector BRK_VECTOR, idle
        #vector NMI_VECTOR, ignore_nmi
        #setting held_key, NO_KEY
        #setting text_colour, LIGHT_BLUE
        #setting VIC_CONTROL_1, $1b     ; text, 25 rows, display on
        #setting VIC_CONTROL_2, $c8     ; 40 columns
        #setting VIC_MEMORY, $14        ; SCREEN and the upper-case characters
        #setting VIC_BORDER, LIGHT_BLUE
        #setting VIC_BACKGROUND, BLUE
        #setting CIA2_PORT_A, $03       ; the VIC sees the first 16 KiB
        #setting CIA2_DIRECTION_A, $3f
        #setting CIA2_INTERRUPTS, $7f
        #setting CIA1_COLUMNS, RESTING_COLUMNS
        #setting CIA1_COLUMNS_DIRECTION, $ff
        #setting CIA1_INTERRUPTS, $7f
        #vector CIA1_TIMER_A, JIFFY_CYCLES
        #setting CIA1_INTERRUPTS, $81   ; timer A interrupts
        #setting CIA1_CONTROL_A, $11    ; load it and run
        #setting RND_SEED, $80
        .bend

; CHRGET steps TXTPTR and CHRGOT does not. Both skip blanks and return the character in A, with
; carry clear for a digit and Z set for a NUL or a colon. Both keep X and Y.
read_text_image
        .logical CHRGET
read_text .block
        inc TXTPTR
        bne fetch
        inc TXTPTR + 1
fetch   lda @w 0                ; whose operand is TXTPTR
        .cerror fetch != CHRGOT, "CHRGOT has moved"
        cmp #" "
        beq read_text
        cmp #"0"
        bcc +
        cmp #":"
        rts
+       cmp #0
        rts
        .bend
        .here
        .send
