; The upper half of the character set: the display's large characters, and the labels that whole
; cells cannot centre. The assembler cuts both into tiles, and keeps one of row.
;
; A tile is a glyph, plus the code of what it reads as times READS.

READS           = 1 << 64
LARGE_TEXT      = 0             ; the reading of a tile under which the display's text belongs
EACH_ROW        = $0101010101010101

; Adds the new ones of some tiles to a character set, which is its tiles and the code of row.
extended .function characters, more
tiles   := characters.tiles
codes   := characters.codes
        .for tile in more
        .if !(tile in codes)
codes   ..= {tile: len(tiles)}
tiles   ..= [tile]
        .endif
        .next
        .cerror len(tiles) > 256, "the character set is full: ", len(tiles) - 256, " glyphs too many"
        .endf {.tiles: tiles, .codes: codes}

; The tiles of a label, in the middle of its button and between its edges. A letter that straddles
; two cells is shifted, all rows at once, and masked into what stays and what spills over.
typeset .function label
codes   = codes_of(label)
pitch   = len(codes) < BUTTON_WIDTH ? 8 : 7
margin  = BUTTON_WIDTH - len(codes)
        .cerror margin < 0, label, " is too wide for a button"
inks    := [FONT[SIDES]] .. [0] x (BUTTON_WIDTH - 2) .. [FONT[SIDES + 2], 0]
        .for index in range(len(codes))
pixel   := (BUTTON_WIDTH * 8 - 8 - pitch * (len(codes) - 1)) / 2 + pitch * index
staying := FONT[codes[index]] >> pixel % 8 & EACH_ROW * ($ff >> pixel % 8)
spilt   := FONT[codes[index]] << 8 - pixel % 8 & EACH_ROW * ($ff & $ff00 >> pixel % 8)
inks    |= [0] x (pixel / 8) .. [staying, spilt] .. [0] x (BUTTON_WIDTH - 1 - pixel / 8)
        .next
padded  = [SIDES, " " + 0, " " + 0][:(margin + 1) / 2] .. codes .. [" " + 0, SIDES + 2][2 - margin / 2:]
        .endf inks[:-1] + READS * padded

; The page of a key that is on only one, and otherwise EVERY_PAGE.
EVERY_PAGE = PAGE_COUNT
home_of .function row
alone   = {1 << SCIENTIFIC: SCIENTIFIC, 1 << PROGRAMMER: PROGRAMMER, 1 << STATISTICS: STATISTICS}
        .endf (alone .. {:EVERY_PAGE})[row.pages]

labels_on .function page
tiles   := []
        .for row in KEYS
        .if row.pages != 0 && home_of(row) == page
tiles   ..= typeset(row.label)
        .endif
        .next
        .endf tiles

; The large characters' quarters, in the order of assets/display_font.txt.
LARGE_CHARACTERS = "0123456789.-E+ ABCDF$%/o" .. format("%c", DEGREE_SIGN) .. "'" .. '"' .. format("%c", ROUGHLY)
DRAWING         = glyphs_in(binary("display_font.txt"))
CORNERS         = range(len(LARGE_CHARACTERS)) / 4 * 16 + range(len(LARGE_CHARACTERS)) % 4 * 2
UPPER_LEFT      = DRAWING[CORNERS] + READS * " "
UPPER_RIGHT     = DRAWING[CORNERS + 1] + READS * " "
LOWER_LEFT      = DRAWING[CORNERS + 8] + READS * LARGE_TEXT
LOWER_RIGHT     = DRAWING[CORNERS + 9] + READS * LARGE_TEXT
IS_WIDE         = DRAWING[CORNERS] | DRAWING[CORNERS + 8] != 0

; The character set that all pages share, and then each one's.
FIXED   = extended({.tiles: [], .codes: {}}, FONT + READS * range(len(FONT)))
LARGE_TILES = UPPER_LEFT .. UPPER_RIGHT .. LOWER_LEFT .. LOWER_RIGHT
COMMON  = extended(FIXED, LARGE_TILES .. labels_on(EVERY_PAGE))
PAGE_SETS := []
        .for _page in range(PAGE_COUNT)
PAGE_SETS ..= [extended(COMMON, labels_on(_page))]
        .next
ON_PAGE = PAGE_SETS

; The codes of a key's label.
label_of .function row
        .endf ON_PAGE[home_of(row) % PAGE_COUNT].codes[typeset(row.label)]

; The lower half never changes. The upper half is loaded for each page, so others may borrow it.
        .section character_set
        #emit_glyphs COMMON.tiles[:FIRST_FREE_CODE]
        .send

; The common glyphs of the upper half, and then each page's own. They fill the gap after the character
; set, and the rest go here.
STORED  := COMMON.tiles[FIRST_FREE_CODE:]
STARTS  := []
        .for _tiles in ON_PAGE.tiles
STARTS  ..= [len(STORED)]
STORED  ..= _tiles[len(COMMON.tiles):]
        .next
STARTS  ..= [len(STORED)]
GLYPH_STORE = CHARACTER_SET + 256 * 8
IN_GAP  = (SPRITES - GLYPH_STORE) / 8

        .section glyph_store
        #emit_glyphs STORED[:IN_GAP]
        .send
rest    #emit_glyphs STORED[IN_GAP:]

; Loads the upper half for the page X.
load_page .proc
        .section work_space
last    .byte ?
        .send

        #point target, CHARACTER_SET + FIRST_FREE_CODE * 8
        txa
        pha
        ldx #0
        lda starts
        jsr append
        pla
        tay
        ldx starts,y
        lda starts + 1,y

; Copies the stored glyphs from the Xth up to the Ath to `target`, and moves that past them.
append  sta last
next    cpx last
        beq done
        stx source
        lda #0
        ldy #3
-       asl source
        rol a
        dey
        bne -
        cpx #IN_GAP
        bcs in_rest
        adc #>GLYPH_STORE
        bne copy                ; always
in_rest pha
        lda source
        clc
        adc #<(rest - 8 * IN_GAP)
        sta source
        pla
        adc #>(rest - 8 * IN_GAP)
copy    sta source + 1
        ldy #7
-       lda (source),y
        sta (target),y
        dey
        bpl -
        inx
        lda target
        clc
        adc #8
        sta target
        bcc next
        inc target + 1
        bcs next
done    rts

starts  .byte STARTS
        .pend
