#include "calc/script/numeral.h"

#include "calc/script/scan.h"

enum { GROUP = 3, LONGEST_NUMERAL = 256 };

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

// Takes the groups of thousands that follow a number's first digits, if that is what they are.
static Grouping take_thousands(Text *rest, int32_t separator) {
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
    if (separator == ',' && groups == 1 && scan_peek(after) != '.') {
        return scan_sees_digit_after(after, ',') ? UNGROUPED : AMBIGUOUS;
    }
    if (separator == '.' &&
        (scan_peek(after) == '.' || (groups == 1 && !scan_sees_digit_after(after, ',')))) {
        return UNGROUPED;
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

static bool has_base_prefix(Text rest) {
    if (!scan_accept(&rest, '0')) {
        return false;
    }
    const int32_t base = scan_take(&rest);
    const int32_t first = scan_peek(rest);
    return (base == 'x' && (is_digit(first) || (first >= 'a' && first <= 'f'))) ||
           ((base == 'b' || base == 'o') && is_digit(first));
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

static bool take_number(Text line, Text *rest, Numeral *numeral, Diagnostic *mistake) {
    const Text number = *rest;
    if (has_base_prefix(number)) {
        return diagnostic_set(
            mistake, line, number.start,
            "numbers must be decimal, not hexadecimal (0x), binary (0b) or octal (0o)");
    }

    const size_t first_digits = take_digits(rest);
    const int32_t separator = scan_peek(*rest);
    const bool can_group = first_digits > 0 && first_digits <= GROUP && scan_peek(number) != '0';
    const Grouping grouping = can_group ? take_thousands(rest, separator) : UNGROUPED;
    if (grouping == AMBIGUOUS) {
        numeral->is_ambiguous = true;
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

// As much of the text as a number without commas could reach.
static Text before_comma(Text text) {
    for (Text rest = text; rest.start < rest.end;) {
        const char *place = rest.start;
        const int32_t character = scan_take(&rest);
        if (character == ',') {
            return (Text){text.start, place};
        }
        if (place - text.start > LONGEST_NUMERAL) {
            break;
        }
    }
    return text;
}

bool numeral_take(Text line, Text *rest, bool commas_part, Numeral *numeral, Diagnostic *mistake) {
    Text reach = commas_part ? before_comma(*rest) : *rest;
    *numeral = (Numeral){0};
    const bool is_sound = take_number(line, &reach, numeral, mistake);
    rest->start = reach.start;
    return is_sound;
}
