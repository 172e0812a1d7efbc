; The character set and the colours, which only the OS can reach.

; Copies the font to the RAM under I/O, with each glyph reversed at 128 more.
install_font .proc
        jsr SEERAM
        ldx #0
-
        .for page in range(0, size(font.glyphs), 256)
        lda font.glyphs + page,x
        sta CHARACTER_SET + page,x
        eor #$ff
        sta CHARACTER_SET + REVERSED * 8 + page,x
        .next
        inx
        bne -

        ldx #size(font.grid)
-       lda font.grid - 1,x
        sta CHARACTER_SET + GRID * 8 - 1,x
        dex
        bne -
        jmp SEEKERIO
        .pend

; Gives the colour A to Y cells (1 to 255), from the screen address `target`.
; Changes X and Y.
paint   .proc
        ldx target + 1
        pha
        txa
        clc
        adc #>(COLOUR_RAM - SCREEN)
        sta target + 1
        pla
-       dey
        sta (target),y
        bne -
        stx target + 1
        rts
        .pend
