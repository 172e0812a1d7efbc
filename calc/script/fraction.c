// Mixed numbers: 2 3/4, 1½.
#include "calc/script/notations.h"
#include "calc/script/scan.h"

static const struct {
    int32_t sign;
    const char *numerator, *denominator;
} signs[] = {
    {u'¼', "1", "4"},  {u'½', "1", "2"}, {u'¾', "3", "4"}, {u'⅐', "1", "7"}, {u'⅑', "1", "9"},
    {u'⅒', "1", "10"}, {u'⅓', "1", "3"}, {u'⅔', "2", "3"}, {u'⅕', "1", "5"}, {u'⅖', "2", "5"},
    {u'⅗', "3", "5"},  {u'⅘', "4", "5"}, {u'⅙', "1", "6"}, {u'⅚', "5", "6"}, {u'⅛', "1", "8"},
    {u'⅜', "3", "8"},  {u'⅝', "5", "8"}, {u'⅞', "7", "8"},
};

bool is_fraction_sign(int32_t character) {
    return (character >= u'¼' && character <= u'¾') || (character >= u'⅐' && character <= u'⅞');
}

static bool is_whole(const Numeral *numeral) {
    return numeral->notation == NOTATION_DECIMAL && numeral->point == 0 &&
           text_length(numeral->exponent) == 0 && text_length(numeral->numerator) == 0;
}

bool fraction_sign_take(Text *rest, Numeral *numeral) {
    Text after = *rest;
    scan_accept(&after, ' ');
    const int32_t sign = scan_take(&after);
    for (size_t i = 0; is_fraction_sign(sign) && is_whole(numeral); i++) {
        if (signs[i].sign == sign) {
            numeral->numerator = text_of(signs[i].numerator);
            numeral->denominator = text_of(signs[i].denominator);
            *rest = after;
            return true;
        }
    }
    return false;
}

static bool is_less(Text digits, Text other) {
    const size_t lengths[] = {scan_digits(&(Text){digits.start, digits.end}),
                              scan_digits(&(Text){other.start, other.end})};
    while (digits.start < digits.end && scan_peek(digits) == scan_peek(other)) {
        scan_take(&digits);
        scan_take(&other);
    }
    return lengths[0] != lengths[1] ? lengths[0] < lengths[1]
                                    : scan_peek(digits) < scan_peek(other);
}

// Whether this text may follow a mixed number. In 1 1/2^2 and 1 1/2/3 it could belong to the
// denominator.
static bool may_follow(Text rest) {
    const bool has_marks = scan_peek(rest) == '.' || scan_sees_digit_after(rest, ',') ||
                           scan_sees_digit_after(rest, 'e') || scan_peek(rest) == '/';
    scan_blanks(&rest);
    const int32_t next = scan_take(&rest);
    return !has_marks && next != '^' && next != '!' && superscript_lowered(next) == 0 &&
           !(next == '*' && scan_peek(rest) == '*');
}

void numeral_take_fraction(Text *rest, Numeral *numeral) {
    Text after = *rest;
    if (!scan_accept(&after, ' ') || !is_whole(numeral)) {
        return;
    }
    const Text numerator = scan_span(&after, scan_digits);
    if (text_length(numerator) == 0 || scan_peek(numerator) == '0' || !scan_accept(&after, '/')) {
        return;
    }
    const Text denominator = scan_span(&after, scan_digits);
    if (scan_peek(denominator) != '0' && is_less(numerator, denominator) && may_follow(after)) {
        numeral->numerator = numerator;
        numeral->denominator = denominator;
        *rest = after;
    }
}
