; The zero page that the routines use among themselves. Numbers are stored high byte first.
;
; Callers keep variables wherever Commodore's routines let them. So the arithmetic has $22-$2a and
; the two accumulators. The functions and the text routines also have $12, $56-$60 and $71-$72,
; which they share because none calls another, and a few have the bytes at the end of this file.

pointer         = FLOAT_POINTER ; to a caller's float
spare           = $24
quotient        = $26           ; four bytes

; Pointers into the tables of squares. Their low bytes hold the current row's factor.
sum_low         = $22
sum_high        = $24
difference_low  = $26
difference_high = $28

; A wide number has a six-byte mantissa. The accumulator, W, lies over FAC and shares its exponent.
WIDE_SIZE       = 6
wide_exponent   = FAC_EXPONENT
wide            = FAC_MANTISSA
wide_extension  = wide + WIDE_SIZE      ; $68, which must be 0 again when a routine ends
multiplicand    = ARG_MANTISSA
multiplier      = $56
saved_exponent  = ARG_EXPONENT
saved           = [$5c, $5d, $5e, $5f, $60, FAC_GUARD]  ; a wide mantissa, in what is left
result_sign     = $12
counter         = $2a
coefficients    = $71           ; pointer
coefficient_at  = counter

; The text routines
digits_start    = $71           ; pointer to the first significant digit
point           = FAC_GUARD     ; how many significant digits come before the decimal point

; Only for some
argument_sign   = $07           ; EXP, POWER, SIN, COS and TAN
saved_power     = $4e           ; POWER: five bytes
decimal_exponent = $47          ; FACSTR: the first digit's place, as a power of ten

; A float is 0.mantissa * 2^(exponent - EXPONENT_BIAS).
EXPONENT_BIAS   = 128
