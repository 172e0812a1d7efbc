; The keyboard and its buffer.

        #at $f13e
; GETIN. Returns the next key in A and the flags, or 0, with carry clear. Changes X.
get_key .proc
        lda input_device
        #jne read_character
        lda KEY_COUNT
        bne next_key
        clc
        rts
        .pend

        #at get_key - size(next_key), FIXED ; within reach of that branch
; The same, when a key is waiting.
next_key .proc
        php
        sei                     ; the IRQ adds keys
        lda KEY_BUFFER
        dec KEY_COUNT
        bne close_up
taken   plp
        tax
        clc
        rts

close_up
        pha
        ldx #0
-       lda KEY_BUFFER + 1,x
        sta KEY_BUFFER,x
        inx
        cpx KEY_COUNT
        bne -
        pla
        jmp taken
        .pend

; Likewise, and lets interrupts in, since its callers mask them while they look at the buffer.
        #at TAKE_KEY
        cli
        jmp next_key

        #part IN_KERNAL
; STOP. If RUN/STOP is down, drops the waiting keys, resets the channels and returns Z set.
check_stop .proc
STOP_ALONE = $7f
        lda #STOP_ALONE
        eor stop_column
        bne +
        sta KEY_COUNT
        jmp reset_channels
+       lda stop_column
        cmp #STOP_ALONE
        rts
        .pend

KEY_DECODER     = $eb48
        #absent KEY_DECODER

        #part IN_KERNAL
; Adds a newly pressed key to the buffer. Keys do not repeat, and SHIFT is the only modifier.
scan_keyboard .proc
        #fill_with $ff, CIA1_COLUMNS, 1
        cmp CIA1_ROWS
        bne rest                ; a joystick or a mouse button in port 1 would pass for keys
        #fill_with 0, CIA1_COLUMNS, 1
        sta shift_held
        ldy #NO_KEY
        ldx CIA1_ROWS
        inx
        beq scanned             ; nothing is down in any column

        ldx #NO_KEY - 1
        #fill_with %01111111, CIA1_COLUMNS, 1
column  lda CIA1_ROWS
row     asl a
        bcs up
        pha
        lda plain_keys,x
        beq +
        cmp #SHIFT
        beq shift
        txa
        tay
        bpl +
shift   sta shift_held
+       pla
up      pha
        txa
        dex
        and #7
        cmp #1                  ; carry is clear after a column's last row
        pla
        bcs row
        sec
        lda CIA1_COLUMNS
        ror a
        sta CIA1_COLUMNS
        bcs column

scanned sty pressed_key
        cpy held_key
        beq rest
        sty held_key
        cpy #NO_KEY
        beq rest
        lda plain_keys,y
        ldx shift_held
        beq +
        lda shifted_keys,y
+       ldx KEY_COUNT
        cpx most_keys
        bcs rest
        sta KEY_BUFFER,x
        inc KEY_COUNT
rest    #fill_with RESTING_COLUMNS, CIA1_COLUMNS, 1
        rts

; PETSCII, a column of the matrix to a line.
SHIFT   = 1
        #part IN_KERNAL
plain_keys
        .text $14, $0d, $1d, $88, $85, $86, $87, $11
        .text "3WA4ZSE", SHIFT
        .text "5RD6CFTX"
        .text "7YG8BHUV"
        .text "9IJ0MKON"
        .text "+PL-.:@,"
        .text $5c, "*;", $13, SHIFT, "=", $5e, "/"
        .text "1", $5f, 0, "2 ", 0, "Q", $03
        #part IN_KERNAL
shifted_keys
        .text $94, $8d, $9d, $8c, $89, $8a, $8b, $91
        .text "#", $d7, $c1, "$", $da, $d3, $c5, SHIFT
        .text "%", $d2, $c4, "&", $c3, $c6, $d4, $d8
        .text "'", $d9, $c7, "(", $c2, $c8, $d5, $d6
        .text ")", $c9, $ca, "0", $cd, $cb, $cf, $ce
        .text $db, $d0, $cc, $dd, ">[", $ba, "<"
        .text $a9, $c0, "]", $93, SHIFT, "=", $de, "?"
        .text "!", $5f, 0, $22, $a0, 0, $d1, $83
        .pend
