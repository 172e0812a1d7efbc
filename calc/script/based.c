// Whole numbers in hex, binary and octal.
#include "calc/script/notations.h"
#include "calc/script/scan.h"

enum { GROUP = 4, MOST_BITS = 64 };

typedef struct {
    const char *name;
    int bits; // of a digit
} Base;

static Base base_of(Notation notation) {
    switch (notation) {
    case NOTATION_BINARY: return (Base){"binary", 1};
    case NOTATION_OCTAL: return (Base){"octal", 3};
    default: return (Base){"hex", 4};
    }
}

static bool is_in_base(int32_t character, Base base) {
    return is_hex_digit(character) && hex_digit_value(character) >> base.bits == 0;
}

static size_t take_run(Text *rest, Base base) {
    size_t count = 0;
    for (; is_in_base(scan_peek(*rest), base); count++) {
        scan_take(rest);
    }
    return count;
}

// An underscore may stand between any digits, and a blank before four as on the display.
static bool take_more(Text *rest, Base base) {
    Text after = *rest;
    const int32_t separator = scan_take(&after);
    const size_t count = separator == '_' || separator == ' ' ? take_run(&after, base) : 0;
    Text word = after;
    if (separator == ' ' ? count != GROUP || scan_word(&word) > 0 : count == 0) {
        return false;
    }
    *rest = after;
    return true;
}

static size_t count_bits(Text digits, Base base) {
    size_t bits = 0;
    while (digits.start < digits.end) {
        const int32_t digit = scan_take(&digits);
        if (is_hex_digit(digit) && bits > 0) {
            bits += (size_t)base.bits;
        } else if (is_hex_digit(digit)) {
            while (hex_digit_value(digit) >> bits != 0) {
                bits++;
            }
        }
    }
    return bits;
}

bool based_take(Text line, Text *rest, Numeral *numeral, Diagnostic *mistake) {
    const Base base = base_of(numeral->notation);
    const char *start = rest->start;
    const bool has_digits = take_run(rest, base) > 0;
    while (has_digits && take_more(rest, base)) {
    }
    numeral->mantissa = (Text){start, rest->start};

    Text after = *rest;
    const int32_t next = scan_take(&after);
    if (is_digit(next) || is_letter(next)) {
        return diagnostic_set(mistake, line, rest->start, "'%s' is no %s digit",
                              text_excerpt((Text){rest->start, after.start}).text, base.name);
    }
    if (!has_digits || next == '.') {
        return diagnostic_set(mistake, line, rest->start, "a number in %s has %s", base.name,
                              has_digits ? "no point" : "digits after its prefix");
    }
    return count_bits(numeral->mantissa, base) <= MOST_BITS ||
           diagnostic_set(mistake, line, start, "a number in %s has at most %d bits", base.name,
                          MOST_BITS);
}
