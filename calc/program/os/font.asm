; The font, as the assembler sees it. Nothing here takes memory.
;
; All text is black on its cell's colour, so one paint lights a button or a menu's item. That needs
; no second, reversed alphabet, and leaves half of the character set to the Utility.
;
; A glyph is a number of 64 bits: a byte for each row, with the top one lowest, and ink as 1.

; The glyphs of a drawing in assets/, which has eight side by side.
glyphs_in .function drawing
rows    := []                   ; of eight pixels, in reading order
pixels  := 1                    ; the row so far, behind a marker bit
in_comment := false
        .for character in drawing
in_comment := character == ";" || in_comment && character != 10
        .if !in_comment && (character == "#" || character == ".")
pixels  := pixels * 2 + (character == "#" ? 1 : 0)
        .if pixels >= 256
rows    ..= [pixels - 256]
pixels  := 1
        .endif
        .endif
        .next
        .cerror len(rows) % 64 != 0 || pixels != 1, "a font's drawing has lost or gained pixels"
found   := []
        .for index in range(len(rows) / 8)
found   ..= [... + (rows[index / 8 * 64 + index % 8 + range(0, 64, 8)] << range(0, 64, 8))]
        .next
        .endf found

FONT    = glyphs_in(binary("font.txt"))

; The codes below the blank. Edges come in threes: left, middle and right.
LARGE_TOP       = 0
SIDES           = 3
LARGE_BOTTOM    = 6
SMALL_TOP       = 9
SMALL_BETWEEN   = 12
SMALL_BOTTOM    = 15
TICK            = 18
DEGREE_SIGN     = 127
FIRST_FREE_CODE = 128

BUTTON_WIDTH    = 5             ; with its edges

; What they read as: in plain text, in text that has colours, and in ASCII.
SYMBOLS := [("╭", "▗", "+"), ("─", "▄", "-"), ("╮", "▖", "+")]
SYMBOLS ..= [("│", "▐", "|"), (" ", " ", " "), ("│", "▌", "|")]
SYMBOLS ..= [("╰", "▝", "+"), ("─", "▀", "-"), ("╯", "▘", "+")]
SYMBOLS ..= [("╭", " ", "+"), ("─", " ", "-"), ("╮", " ", "+")]
SYMBOLS ..= [("├", " ", "+"), ("─", " ", "-"), ("┤", " ", "+")]
SYMBOLS ..= [("╰", " ", "+"), ("─", " ", "-"), ("╯", " ", "+")]
SIGNS   := [("•", "*"), ("√", "V"), ("π", "p"), ("×", "*"), ("÷", "/"), ("±", "~")]
SIGNS   ..= [("←", "<"), ("²", "2"), ("³", "3"), ("ˣ", "x"), ("ʸ", "y"), ("σ", "s"), ("≈", "~"), ("∠", "<")]
        .for _symbol, _ascii in SIGNS
SYMBOLS ..= [(_symbol, _symbol, _ascii)]
        .next

; The codes of a text in UTF-8.
codes_of .function text
codes   := []
        .for at in range(len(text))
        .if text[at] < 128
codes   ..= [text[at] + 0]
        .else
        .for candidate in range(TICK, len(SYMBOLS))
        .if text[at:at + len(SYMBOLS[candidate][0])] == SYMBOLS[candidate][0]
codes   ..= [candidate]
        .endif
        .next
        .endif
        .next
        .endf codes

ROUGHLY = codes_of("≈")[0]
ANGLE_SIGN      = 31

; Emits glyphs for the video chip, which gives the cell's colour to the bits that are 1.
emit_glyphs .macro glyphs
        .for glyph in \glyphs
        .byte ~(glyph >> range(0, 64, 8)) & $ff
        .next
        .endm
