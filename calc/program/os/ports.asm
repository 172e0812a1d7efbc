; The driver of a 1351 mouse in control port 1 and a joystick in port 2. It runs in the IRQ, moves
; the arrow, and queues the pointer's events.

UP              = %00001
DOWN            = %00010
LEFT            = %00100
RIGHT           = %01000
FIRE            = %10000        ; and the mouse's left button
ACROSS          = arrow.ACROSS
DOWNWARD        = arrow.DOWNWARD

switches        #page_byte      ; the joystick's, with FIRE for either button
        .section screen_variables
last_pots       .fill 2
port_1          .byte ?         ; the switches that were closed after the last scan
speed           .byte ?         ; grows while the joystick is held
key_count       .byte ?         ; before the scan
queued_button   .byte ?
is_running      .byte ?
        .send

start   .proc
        lda POT_X + ACROSS
        sta last_pots + ACROSS
        lda POT_X + DOWNWARD
        sta last_pots + DOWNWARD
        jsr arrow.install
        inc is_running
        rts
        .pend

; The KERNAL leaves port 1's pots selected, but its scan of the keyboard disturbs them.
before_scan .proc
        lda KEY_COUNT
        sta key_count
        .for axis in [ACROSS, DOWNWARD]
        lda POT_X + axis
        cmp last_pots + axis
        beq +
        ldx #axis
        jsr follow_mouse
+
        .next
        rts
        .pend

; The pot of the axis X now reads A. Its bits 1 to 6 are the mouse's place, and bit 0 is noise.
follow_mouse .proc
        ldy is_running
        beq done
        tay
        sec
        sbc last_pots,x
        asl a                   ; seven bits, with their sign
        cmp #$80
        ror a
        bpl +
        adc #1                  ; so that halving rounds towards 0
+       cmp #$80
        ror a
        bne +
done    rts
+       pha
        tya
        sta last_pots,x
        pla
        cpx #DOWNWARD           ; the mouse counts upwards
        bne +
        jmp arrow.move_back
+       jmp arrow.move
        .pend

; Reads the switches. The KERNAL takes those of port 1 for keys, so those keys are removed from the
; buffer.
after_scan .proc
        lda #$ff                ; with no column selected, only the ports pull lines down
        sta KEY_COLUMNS
        ldy KEY_COLUMNS
        eor KEY_ROWS
        tax
        lda #$7f                ; as the KERNAL leaves it
        sta KEY_COLUMNS
        txa
        ora port_1
        beq +
        lda key_count
        sta KEY_COUNT
+       stx port_1

        tya
        eor #$ff
        and #UP | DOWN | LEFT | RIGHT | FIRE
        sta switches
        txa
        and #FIRE
        ora switches
        sta switches
        ora queued_button
        ora arrow.has_moved
        bne follow_joystick
        sta speed
        rts
        .pend

; The arrow starts slowly, so that a tap moves it a little.
follow_joystick .proc
        ldx #DOWNWARD
-       lda backwards,x
        and switches
        beq +
        jsr stride
        jsr arrow.move_back
+       lda forwards,x
        and switches
        beq +
        jsr stride
        jsr arrow.move
+       dex
        bpl -
        jsr arrow.show
        jmp report

; A = 1 to 3 pixels.
stride  lda speed
        cmp #16
        bcs +
        inc speed
+       lsr a
        lsr a
        lsr a
        clc
        adc #1
        rts

backwards       .byte LEFT, UP
forwards        .byte RIGHT, DOWN
        .pend

; Queues the arrow's place and the button. A mere move waits until the queue is empty, which keeps
; its room for the clicks that come during a long calculation.
report  .proc
        ldx pointer.queue.end
        lda switches
        and #FIRE
        cmp queued_button
        bne +
        ldy arrow.has_moved
        beq done
        cpx pointer.queue.first
        bne done
+       tay
        beq +
        lda #1
+       sta pointer.queue.buttons,x
        lda arrow.place_high + ACROSS
        lsr a
        lda arrow.place_low + ACROSS
        ror a
        lsr a
        lsr a
        sta pointer.queue.columns,x
        lda arrow.place_low + DOWNWARD
        lsr a
        lsr a
        sta pointer.queue.half_rows,x
        jsr pointer.place_after
        cmp pointer.queue.first
        beq done                ; full
        sta pointer.queue.end
        sty queued_button
        lda #0
        sta arrow.has_moved
done    rts
        .pend
