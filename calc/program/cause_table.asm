; Turns the rows of causes.asm into symbols, numbered from 1, and into the table of their words.

ERROR_NAMES := ["", "ERROR", "ILLEGAL QUANTITY", "OVERFLOW", "DIVISION BY ZERO", "FORMULA TOO COMPLEX"]
ERROR_NAMES ..= ["TOO FEW OPERANDS", "NO ROOT FOUND", "NO CONVERGENCE", "BREAK"]
WARNING         = 0
OTHER_ERROR     = 1
ILLEGAL         = 2
TOO_BIG         = 3
BY_ZERO         = 4
TOO_COMPLEX     = 5
FEW_OPERANDS    = 6
NO_ROOT         = 7
NO_CONVERGENCE  = 8
BREAK           = 9

CAUSES := []

cause   .segment symbol, error, words
        .cerror len(\words) > COLUMNS - 2, "too long for the status bar: ", \words
CAUSES ..= [(\error, \words)]
\symbol = len(CAUSES)
        .endm

        .include "causes.asm"
        .cerror len(CAUSES) > 255, "a cause's number must fit a byte"

ERRORS  = CAUSES[:, 0]
error_of = * - 1
        .byte ERRORS
words   .bfor text in CAUSES[:, 1]
start   .null PACKED_TEXTS[text]
        .next

; The address of every 16th cause's words, where a search for a cause starts.
milestones      .addr words[::16].start
