; The zero page that the routines use among themselves. Numbers are stored high byte first.
;
; The arithmetic routines may use $22-$2a and the two accumulators. The rest is for the
; functions and the text routines, which share it because none calls another.

pointer         = $22           ; to a caller's float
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
multiplier      = $59
saved           = $4b           ; an exponent and a wide mantissa
saved_power     = $52           ; likewise
result_sign     = $07
argument_sign   = $12
whole_part      = $47
counter         = $2a
coefficients    = $5f           ; pointer
coefficient_at  = $71

; The text routines
digits_start    = $71           ; pointer to the first significant digit
digits_end_low  = $12
digits_end_high = ARG_EXPONENT
point           = $47           ; how many significant digits come before the decimal point

; A float is 0.mantissa * 2^(exponent - EXPONENT_BIAS).
EXPONENT_BIAS   = 128
