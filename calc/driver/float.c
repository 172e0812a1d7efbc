#include "calc/driver/float.h"

#include "calc/driver/rom_symbols.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIGN_BIT = 0x80 };

FloatParts float_parts(Float value) {
    const uint8_t *bytes = value.bytes;
    if (bytes[0] == 0) {
        return (FloatParts){0};
    }
    FloatParts parts = {.is_negative = bytes[1] & SIGN_BIT,
                        .mantissa = bytes[1] | SIGN_BIT,
                        .power = bytes[0] - FLOAT_BIAS - FLOAT_MANTISSA_BITS};
    for (int i = 2; i < FLOAT_SIZE; i++) {
        parts.mantissa = parts.mantissa << 8 | bytes[i];
    }
    return parts;
}

// Builds the double's bits, so that no program needs libm for ldexp().
static double power_of_two(int power) {
    union {
        uint64_t bits;
        double value;
    } number = {.bits = (uint64_t)(power + 1023) << 52};
    return number.value;
}

double float_to_double(Float value) {
    FloatParts parts = float_parts(value);
    double size = parts.mantissa * power_of_two(parts.power);
    return parts.is_negative ? -size : size;
}

// Whether this is the float nearest to the text's number.
static bool reads_back(const char *text, Float value) {
    FloatParts parts = float_parts(value);
    double read = strtod(text, NULL);
    double last_bits =
        (parts.is_negative ? -read : read) / power_of_two(parts.power) - parts.mantissa;
    bool is_power_of_two = parts.mantissa << 1 == 0; // The float below one is twice as near.
    return last_bits < 0.5 && last_bits > (is_power_of_two ? -0.25 : -0.5);
}

FloatDigits float_digits(Float value) {
    FloatDigits digits;
    int precision = 9; // Fewer need not be tried, since %G drops trailing zeros.
    do {
        snprintf(digits.text, sizeof digits.text, "%.*G", precision, float_to_double(value));
    } while (precision++ < 11 && !reads_back(digits.text, value));
    return digits;
}

Float float_peek(const Machine *machine, uint16_t address) {
    Float value;
    for (int i = 0; i < FLOAT_SIZE; i++) {
        value.bytes[i] = machine_peek(machine, (uint16_t)(address + i));
    }
    return value;
}

// An accumulator keeps its mantissa's top bit, and has its sign in a sixth byte.
static Float pack(const uint8_t *accumulator, bool round_up) {
    if (accumulator[0] == 0) {
        return (Float){{0}};
    }
    // With the top bit left out, a carry from the mantissa goes straight into the exponent.
    uint64_t size = (uint64_t)accumulator[0] << 7 | (accumulator[1] & 0x7FU);
    for (int i = 2; i < FLOAT_SIZE; i++) {
        size = size << 8 | accumulator[i];
    }
    const uint64_t largest = ((uint64_t)1 << 39) - 1;
    size += round_up && size < largest;
    uint8_t sign = accumulator[FLOAT_SIZE] & SIGN_BIT;
    return (Float){{(uint8_t)(size >> 31), (uint8_t)((size >> 24 & 0x7F) | sign),
                    (uint8_t)(size >> 16), (uint8_t)(size >> 8), (uint8_t)size}};
}

Float float_in_fac(const Machine *machine) {
    return pack(&machine->ram[ROM_FAC_EXPONENT], machine->ram[ROM_FAC_GUARD] & 0x80);
}

Float float_in_arg(const Machine *machine) {
    return pack(&machine->ram[ROM_ARG_EXPONENT], false);
}

FloatHex float_hex(Float value) {
    FloatHex hex;
    const uint8_t *bytes = value.bytes;
    snprintf(hex.text, sizeof hex.text, "%02X %02X %02X %02X %02X", bytes[0], bytes[1], bytes[2],
             bytes[3], bytes[4]);
    return hex;
}

static int digit_value(char digit) {
    return isdigit((unsigned char)digit) ? digit - '0' : tolower((unsigned char)digit) - 'a' + 10;
}

static const char *skip_separators(const char *text) {
    return text + strspn(text, " \t,:{}");
}

bool float_from_hex(const char *text, Float *value) {
    Float read;
    size_t count = 0;
    for (text = skip_separators(text); *text; text = skip_separators(text)) {
        if (text[0] == '$') {
            text += 1;
        } else if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X')) {
            text += 2;
        }
        size_t digits = strspn(text, "0123456789ABCDEFabcdef");
        if (digits == 0 || (digits > 1 && digits % 2) || count + (digits + 1) / 2 > FLOAT_SIZE) {
            return false;
        }
        for (const char *end = text + digits; text < end; text++) {
            int high = digits > 1 ? digit_value(*text++) : 0;
            read.bytes[count++] = (uint8_t)(high * 16 + digit_value(*text));
        }
    }
    if (count == FLOAT_SIZE) {
        *value = read;
    }
    return count == FLOAT_SIZE;
}
