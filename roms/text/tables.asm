; The tables for converting between binary and decimal.

        #part IN_PAGE
times_ten_low   .byte <(10 * range(256))
        #part IN_PAGE
times_ten_high  .byte >(10 * range(256))

; Powers of ten as wide numbers, rounded up. The lowest scales 14 digits to the smallest float.
LOWEST_POWER    = -52
HIGHEST_POWER   = 39

; The exponent and the mantissa of 10^power, as one integer.
wide_power_of_ten .function power
_exponent := int(floor(power * log(10) / log(2))) + 1
_top    := 10 ** (power > 0 ? power : 0) << (256 + 48 - _exponent)
_bottom := 10 ** (power < 0 ? -power : 0) << 256
        .endf (((_exponent + EXPONENT_BIAS) & 255) << 48) + (_top + _bottom - 1) / _bottom

; Byte n of every power stands in column n, so one index reaches all of a power. Exponents beyond
; the range of a float wrap around.
wide_powers := []
        .for power := LOWEST_POWER, power <= HIGHEST_POWER, power += 1
wide_powers ..= [wide_power_of_ten(power)]
        .next
power_columns := []
        .for low_bit := 48, low_bit >= 0, low_bit -= 8
        #part IN_PAGE
power_columns ..= [*]
        .byte (wide_powers >> low_bit) & 255
        .next
power_exponents = power_columns[0]
power_mantissas = power_columns[1:]

        #part
; Loads the multiplicand with 10^(X + LOWEST_POWER), and returns its exponent in A.
load_power_of_ten .proc
        .for index := 0, index < WIDE_SIZE, index += 1
        lda power_mantissas[index],x
        sta multiplicand + index
        .next
        lda power_exponents,x
        rts
        .pend
