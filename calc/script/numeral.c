#include "calc/script/numeral.h"

#include <string.h>

#include "calc/script/notations.h"
#include "calc/script/scan.h"

enum { LONGEST_NUMERAL = 256 };

bool is_currency_sign(int32_t character) {
    const bool is_in_currency_block = character >= u'₠' && character <= u'₿';
    return character == '$' || character == u'£' || character == u'¥' || character == u'฿' ||
           is_in_currency_block;
}

int scale_named(const char *name) {
    static const char *const names[] = {"thousand", "million", "billion", "trillion"};
    for (int i = 0; i < (int)(sizeof names / sizeof *names); i++) {
        if (strcmp(names[i], name) == 0) {
            return 3 * (i + 1);
        }
    }
    return 0;
}

static bool starts_decimal(Text rest) {
    return is_digit(scan_peek(rest)) || scan_sees_digit_after(rest, '.');
}

bool numeral_starts(Text line, Text rest) {
    const char before = (char)(rest.start > line.start ? rest.start[-1] : ' ');
    const int32_t first = scan_take(&rest);
    const int32_t second = scan_peek(rest);
    if (first == '%') {
        return (second == '0' || second == '1') && !is_digit(before) && before != ')';
    }
    if (is_currency_sign(first)) {
        scan_blanks(&rest);
        return starts_decimal(rest) || (first == '$' && is_hex_digit(second));
    }
    return is_digit(first) || first == '.' || is_fraction_sign(first);
}

// Without a digit after it, 0x is 0 times something.
static Notation take_prefix(Text *rest) {
    Text after = *rest;
    Notation notation = NOTATION_DECIMAL;
    if (scan_accept(&after, '%')) {
        notation = NOTATION_BINARY;
    } else if (scan_accept(&after, '0')) {
        const int32_t base = scan_take(&after);
        const bool has_digits = is_digit(scan_peek(after)) || after.start == after.end;
        if (base == 'x' && is_hex_digit(scan_peek(after))) {
            notation = NOTATION_HEX;
        } else if ((base == 'b' || base == 'o') && has_digits) {
            notation = base == 'b' ? NOTATION_BINARY : NOTATION_OCTAL;
        }
    }
    *rest = notation != NOTATION_DECIMAL ? after : *rest;
    return notation;
}

bool numeral_refuse_point(Text line, const Numeral *numeral, Diagnostic *mistake) {
    return diagnostic_set(mistake, line, numeral->mantissa.start,
                          "the point in %s could part thousands or decimals; write it without, "
                          "or with a 0 at the end",
                          text_excerpt(numeral->mantissa).text);
}

// Takes an amount of money. After $ or £ commas group thousands, but €1.234 is ambiguous.
static bool take_money(Text line, Text *rest, int32_t sign, Marks marks, Numeral *numeral,
                       Diagnostic *mistake) {
    const bool is_english = marks == MARKS_UNKNOWN && (sign == '$' || sign == u'£');
    if (!decimal_take(line, rest, is_english ? MARKS_DECIMAL_POINT : marks, numeral, mistake)) {
        return false;
    }
    numeral->notation = NOTATION_MONEY;
    return !numeral->is_ambiguous || sign != u'€' || numeral_refuse_point(line, numeral, mistake);
}

// Takes a number after $. It is money if that matches more text, as in $19.99, and hex if that
// matches more or it starts with 0.
static bool take_dollars(Text line, Text *rest, Marks marks, Numeral *numeral,
                         Diagnostic *mistake) {
    Text after_digits = *rest;
    const size_t digits = scan_digits(&after_digits);
    Text after_hex = *rest;
    Numeral hex = {.notation = NOTATION_HEX};
    Diagnostic as_hex;
    const bool is_sound_hex = based_take(line, &after_hex, &hex, &as_hex);

    const int32_t next = scan_peek(after_digits);
    const bool has_mark = next == '.' || scan_sees_digit_after(after_digits, ',') ||
                          scan_sees_digit_after(after_digits, '\'');
    const bool starts_with_zero = scan_peek(*rest) == '0' && digits > 1;
    if (!has_mark && (hex.mantissa.end > after_digits.start || starts_with_zero)) {
        *rest = after_hex;
        *numeral = hex;
        if (!is_sound_hex) {
            *mistake = as_hex;
        }
        return is_sound_hex;
    }
    scan_blanks(rest);
    if (!take_money(line, rest, '$', marks, numeral, mistake)) {
        return false;
    }
    if (rest->start == after_digits.start && digits > 1) {
        numeral->notation = NOTATION_HEX_OR_MONEY;
    }
    return true;
}

// The sign of 5 € follows its number.
static int32_t currency_after(Text *rest) {
    Text after = *rest;
    scan_blanks(&after);
    const int32_t sign = scan_take(&after);
    if (sign == '$' || !is_currency_sign(sign) || starts_decimal(after)) {
        return NO_CHARACTER;
    }
    *rest = after;
    return sign;
}

// A quick test for what may follow a number as a part of it: €, ° or ½.
static bool may_have_sign(Text rest) {
    return rest.start < rest.end && ((uint8_t)*rest.start >= 0x80 || *rest.start == ' ');
}

bool numeral_take_bare(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake) {
    if (fraction_sign_take(rest, numeral)) {
        return true;
    }
    numeral->notation = take_prefix(rest);
    if (numeral->notation != NOTATION_DECIMAL) {
        return based_take(line, rest, numeral, mistake);
    }
    if (!decimal_take(line, rest, marks, numeral, mistake)) {
        return false;
    }
    return !may_have_sign(*rest) || text_length(numeral->exponent) > 0 ||
           fraction_sign_take(rest, numeral) || angle_take(line, rest, numeral, mistake);
}

static bool take_any(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake) {
    const Text start = *rest;
    const int32_t first = scan_peek(start);
    if (is_currency_sign(first)) {
        scan_take(rest);
        if (first == '$') {
            return take_dollars(line, rest, marks, numeral, mistake);
        }
        scan_blanks(rest);
        return take_money(line, rest, first, marks, numeral, mistake);
    }
    if (!numeral_take_bare(line, rest, marks, numeral, mistake)) {
        return false;
    }
    const bool may_be_money = numeral->notation == NOTATION_DECIMAL && may_have_sign(*rest);
    const int32_t sign = may_be_money ? currency_after(rest) : NO_CHARACTER;
    return sign == NO_CHARACTER ||
           take_money(line, &(Text){start.start, start.end}, sign, marks, numeral, mistake);
}

// As much of the text as a number without commas could reach.
static Text before_comma(Text text) {
    for (Text rest = text; rest.start < rest.end && rest.start - text.start < LONGEST_NUMERAL;) {
        const char *place = rest.start;
        if (scan_take(&rest) == ',') {
            return (Text){text.start, place};
        }
    }
    return text;
}

bool numeral_take(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake) {
    Text reach = marks == MARKS_COMMAS_PART ? before_comma(*rest) : *rest;
    *numeral = (Numeral){0};
    const bool is_sound = take_any(line, &reach, marks, numeral, mistake);
    rest->start = reach.start;
    return is_sound;
}
