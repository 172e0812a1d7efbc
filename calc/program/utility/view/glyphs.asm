; The upper half of the character set: the display's large characters, and the labels that whole
; cells cannot centre. The assembler cuts both into tiles, and keeps one of each.
; A tile is a glyph, plus the code of what it reads as times READS.

READS           = 1 << 64
LARGE_TEXT      = 0             ; the reading of a tile under which the display's text belongs
EACH_ROW        = $0101010101010101

; Adds the new ones of some tiles to a character set, which is its tiles and the code of each.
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

BLANK_PIECE = (" " + 0, 0)

; The glyph of a piece, which is a code of the font and how many pixels to the right it stands. All
; rows are shifted at once, and masked.
ink_of  .function piece
kept    = piece[1] < 0 ? $ff & $ff << -piece[1] : $ff >> piece[1]
        .endf FONT[piece[0]] << 8 >> 8 + piece[1] & EACH_ROW * kept

; The two pieces of each cell of a label, in the middle of its button and between its edges.
cut_up  .function label
codes   = codes_of(label)
pitch   = len(codes) < BUTTON_WIDTH ? 8 : 7
        .cerror len(codes) > BUTTON_WIDTH, label, " is too wide for a button"
letters = (BUTTON_WIDTH * 8 - 8 - pitch * (len(codes) - 1)) / 2 + pitch * range(len(codes))
signs   = [SIDES] .. codes .. [SIDES + 2]
pixels  = [0] .. letters .. [BUTTON_WIDTH * 8 - 8]
cells   := []
        .for start in range(BUTTON_WIDTH) * 8
inked   := []
        .for index in range(len(signs))
        .if abs(pixels[index] - start) < 8
piece   := (signs[index], pixels[index] - start)
inked   ..= ink_of(piece) != 0 ? [piece] : []
        .endif
        .next
        .cerror len(inked) > 2, "three letters of ", label, " meet in one cell"
inked   ..= [BLANK_PIECE] x (2 - len(inked))
cells   ..= [inked[0][1] > 0 ? inked[::-1] : inked]
        .next
        .endf cells

; A label's tiles.
typeset .function label
margin  = BUTTON_WIDTH - len(codes_of(label))
padded  = [SIDES, " " + 0, " " + 0][:(margin + 1) / 2] .. codes_of(label) .. [" " + 0, SIDES + 2][2 - margin / 2:]
inks    := []
        .for left, right in cut_up(label)
inks    ..= [ink_of(left) | ink_of(right)]
        .next
        .endf inks + READS * padded

; The page of a key that is on only one, and otherwise EVERY_PAGE.
EVERY_PAGE = PAGE_COUNT
home_of .function row
alone   = {1 << SCIENTIFIC: SCIENTIFIC, 1 << PROGRAMMER: PROGRAMMER, 1 << STATISTICS: STATISTICS}
        .endf (alone .. {:EVERY_PAGE})[row.pages]

labels_on .function page
tiles   := []
        .for row in KEYS
        .if row.label != "" && home_of(row) == page
tiles   ..= typeset(row.label)
        .endif
        .next
        .endf tiles

; The large characters' quarters, in the order of assets/display_font.txt.
LARGE_CHARACTERS = "0123456789.-E+ ABCDF$%/o" .. format("%c", DEGREE_SIGN) .. "'" .. '"' .. format("%c", ROUGHLY) .. "i"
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
WITH_LARGE = extended(FIXED, LARGE_TILES)
COMMON  = extended(WITH_LARGE, labels_on(EVERY_PAGE))
PAGE_SETS := []
        .for _page in range(PAGE_COUNT)
PAGE_SETS ..= [extended(COMMON, labels_on(_page))]
        .next
ON_PAGE = PAGE_SETS

; The codes of a key's label, without the edges and blanks that it leaves as they are on both sides.
; It has none if it is the key's name, and whole cells can centre that.
label_of .function row
codes   := ON_PAGE[home_of(row) % PAGE_COUNT].codes[typeset(row.label)]
        .for plain in [[SIDES, SIDES + 2], [" " + 0, " " + 0]]
codes   := all([codes[0], codes[-1]] == plain) ? codes[1:-1] : codes
        .next
        .endf row.label == row.name && len(row.name) in [1, 3] ? [] : codes

; The lower half never changes. The upper half is loaded for each page, so others may borrow it.
; The image comes with the first page's, which saves most of the time that starting would take.
        .section character_set
        #emit_glyphs ON_PAGE[SCIENTIFIC].tiles
        .send

        .include "glyph_loader.asm"
