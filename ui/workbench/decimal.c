#include "ui/workbench/decimal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A float is below 10^39 and has at most 160 decimals. A number near one starts by the 40th.
enum { WHOLE_PLACES = 40, FLOAT_DECIMALS = 160, PLACES = WHOLE_PLACES + 40 + LONGEST_NUMBER };

typedef struct {
    bool is_negative;
    signed char digits[PLACES]; // the point comes after WHOLE_PLACES of them
} Decimal;

static const char *skip_sign(const char *text) {
    return text + (*text == '+' || *text == '-');
}

static size_t count_digits(const char *text) {
    return strspn(text, "0123456789");
}

bool decimal_is_plain(const char *text) {
    text = skip_sign(text);
    size_t digits = count_digits(text);
    text += digits;
    if (*text == '.') {
        digits += count_digits(text + 1);
        text += 1 + count_digits(text + 1);
    }
    if (*text == 'e' || *text == 'E') {
        text = skip_sign(text + 1);
        return digits > 0 && *text && text[count_digits(text)] == '\0';
    }
    return digits > 0 && *text == '\0';
}

static Decimal parse(const char *text) {
    Decimal number = {.is_negative = *text == '-'};
    text = skip_sign(text);
    const char *end = text + strcspn(text, "eE");
    long exponent = *end ? strtol(end + 1, NULL, 10) : 0;
    if (exponent < -PLACES || exponent > PLACES) { // Only a faulty ROM makes a float of this.
        return number;
    }
    long place = WHOLE_PLACES - (long)count_digits(text) - exponent;
    for (; text < end; text++) {
        if (*text != '.' && place >= 0 && place < PLACES) {
            number.digits[place] = (signed char)(*text - '0');
        }
        place += *text != '.';
    }
    return number;
}

// A double holds a float exactly, and printf gives as many of its digits as are asked for.
static Decimal decode(Float value) {
    char text[WHOLE_PLACES + FLOAT_DECIMALS + sizeof "-."];
    snprintf(text, sizeof text, "%.*f", FLOAT_DECIMALS, float_to_double(value));
    return parse(text);
}

// Numbers below 0.0001 get an exponent, to spare the reader from counting zeros.
static DecimalText print(const Decimal *number) {
    int first = 0;
    int last = PLACES - 1;
    while (first < PLACES && number->digits[first] == 0) {
        first++;
    }
    if (first == PLACES) {
        return (DecimalText){"0"};
    }
    while (number->digits[last] == 0) {
        last--;
    }
    int exponent = WHOLE_PLACES - 1 - first;
    int units = exponent < -4 ? first : WHOLE_PLACES - 1;

    DecimalText printed = {"-"};
    char *end = printed.text + number->is_negative;
    for (int place = first < units ? first : units; place <= last || place <= units; place++) {
        *end++ = (char)('0' + number->digits[place]);
        if (place == units && place < last) {
            *end++ = '.';
        }
    }
    if (exponent < -4) {
        sprintf(end, "E%03d", exponent);
    }
    return printed;
}

DecimalText decimal_of_float(Float value) {
    Decimal number = decode(value);
    return print(&number);
}

DecimalText decimal_error(Float value, const char *plain) {
    Decimal stored = decode(value);
    Decimal meant = parse(plain);
    bool is_smaller = memcmp(stored.digits, meant.digits, PLACES) < 0;
    const Decimal *larger = is_smaller ? &meant : &stored;
    const Decimal *smaller = is_smaller ? &stored : &meant;

    Decimal error = {.is_negative = stored.is_negative != is_smaller};
    int borrow = 0;
    for (int place = PLACES - 1; place >= 0; place--) {
        int digit = larger->digits[place] - smaller->digits[place] - borrow;
        borrow = digit < 0;
        error.digits[place] = (signed char)(digit + 10 * borrow);
    }
    return print(&error);
}
