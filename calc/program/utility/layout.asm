; Where things are on the screen, and the glyphs that are not ASCII.

COLUMNS         = 40
ROWS            = 25

STATUS_ROW      = 1
EXPRESSION_ROW       = 3
DISPLAY_ROW     = 5             ; tall characters also fill the row above
PANEL_TOP       = 2             ; the lit part of the panel, down to DISPLAY_ROW
PANEL_LEFT      = 1
PANEL_WIDTH     = 38
TEXT_LEFT       = 2
TEXT_WIDTH      = 36
LONGEST_DISPLAY = 84            ; characters; more than a row's worth go on several
DEGREE_SIGN     = 127

KEYPAD_TOP      = 6             ; the grid line above the first row of buttons
HINT_ROW        = 23

; The keypad is eight buttons by eight, with a grid line on each side of each.
BUTTON_ROWS     = KEYPAD_TOP + 1 + 2 * range(8)
BUTTON_WIDTHS   = [4, 5, 5, 5, 3, 3, 3, 3]
BUTTON_COLUMNS  = [1, 6, 12, 18, 24, 28, 32, 36]

FACE_COLOUR     = DARK_GREY     ; the background, and so the text on anything reversed
PANEL_COLOUR    = LIGHT_GREEN
ERROR_COLOUR    = LIGHT_RED

; A grid glyph is GRID + a kind of row + a kind of column.
GRID            = $00
GRID_GLYPHS     = 20
TOP_EDGE        = 0
ROW_LINE        = 4
BOTTOM_EDGE     = 8
LABEL_ROW       = 12
KEYPAD_EDGE     = 16
LEFT_EDGE       = 0
COLUMN_LINE     = 1
RIGHT_EDGE      = 2
LABEL_COLUMN    = 3

; A tall character is one of these, at the index that it has in TALL_CHARACTERS.
TALL_UPPER      = $00 + REVERSED
TALL_LOWER      = $10 + REVERSED
TALL_CHARACTERS = "0123456789E+ -. "
PANEL_MARGIN    = TALL_UPPER + 12       ; a spare one, lit in its lower half

cell    .function row, column
        .endf SCREEN + row * COLUMNS + column
