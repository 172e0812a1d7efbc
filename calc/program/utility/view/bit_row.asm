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

; Shows math.right, if it fits the word. The upper half of 64 bits takes the row above, once a bit
; from 31 up is set.
draw    .proc
        jsr erase
        #ask fit
        bcs done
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
done    rts

widths  .byte {math.QWORD: 8, math.DWORD: 4, math.WORD: 2, math.BYTE: 1}[range(4)]
        .pend

        .section seen_by_math
fit     .with number
        #load math.right
        .endwith
        jmp math.fit_word
        .send

; A = the number of the bit under the pointer. Sets the carry if there is none.
find_pointed .proc
        lda shown_page
        cmp #PROGRAMMER
        bne none
        lda os.pointer.half_row
        lsr a
        ldy #0
        cmp #READOUT_TOP + 2
        beq +
        ldy #ROW_BYTES
        cmp #READOUT_TOP + 1
        bne none
+       lda #TEXT_WIDTH
        sec
        sbc os.pointer.column
        bcc none
        ldx #ROW_BYTES
-       cmp #PITCH - 1
        bcc found
        sbc #PITCH
        bcc none
        iny
        dex
        bne -
none    sec
        rts

found   cpy length
        bcs none
        adc first_bits,y
        rts

first_bits .byte range(0, 64, 8)
        .pend

group_ends .byte LOWEST - range(8) % ROW_BYTES * PITCH - range(8) / ROW_BYTES * COLUMNS
