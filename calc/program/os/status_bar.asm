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
        .section screen_variables
place   .byte ?
        .send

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
        jsr add_pair
        ldy place
        bpl next

blank   lda #" "
-       sta BAR + 1,x
        inx
        cpx #COLUMNS - 1
        bcc -
        rts

; A code that is not ASCII text stands for two others: see scripts/pack_texts.
add_pair
        eor #$80
        tay
        lda seconds,y
        pha
        lda firsts,y
        jsr add
        pla
add     bmi add_pair
        cmp #" "
        bcc add_pair
        sta BAR + 1,x
        inx
        rts

firsts  .byte TEXT_PAIRS[:, 0]
seconds .byte TEXT_PAIRS[:, 1]
        .pend
