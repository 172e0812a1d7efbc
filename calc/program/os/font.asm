; Turns the drawing in assets/font.txt into glyphs of eight bytes.

LINES := []                      ; of eight pixels, in reading order
pixels := 1                     ; the row so far, behind a marker bit
in_comment := false
        .for character in binary("font.txt")
in_comment := character == ";" || in_comment && character != 10
        .if !in_comment && (character == "#" || character == ".")
pixels := pixels * 2 + (character == "#" ? 1 : 0)
        .if pixels >= 256
LINES ..= [pixels - 256]
pixels := 1
        .endif
        .endif
        .next

; The drawing has eight glyphs side by side, so one glyph's rows are eight apart.
emit    .macro first, count
        .for glyph in range(\first, \first + \count)
        .byte LINES[glyph / 8 * 64 + glyph % 8 + range(0, 64, 8)]
        .next
        .endm

glyphs  #emit 0, 128
grid    #emit 128, GRID_GLYPHS
        .cerror len(LINES) != (128 + 24) * 8, "font.txt has lost or gained pixels"
