; Why a calculation fails, or deserves a warning: `#raise causes.NAME` and `#warn causes.NAME`.
;
; A row has a symbol, the error that the display shows (or WARNING), and the words for the status bar,
; standard error and JSON. They follow the error and a colon, and have at most 38 characters.

; What the ROM's own errors become.
        #cause ROM_ERROR,       OTHER_ERROR,    "the ROM reports an error of its own"
        #cause OUTSIDE_DOMAIN,  ILLEGAL,        "the operand is outside the domain"
        #cause TOO_LARGE,       TOO_BIG,        "the result is too large"
        #cause ZERO_DIVISOR,    BY_ZERO,        "the divisor is 0"

; The evaluator and formulas.
        #cause TOO_DEEP,        TOO_COMPLEX,    "the formula is nested too deeply"
        #cause STORE_FULL,      TOO_COMPLEX,    "the formula is too long to store"
        #cause TOO_FEW,         ILLEGAL,        "the function needs more operands"
        #cause NO_VARIABLE,     ILLEGAL,        "the variable has no value here"
        #cause INFINITE,        ILLEGAL,        "inf can only be an integral's end"
        #cause STOPPED,         BREAK,          "the calculation was stopped"
        #cause NOT_RADIANS,     WARNING,        "angles are not in radians: see rad"

; Rounding.
        #cause NO_DIGIT,        ILLEGAL,        "rounding has left no digit"
