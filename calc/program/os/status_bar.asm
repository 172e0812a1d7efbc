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

; Shows the words of the cause X.
say_cause .proc
        #point source, causes.words
-       dex
        beq say
        jsr skip_text
        jmp -
        .pend

; Moves `source` past the NUL that ends its text. Keeps X.
skip_text .proc
        ldy #$ff
-       iny
        lda (source),y
        bne -
        tya
        sec
        adc source
        sta source
        bcc +
        inc source + 1
+       rts
        .pend

; Shows the NUL-ended text at `source`, which may be packed. What does not fit is lost.
say     .proc
        .section screen_variables
column  .byte ?
        .send

        ldy #0
        sty column
-       lda (source),y
        beq +
        jsr add
        iny
        bne -
+
-       lda #" "
        jsr add
        bcc -
        rts

; A code from 128 up stands for two others: see scripts/pack_texts. Sets the carry if the row is full.
pair    lda seconds - 128,x
        pha
        lda firsts - 128,x
        jsr add
        pla
add     tax
        bmi pair
        ldx column
        cpx #COLUMNS - 1
        bcs +
        sta BAR + 1,x
        inc column
+       rts

firsts  .byte TEXT_PAIRS[:, 0]
seconds .byte TEXT_PAIRS[:, 1]
        .pend
