#include "ui/input/labels.h"

#include <string.h>

#include "calc/script/names.h"
#include "calc/script/scan.h"
#include "ui/input/amount.h"

static bool is_among(Text word, const char *const *words) {
    const Name name = name_of(word);
    while (*words != NULL && strcmp(*words, name.text) != 0) {
        words++;
    }
    return *words != NULL;
}

// The errors' names differ by language, but all are in capitals. #1 and # of items are labels.
bool cell_is_error(Text cell) {
    if (strncmp(name_of(cell).text, "err:", 4) == 0) {
        return true;
    }
    bool is_error = scan_accept(&cell, '#') && cell.start < cell.end && *cell.start != ' ' &&
                    !is_digit(*cell.start);
    for (; cell.start < cell.end; cell.start++) {
        is_error &= !is_letter(*cell.start);
    }
    return is_error;
}

bool cell_is_number(Text cell) {
    Amount amount;
    Diagnostic unheeded;
    return amount_read(cell, MARKS_DECIMAL_POINT, &amount, &unheeded) ||
           amount_read(cell, MARKS_DECIMAL_COMMA, &amount, &unheeded);
}

static bool is_year(Text digits) {
    const Name name = name_of(digits);
    return strlen(name.text) == 4 && strcmp(name.text, "1900") >= 0 &&
           strcmp(name.text, "2100") < 0;
}

// Digits may end a word, as in Q1. Others must be a date, or a year beside more than a unit.
bool cell_is_heading(Text cell) {
    enum { LONGEST_UNIT = 3 };
    static const char *const missing[] = {"-", "--", "?", "n/a", "na", "nan", "null", "none", NULL};
    if (is_among(cell, missing)) {
        return false;
    }
    for (Text rest = cell; rest.start < rest.end;) {
        if (is_letter(scan_peek(rest))) {
            scan_word(&rest);
        } else if (!is_digit(scan_peek(rest))) {
            scan_take(&rest);
        } else if (!date_take(&rest)) {
            const Text digits = scan_span(&rest, scan_digits);
            const bool has_words =
                digits.start > cell.start || text_length(rest) > 1 + LONGEST_UNIT;
            if (!is_year(digits) || !has_words) {
                return false;
            }
        }
    }
    return !cell_is_number(cell);
}

bool cell_says_total(Text cell) {
    static const char *const totals[] = {"total", "totals", "subtotal", "sum", "grand", NULL};
    return is_among(scan_span(&cell, scan_letters), totals);
}
