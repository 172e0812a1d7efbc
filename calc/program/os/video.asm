; The colours, which only the OS can reach, and cells of the screen.

; Points `target` to the cell in the row A and the column Y.
locate  .proc
        sta multiplier
        lda #0
        sta multiplier + 1
        #point multiplicand, COLUMNS
        jsr multiply
        tya
        clc
        adc product
        sta target
        lda product + 1
        adc #>SCREEN
        sta target + 1
        rts
        .pend

; Gives the colour A to X rows of Y cells, from the screen address `target`.
; Changes A, X, Y and `target`.
paint   .proc
        .section screen_variables
width   .byte ?
        .send

        sty width
        pha
        lda target + 1
        eor #>(COLOUR_RAM ^ SCREEN)
        sta target + 1
next    pla
-       dey
        sta (target),y
        bne -
        dex
        beq done
        pha
        ldy width
        lda target
        clc
        adc #COLUMNS
        sta target
        bcc next
        inc target + 1
        bcs next
done    rts
        .pend

; Gives the colour A to a button's cells from the screen address `target`: three rows with the carry
; set, and otherwise one. Every key lights one, so this is unrolled.
paint_button .proc
        tax
        lda target + 1
        eor #>(COLOUR_RAM ^ SCREEN)
        sta target + 1
        txa
        bcc one_row
        .for offset in (range(BUTTON_WIDTH) + 2 * COLUMNS) .. (range(BUTTON_WIDTH) + COLUMNS)
        ldy #offset
        sta (target),y
        .next
one_row .for offset in range(BUTTON_WIDTH)
        ldy #offset
        sta (target),y
        .next
        rts
        .pend

; Fills Y cells from `target` with the three edges that start at the code A.
draw_edges .proc
        tax
        inx
        inx
        txa
        dey
        sta (target),y
        dex
        txa
        dey
-       sta (target),y
        dey
        bne -
        dex
        txa
        sta (target),y
        rts
        .pend
