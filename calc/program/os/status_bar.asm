; The bottom row. The front ends show their own hints in its place.

BAR     = cell(ROWS - 1, 0)

draw    .proc
        #point target, BAR
        lda #" "
        sta BAR
        lda #BAR_COLOUR
        ldx #1
        ldy #COLUMNS
        jmp paint
        .pend

; Moves `source` to the Xth of the NUL-ended texts that begin there, counting from 1.
find_text .proc
next    dex
        beq done
        ldy #$ff
-       iny
        lda (source),y
        bne -
        tya
        sec
        adc source
        sta source
        bcc next
        inc source + 1
        bcs next
done    rts
        .pend

; Shows the NUL-ended ASCII text at `source`, which may be packed, and must be shorter than the row.
say     .proc
        .virtual FAC_EXPONENT   ; which is scratch between float calls
place   .byte ?                 ; in the text
written .byte ?
column  .addr ?
        .endv

        ldx #0
        ldy #$ff
next    iny
        lda (source),y
        bmi unpack
        cmp #" "
        bcc control
        sta BAR + 1,x
        inx
        bne next
control cmp #0
        beq blank
unpack  sty place
        jsr add_phrase
        ldy place
        bpl next

blank   lda #" "
-       sta BAR + 1,x
        inx
        cpx #COLUMNS - 1
        bcc -
        rts

; A code that is not ASCII expands to several others, which wait on the stack: see
; scripts/pack_texts.
add_phrase
        tay
        lda #0
        pha
        tya
expand  eor #$80
        tay
        stx written
        #point column, columns
        ldx #0
-       lda (column),y
        pha
        lda column
        clc
        adc heights,x
        sta column
        bcc +
        inc column + 1
+       inx
        tya
        cmp heights,x
        bcc -
        ldx written
-       pla
        beq done
        bmi expand
        cmp #" "
        bcc expand
        sta BAR + 1,x
        inx
        bne -                   ; always
done    rts

columns .text PHRASE_COLUMNS
heights .byte PHRASE_HEIGHTS, 0
        .pend
