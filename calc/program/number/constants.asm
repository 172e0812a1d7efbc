; Numbers at assembly time. A double is too short for them, so the assembler works in fixed point,
; on whole numbers in which UNIT stands for 1.

UNIT_BITS = 224
UNIT    = 2 ** UNIT_BITS

; The number of bits in a positive whole number.
bit_length .function value
_bits   := 0
        .for _step in [256, 128, 64, 32, 16, 8, 4, 2, 1]
_bits   += (value >> (_bits + _step - 1)) > 0 ? _step : 0
        .next
        .endf _bits

; A fixed-point value rounded to 32 bits.
nearest_float .function value
_dropped = bit_length(abs(value)) - 32
        .endf _dropped < 1 ? 0 : sign(value) * (((abs(value) >> (_dropped - 1)) + 1) >> 1 << _dropped)

; The five bytes of such a rounded value.
packed  .function value
_bits   = bit_length(abs(value))
_mantissa = (abs(value) << 32 >> _bits) % 2 ** 31 + (value < 0 ? 2 ** 31 : 0)
_five   = [BIAS + _bits - UNIT_BITS] .. (_mantissa >> [24, 16, 8, 0]) % 256
        .endf value == 0 ? [0] x FLOAT_SIZE : _five

pair_bytes .function value
_high   = nearest_float(value)
        .endf packed(_high) .. packed(nearest_float(value - _high))

; Assembles a fixed-point value, times a power of ten, as a number.
constant .macro value, exponent=0
high    .byte pair_bytes(\value)
        .sint \exponent
        .byte (\value) % UNIT == 0 ? EXACT : BIAS - 64, 0, 0, 0 ; the nearest pair is within 2^-65
        .endm

; Assembles a whole coefficient, times a power of ten.
exact   .macro coefficient, exponent=0
high    #constant (\coefficient) * UNIT, \exponent
        .endm

; ln(top / bottom), as 2 atanh((top - bottom) / (top + bottom)), to 90 bits.
fixed_log .function top, bottom
_sum    := 0
_power  := 2 * UNIT * abs(top - bottom) / (top + bottom)
        .for _odd := 1, _power > UNIT >> 90, _odd += 2
_sum    += _power / _odd
_power  := _power * (top - bottom) ** 2 / (top + bottom) ** 2
        .next
        .endf top < bottom ? -_sum : _sum

; atan(top / bottom), by Euler's series.
fixed_atan .function top, bottom, precision=90
_sum    := 0
_term   := UNIT * top * bottom / (top * top + bottom * bottom)
        .for _even := 2, _term > UNIT >> precision, _even += 2
_sum    += _term
_term   := _term * _even * top * top / ((_even + 1) * (top * top + bottom * bottom))
        .next
        .endf _sum

FACTORIALS := [1]
        .for _factor := 1, _factor <= 25, _factor += 1
FACTORIALS ..= [FACTORIALS[-1] * _factor]
        .next

PI      = 4 * fixed_atan(1, 1, UNIT_BITS)

one     #exact 1
two     #exact 2
half    #exact 5, -1
