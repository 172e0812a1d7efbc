; The words of the key table's `place` column. A place is a sum: of a button with its pages and
; shifts, and of a section of the menus. A key that has neither goes into a menu by its kind.

NOWHERE         = 0

SECOND          = $40
HYP             = $80
BOTH            = SECOND + HYP

; Pages, by number and as places.
SCIENTIFIC      = 0
PROGRAMMER      = 1
STATISTICS      = 2
PAGE_COUNT      = 3
SCI_PAGE        = $100 << SCIENTIFIC
BITS_PAGE       = $100 << PROGRAMMER
STAT_PAGE       = $100 << STATISTICS
ALL_PAGES       = SCI_PAGE + BITS_PAGE + STAT_PAGE

small   .function pages, row, column
        .endf pages + row * BLOCK_WIDTH + column

large   .function row, column
        .endf ALL_PAGES + FIRST_LARGE + row * BLOCK_WIDTH + column

SECTION         = $1000
PAGES           = 1 * SECTION
NOTATIONS       = 2 * SECTION
LENGTHS         = 3 * SECTION
GROUPINGS       = 4 * SECTION
ANGLE_UNITS     = 5 * SECTION
WORD_SIZES      = 6 * SECTION
ARITHMETICS     = 7 * SECTION
FUNCTIONS       = 8 * SECTION
CALLS           = 9 * SECTION
CONSTANTS       = 10 * SECTION
KEYBOARDS       = 11 * SECTION
CALCULUS        = 12 * SECTION
LEAVING         = 13 * SECTION
FIELDS          = 14 * SECTION
FORMS           = 15 * SECTION
COMPLEX_KEYS    = 16 * SECTION
ENTRY_ORDERS    = 17 * SECTION
STACK_KEYS      = 18 * SECTION

; Each menu's title, and its sections. They flow into as many columns as they need.
MENUS := [("Page", [PAGES, LEAVING])]
MENUS ..= [("Modes", [NOTATIONS, LENGTHS, GROUPINGS, ANGLE_UNITS, WORD_SIZES, ARITHMETICS, FIELDS, FORMS, KEYBOARDS, ENTRY_ORDERS])]
MENUS ..= [("Functions", [FUNCTIONS, CALLS]), ("Constants", [CONSTANTS]), ("f(x)", [CALCULUS, COMPLEX_KEYS, STACK_KEYS])]

; The members that a place gives to a key of some group. One without a heading is only where it says.
placed  .function place, family
pages   = place / SCI_PAGE % (1 << PAGE_COUNT)
button  = pages != 0 ? place % SECOND : NONE
by_kind = {CALL: CALLS, VALUE: CONSTANTS, KEYPAD: NOWHERE, :FUNCTIONS}
section = place != NOWHERE || family.heading == "" ? place - place % SECTION : by_kind[family.kind]
        .endf {.pages: pages, .button: button, .shifts: place & BOTH, .section: section}
