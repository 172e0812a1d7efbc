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

; RPN.
        #cause STACK_SHORT,     FEW_OPERANDS,   "the stack has too few values"
        #cause STACK_FULL,      TOO_COMPLEX,    "the stack is full: see drop and ac"

; The methods.
        #cause NO_ROOT_SEEN,    NO_ROOT,        "try another guess, or two ends"
        #cause MORE_ROOTS,      WARNING,        "there are more roots in the range"
        #cause UNSETTLED,       NO_CONVERGENCE, "the integral diverges or is too rough"
        #cause ALL_OUT_OF_RANGE, NO_CONVERGENCE, "every sample is too small or too large"
        #cause NO_SLOPE,        NO_CONVERGENCE, "the slope has no limit on one side"
        #cause SIDES_DIFFER,    NO_CONVERGENCE, "the slope differs on the two sides"
        #cause END_NOT_WHOLE,   ILLEGAL,        "the ends must be whole numbers"
        #cause TOO_MANY_TERMS,  ILLEGAL,        "there are more than 100,000 terms"

; Tables and plots.
        #cause NOT_ALONE,       ILLEGAL,        "a plot or a table must stand alone"
        #cause EQUAL_ENDS,      ILLEGAL,        "the ends are equal, or too close"
        #cause NO_CURVE,        ILLEGAL,        "the formula has no value in the range"
        #cause NONE_NEAR,       NO_ROOT,        "the curve has no such point"
        #cause NO_STEP,         ILLEGAL,        "the step is 0"
        #cause WRONG_STEP,      ILLEGAL,        "the step leads away from the end"
        #cause TOO_MANY_ROWS,   ILLEGAL,        "there are more than 1,000 rows"

; Rounding.
        #cause NO_DIGIT,        ILLEGAL,        "rounding has left no digit"
        #cause OPEN_DIVISOR,    BY_ZERO,        "the divisor is 0, as far as is known"
        #cause OPEN_REMAINDER,  ILLEGAL,        "rounding has left no remainder"
        #cause UNITS_UNKNOWN,   ILLEGAL,        "the operand's last digit is not known"
        #cause ABOUT_ZERO,      WARNING,        "no digit is known; size under"
        #cause OPEN_SIGN,       WARNING,        "too near to tell apart: taken as equal"
        #cause OPEN_STEP,       WARNING,        "too near a step to tell the side"
        #cause TAKEN_AS_WHOLE,  WARNING,        "a rounded number is taken as whole"

; Real operands without a real result. In the mode `complex`, these make a key use its complex formula.
        #cause NEGATIVE_ROOT,   ILLEGAL,        "the root is not real: see complex"
        #cause NEGATIVE_BASE,   ILLEGAL,        "the power is not real: see complex"
        #cause NEGATIVE_LOG,    ILLEGAL,        "the logarithm is not real: see complex"
        #cause BEYOND_ONE,      ILLEGAL,        "not real outside -1 to 1: see complex"
        #cause BELOW_ONE,       ILLEGAL,        "not real below 1: see complex"
FIRST_UNREAL = NEGATIVE_ROOT
LAST_UNREAL = BELOW_ONE

; Complex values.
        #cause NOT_REAL,        ILLEGAL,        "this needs a real value"
        #cause TAKEN_AS_REAL,   WARNING,        "a value is taken as real"
        #cause PART_LEFT_OUT,   WARNING,        "a part has no known digit"

; Domains.
        #cause LOG_OF_ZERO,     ILLEGAL,        "0 has no logarithm"
        #cause BASE_ONE,        ILLEGAL,        "a logarithm's base cannot be 1"
        #cause POLE,            ILLEGAL,        "the function is infinite there"
        #cause HUGE_ANGLE,      ILLEGAL,        "the angle is too large"
        #cause NOT_WHOLE,       ILLEGAL,        "the operand must be a whole number"
        #cause NEGATIVE_COUNT,  ILLEGAL,        "a count cannot be negative"
        #cause TOO_MANY_BITS,   ILLEGAL,        "the operand has more than 64 bits"
        #cause BEYOND_WORD,     ILLEGAL,        "the operand does not fit the word"

; Statistics.
        #cause FEW_DATA,        ILLEGAL,        "there are too few data"
        #cause NOT_PAIRS,       ILLEGAL,        "the data must all be pairs"
        #cause NO_SUCH_DATUM,   ILLEGAL,        "no such value is among the data"
        #cause NOT_LISTED,      ILLEGAL,        "the list does not hold all the data"
        #cause DATA_LOST,       ILLEGAL,        "the totals have lost the other data"
