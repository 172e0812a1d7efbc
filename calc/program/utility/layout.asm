; Where things are on the screen, between the OS's two bars.
;
;   rows 1-7    the panel: the modes, the expression, the display, and the page's read-out if it has one
;   rows 8-22   the keypad: small buttons on the left, which change with the page, and large ones

PANEL_TOP       = 2             ; the expression's highest row; the panel has one more above
PANEL_ROWS      = 6
READOUT_TOP     = 5
READOUT_ROWS    = 3
TEXT_LEFT       = 1
TEXT_WIDTH      = COLUMNS - 2
LONGEST_DISPLAY = 84            ; characters; more than a row's worth go on several

KEYPAD_TOP      = PANEL_TOP + PANEL_ROWS
KEYPAD_ROWS     = 15
KEYPAD_END      = KEYPAD_TOP + KEYPAD_ROWS

; Each block of buttons is four wide. They are numbered in reading order, the small ones first.
BLOCK_WIDTH     = 4
FIRST_LARGE     = 7 * BLOCK_WIDTH
BUTTON_COUNT    = FIRST_LARGE + 5 * BLOCK_WIDTH

; The cells of each label. A small button has half a row above and below it, a large one a whole row.
SMALL           = range(FIRST_LARGE)
LARGE           = range(BUTTON_COUNT - FIRST_LARGE)
LABEL_ROWS      = KEYPAD_TOP + 1 + ((SMALL / BLOCK_WIDTH * 2) .. (LARGE / BLOCK_WIDTH * 3))
LABEL_COLUMNS   = BUTTON_WIDTH * ((SMALL % BLOCK_WIDTH) .. (LARGE % BLOCK_WIDTH + BLOCK_WIDTH))

PANEL_COLOUR    = LIGHT_GREEN
READOUT_COLOUR  = GREEN
ERROR_COLOUR    = LIGHT_RED
SMALL_COLOUR    = LIGHT_GREY
LIT_COLOUR      = LIGHT_GREEN
