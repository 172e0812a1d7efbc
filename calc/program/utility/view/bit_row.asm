; The Programmer page's bits, a byte to a group. Leading zeros show too, so that they can be clicked.

ROW_BYTES       = 4
PITCH           = 9             ; of the groups
LOWEST          = 2 * COLUMNS + TEXT_WIDTH      ; the cell of bit 0, as an offset from readout.TOP

value   = number.integer.value

        .section screen_variables
length  .byte ?                 ; the bytes that are shown
        .send

erase   .proc
        ldx #2 * COLUMNS
        lda #" "
-       sta readout.TOP + COLUMNS - 1,x
        dex
        bne -
        stx length
        rts
        .pend

; Shows number.integer.value. The upper half of 64 bits takes the row above, once a bit from 31 up is set.
draw    .proc
        jsr erase
        ldy math.word_size
        ldx widths,y
        cpx #ROW_BYTES + 1
        bcc +
        lda value + ROW_BYTES - 1
        and #$80
        .for index in range(ROW_BYTES, 2 * ROW_BYTES)
        ora value + index
        .next
        bne +
        ldx #ROW_BYTES
+       stx length

        ldx #0
next    ldy group_ends,x
        lda value,x
        sec                     ; a marker, which ends the byte
        ror a
-       pha
        lda #"0" >> 1
        rol a
        sta readout.TOP,y
        dey
        pla
        lsr a
        bne -
        inx
        cpx length
        bcc next
        lda #"%"
        sta readout.TOP,y
        rts

widths  .byte {math.QWORD: 8, math.DWORD: 4, math.WORD: 2, math.BYTE: 1}[range(4)]
        .pend

group_ends .byte LOWEST - range(8) % ROW_BYTES * PITCH - range(8) / ROW_BYTES * COLUMNS
