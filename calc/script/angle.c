// Angles in degrees, minutes and seconds.
#include "calc/script/notations.h"
#include "calc/script/scan.h"

typedef enum { DEGREES, MINUTES, SECONDS, UNMARKED } Part;

static Part take_mark(Text *rest) {
    if (scan_accept(rest, '\'')) {
        return scan_accept(rest, '\'') ? SECONDS : MINUTES;
    }
    return scan_accept(rest, '"') ? SECONDS : UNMARKED;
}

static bool is_below_sixty(Text digits) {
    Text rest = digits;
    const size_t count = scan_digits(&rest);
    return count == 1 || (count == 2 && scan_peek(digits) < '6');
}

static char take_decimals(Text *rest) {
    if (!scan_sees_digit_after(*rest, '.') && !scan_sees_digit_after(*rest, ',')) {
        return 0;
    }
    const char point = (char)scan_take(rest);
    scan_digits(rest);
    return point;
}

bool angle_take(Text line, Text *rest, Numeral *numeral, Diagnostic *mistake) {
    Text after = *rest;
    scan_blanks(&after);
    if (!scan_accept(&after, u'°')) {
        return true;
    }
    numeral->notation = NOTATION_ANGLE;
    for (Part last = DEGREES;;) {
        *rest = after;
        numeral->mantissa.end = after.start;
        const bool touches = scan_blanks(&after) == 0;
        const Text digits = after;
        if (last == UNMARKED || scan_digits(&after) == 0) {
            return true;
        }
        const char point = take_decimals(&after);
        const Part part = take_mark(&after);
        if (part == UNMARKED && !touches) {
            return true;
        }
        const char *fault = NULL;
        if (part <= last || last == SECONDS) {
            fault = "an angle has degrees, minutes and seconds, in that order";
        } else if (numeral->point != 0) {
            fault = "only the last part of an angle can have decimals";
        } else if (!is_below_sixty(digits)) {
            fault = "minutes and seconds are below 60";
        }
        if (fault != NULL) {
            *rest = after;
            return diagnostic_set(mistake, line, digits.start, "%s", fault);
        }
        numeral->point = point;
        numeral->lacks_mark = part == UNMARKED;
        last = part;
    }
}
