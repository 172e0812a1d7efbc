// Decimal numbers, with their separators and exponents.
#include "calc/script/notations.h"
#include "calc/script/scan.h"

enum { GROUP = 3 };

// Programmers put underscores between any two digits.
static size_t take_digits(Text *rest) {
    size_t count = scan_digits(rest);
    while (count > 0 && scan_sees_digit_after(*rest, '_')) {
        scan_take(rest);
        count += scan_digits(rest);
    }
    return count;
}

// Takes a separator and the digits after it, if there are from `least` to three.
static bool take_group(Text *rest, int32_t separator, size_t least) {
    Text after = *rest;
    const size_t count = scan_accept(&after, separator) ? scan_digits(&after) : 0;
    if (count < least || count > GROUP) {
        return false;
    }
    *rest = after;
    return true;
}

typedef enum { UNGROUPED, GROUPED, AMBIGUOUS } Grouping;

// In India, 12,34,567 has pairs of digits before its last three.
static bool take_indian_groups(Text *rest) {
    Text after = *rest;
    size_t pairs = 0;
    while (!take_group(&after, ',', GROUP)) {
        if (!take_group(&after, ',', 2)) {
            return false;
        }
        pairs++;
    }
    *rest = pairs > 0 ? after : *rest;
    return pairs > 0;
}

// Takes the groups of thousands that follow a number's first digits, if that is what they are.
static Grouping take_thousands(Text *rest, int32_t separator, Marks marks) {
    if (separator != ',' && separator != '.' && separator != ' ' && separator != '\'') {
        return UNGROUPED;
    }
    Text after = *rest;
    size_t groups = 0;
    while (take_group(&after, separator, GROUP)) {
        groups++;
    }
    if (groups == 0) {
        return UNGROUPED;
    }
    if (separator == '.' && scan_peek(after) == '.') {
        return UNGROUPED;
    }
    const bool has_decimals =
        separator == ',' ? scan_peek(after) == '.' : scan_sees_digit_after(after, ',');
    if (groups == 1 && (separator == ',' || separator == '.') && !has_decimals) {
        if (marks == (separator == ',' ? MARKS_DECIMAL_COMMA : MARKS_DECIMAL_POINT) ||
            scan_sees_digit_after(after, ',')) {
            return UNGROUPED;
        }
        if (marks != MARKS_DECIMAL_COMMA && marks != MARKS_DECIMAL_POINT) {
            return AMBIGUOUS;
        }
    }
    *rest = after;
    return GROUPED;
}

// As in 3.141 592 65. A short group alone is more likely a second number.
static void take_decimals(Text *rest) {
    if (take_digits(rest) == GROUP && take_group(rest, ' ', GROUP)) {
        while (take_group(rest, ' ', GROUP)) {
        }
        take_group(rest, ' ', 1);
    }
}

// Without digits after it, an e is the constant.
static void take_exponent(Text *rest, Numeral *numeral) {
    Text after = *rest;
    if (!scan_accept(&after, 'e')) {
        return;
    }
    scan_accept(&after, 'e');
    const bool is_negative = scan_accept(&after, '-');
    if (!is_negative) {
        scan_accept(&after, '+');
    }
    const char *digits = after.start;
    if (scan_digits(&after) > 0) {
        numeral->exponent = (Text){digits, after.start};
        numeral->exponent_is_negative = is_negative;
        *rest = after;
    }
}

static bool refuse_ambiguous(Text line, const char *start, Text rest, Diagnostic *mistake) {
    const Excerpt whole = text_excerpt((Text){start, rest.start});
    scan_take(&rest);
    const char *group = rest.start;
    scan_digits(&rest);
    const Excerpt part = text_excerpt((Text){group, rest.start});
    return diagnostic_set(mistake, line, start, "%s,%s could be %s%s or %s.%s; write one of those",
                          whole.text, part.text, whole.text, part.text, whole.text, part.text);
}

bool decimal_take(Text line, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake) {
    const Text number = *rest;
    const size_t first_digits = take_digits(rest);
    const int32_t separator = scan_peek(*rest);
    const bool can_group = first_digits > 0 && first_digits <= GROUP && scan_peek(number) != '0';
    Grouping grouping = can_group ? take_thousands(rest, separator, marks) : UNGROUPED;
    if (grouping == UNGROUPED && can_group && first_digits < GROUP && take_indian_groups(rest)) {
        grouping = GROUPED;
    }
    numeral->is_ambiguous = grouping == AMBIGUOUS;
    numeral->grouper =
        (char)(grouping == GROUPED && (separator == ',' || separator == '.') ? separator : 0);
    if (grouping == AMBIGUOUS && separator == ',') {
        return refuse_ambiguous(line, number.start, *rest, mistake);
    }

    const int32_t point = scan_peek(*rest);
    if ((point == '.' || scan_sees_digit_after(*rest, ',')) &&
        !(grouping == GROUPED && point == separator)) {
        numeral->point = (char)scan_take(rest);
        take_decimals(rest);
    }
    numeral->mantissa = (Text){number.start, rest->start};
    take_exponent(rest, numeral);

    if (scan_sees_digit_after(*rest, ',') || scan_sees_digit_after(*rest, '\'')) {
        return diagnostic_set(
            mistake, line, rest->start,
            "misplaced separator: a number has groups of three digits, then at most "
            "one decimal point or comma");
    }
    return true;
}
