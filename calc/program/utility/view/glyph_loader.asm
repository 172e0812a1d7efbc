; Unpacks the upper half of the character set, which is stored in under half its size.

; The large characters' tiles. Each is a mask of the rows that differ from the row before, and those rows.
large_tiles
_above  := NONE
        .for _tile in WITH_LARGE.tiles[FIRST_FREE_CODE:]
_mask   := 0
_new    := []
        .for _row in ~(_tile >> range(56, -8, -8)) & $ff
_mask   := 2 * _mask + (_row != _above ? 1 : 0)
_new    ..= _row != _above ? [_row] : []
_above  := _row
        .next
        .byte _mask, _new
        .next
        .cerror * - large_tiles > 256, "an index must reach all the large characters"

; The labels' tiles, as their pieces: the common ones, and then each page's own.
PIECES  := {}
        .for _row in KEYS
        .if _row.label != ""
_tiles  := typeset(_row.label)
_cells  := cut_up(_row.label)
        .for _cell in range(BUTTON_WIDTH)
PIECES  ..= {_tiles[_cell]: _cells[_cell]}
        .next
        .endif
        .next
KEPT    := PIECES[COMMON.tiles[len(WITH_LARGE.tiles):]]
STARTS  := []
        .for _tiles in ON_PAGE.tiles
STARTS  ..= [len(KEPT)]
KEPT    ..= PIECES[_tiles[len(COMMON.tiles):]]
        .next

starts          .byte STARTS, len(KEPT)
left_codes      .byte KEPT[:, 0, 0]
right_codes     .byte KEPT[:, 1, 0]
shifts          .byte -KEPT[:, 0, 1] * 16 + KEPT[:, 1, 1]

; FAC is scratch between float calls.
        .virtual FAC_EXPONENT
mask            .byte ?
left_ink        .byte ?
left_shift      .byte ?
right_shift     .byte ?
last            .byte ?
        .endv

; Loads the upper half for the page X.
load_page .proc
        txa
        pha
        jsr load_large
        ldx #0
        lda starts
        jsr add_labels
        pla
        tay
        ldx starts,y
        lda starts + 1,y
        #fall_into add_labels
        .pend

; Makes the labels' tiles from the Xth up to the Ath at `target`, and moves that past them.
add_labels .proc
        sta last
next    cpx last
        beq next_glyph.done
        lda shifts,x
        and #15
        sta right_shift
        lda shifts,x
        lsr a
        lsr a
        lsr a
        lsr a
        sta left_shift
        lda right_codes,x
        jsr methods.plot.tiles.find_glyph
        sta number.pointer
        lda source + 1
        sta number.pointer + 1
        lda left_codes,x
        jsr methods.plot.tiles.find_glyph
        txa
        pha
        jsr join_pieces
        jsr next_glyph
        pla
        tax
        inx
        bne next                ; always
        .pend

next_glyph .proc
        lda target
        clc
        adc #8
        sta target
        bcc done
        inc target + 1
done    rts
        .pend

; The glyph at `target` = that at `source` moved left, and that at number.pointer moved right. Paper is 1.
join_pieces .proc
        ldy #7
next    lda (source),y
        ldx left_shift
        beq +
-       sec
        rol a
        dex
        bne -
+       sta left_ink
        lda (number.pointer),y
        ldx right_shift
        beq +
-       sec
        ror a
        dex
        bne -
+       and left_ink
        sta (target),y
        dey
        bpl next
        rts
        .pend

; Leaves `target` after them.
load_large .proc
        #point target, CHARACTER_SET + FIRST_FREE_CODE * 8
        ldx #0
        lda #NONE
next    ldy large_tiles,x
        sty mask
        ldy #7
-       asl mask
        bcc +
        inx
        lda large_tiles,x
+       sta (target),y
        dey
        bpl -
        pha
        jsr next_glyph
        pla
        inx
        cpx #starts - large_tiles
        bne next
        rts
        .pend
