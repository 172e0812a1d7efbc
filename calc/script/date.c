// Dates, which look like differences or quotients.
#include "calc/script/numeral.h"
#include "calc/script/scan.h"

typedef struct {
    int value, digits;
    bool is_padded;
} Field;

static Field take_field(Text *rest) {
    Field field = {.is_padded = scan_peek(*rest) == '0'};
    for (; is_digit(scan_peek(*rest)) && field.digits <= 4; field.digits++) {
        field.value = 10 * field.value + digit_value(scan_take(rest));
    }
    return field;
}

static bool is_year(Field field) {
    return field.digits == 4 && field.value >= 1900 && field.value < 2200;
}

static bool is_up_to(Field field, int most) {
    return field.digits <= 2 && field.value >= 1 && field.value <= most;
}

bool date_take(Text *rest) {
    Text after = *rest;
    const Field first = take_field(&after);
    const int32_t separator = scan_take(&after);
    if (separator != '-' && separator != '/' && separator != '.') {
        return false;
    }
    const Field second = take_field(&after);
    if (!scan_accept(&after, separator)) {
        return false;
    }
    const Field third = take_field(&after);
    // Without its century, a date shows only by a leading zero.
    const bool ends_in_year =
        is_year(third) ||
        (third.digits == 2 && (first.is_padded || second.is_padded || third.is_padded));
    const bool has_day_and_month =
        is_up_to(first, 31) && is_up_to(second, 31) && (first.value <= 12 || second.value <= 12);
    const bool is_date = is_year(first) ? is_up_to(second, 12) && is_up_to(third, 31)
                                        : ends_in_year && has_day_and_month;
    if (!is_date || scan_sees_digit_after(after, '.')) {
        return false;
    }
    *rest = after;
    return true;
}
