#include "ui/input/amount.h"

#include "calc/script/scan.h"

static bool accept(Text *rest, int32_t character) {
    const bool is_there = scan_accept(rest, character);
    scan_blanks(rest);
    return is_there;
}

// Takes a currency, unless the cell already has one.
static void accept_currency(Text *rest, Amount *amount) {
    if (amount->currency.name[0] == '\0' && currency_take(rest, &amount->currency)) {
        scan_blanks(rest);
    }
}

// The dash of 500,- or 500.-- stands for no cents, and is no sign. It shows the decimal mark too.
static Marks marks_before_dash(Text rest) {
    for (int32_t last = 0, next = 0; (next = scan_take(&rest)) != NO_CHARACTER; last = next) {
        if (is_digit(last) && (next == ',' || next == '.') && scan_peek(rest) == '-') {
            return next == ',' ? MARKS_DECIMAL_COMMA : MARKS_DECIMAL_POINT;
        }
    }
    return MARKS_UNKNOWN;
}

// Finds the cell's currency before its number is read, since the currency may decide what 1,234
// means.
static Currency currency_in(Text rest) {
    Currency currency = {""};
    while (rest.start < rest.end && !currency_take(&rest, &currency)) {
        if (scan_letters(&rest) == 0) {
            scan_take(&rest);
        }
    }
    return currency;
}

static bool take_number(Text cell, Text *rest, Marks marks, Numeral *numeral, Diagnostic *mistake) {
    const Currency currency = currency_in(cell);
    const Marks dashed = marks_before_dash(*rest);
    if (marks == MARKS_UNKNOWN && currency_has_decimal_point(currency)) {
        marks = MARKS_DECIMAL_POINT;
    }
    if (!numeral_starts(cell, *rest) ||
        !numeral_take_bare(cell, rest, dashed != MARKS_UNKNOWN ? dashed : marks, numeral,
                           mistake)) {
        return false;
    }
    numeral_take_fraction(rest, numeral);
    if (dashed != MARKS_UNKNOWN) {
        scan_accept(rest, ',');
        while (scan_accept(rest, '-')) {
        }
    }
    scan_blanks(rest);
    if (numeral->is_ambiguous && currency.name[0] != '\0') {
        return numeral_refuse_point(cell, numeral, mistake);
    }
    return text_length(numeral->mantissa) > (numeral->point != 0) ||
           text_length(numeral->numerator) > 0;
}

// $FF, and $120 as far as the cell shows.
static Notation notation_of_dollars(Text rest) {
    Numeral numeral;
    Diagnostic unheeded;
    const bool is_number = scan_peek(rest) == '$' && numeral_starts(rest, rest) &&
                           numeral_take(rest, &rest, MARKS_UNKNOWN, &numeral, &unheeded);
    return is_number ? numeral.notation : NOTATION_DECIMAL;
}

bool amount_read(Text cell, Marks marks, Amount *amount, Diagnostic *mistake) {
    *amount = (Amount){0};
    mistake->cause[0] = '\0';
    Text rest = cell;
    if (notation_of_dollars(rest) < NOTATION_HEX) {
        accept_currency(&rest, amount);
    }
    const bool is_enclosed = accept(&rest, '(');
    const bool has_minus = !is_enclosed && accept(&rest, '-');
    const bool has_sign = is_enclosed || has_minus || accept(&rest, '+');
    if (amount->currency.name[0] != '\0' && has_minus && rest.start == rest.end) {
        amount->numeral.mantissa = text_of("0"); // an accountant's zero
        return true;
    }
    const Notation dollars = notation_of_dollars(rest);
    if (dollars == NOTATION_HEX) {
        numeral_take(cell, &rest, marks, &amount->numeral, mistake);
    } else {
        accept_currency(&rest, amount);
        if (!take_number(cell, &rest, marks, &amount->numeral, mistake)) {
            return false;
        }
        amount->numeral.notation =
            dollars == NOTATION_HEX_OR_MONEY ? dollars : amount->numeral.notation;
    }
    amount->is_percentage = accept(&rest, '%');
    accept_currency(&rest, amount);
    const bool ends_in_minus = !has_sign && accept(&rest, '-');
    const bool is_closed = !is_enclosed || accept(&rest, ')');
    accept_currency(&rest, amount);
    amount->is_negative = is_enclosed || has_minus || ends_in_minus;
    amount->is_also_formula = (is_enclosed || ends_in_minus) && amount->currency.name[0] == '\0';
    return is_closed && rest.start == rest.end;
}

static const char *prefix_of(Notation notation, bool dollars_are_hex) {
    switch (notation) {
    case NOTATION_HEX: return "0x";
    case NOTATION_BINARY: return "0b";
    case NOTATION_OCTAL: return "0o";
    case NOTATION_HEX_OR_MONEY: return dollars_are_hex ? "0x" : "";
    default: return "";
    }
}

void amount_write(const Amount *amount, bool dollars_are_hex, FILE *script) {
    const Numeral *numeral = &amount->numeral;
    fprintf(script, "%s%s", amount->is_negative ? "-" : "",
            prefix_of(numeral->notation, dollars_are_hex));
    for (Text rest = numeral->mantissa; rest.start < rest.end;) {
        const char *start = rest.start;
        const int32_t character = scan_take(&rest);
        if (character == numeral->point) {
            putc('.', script);
        } else if (is_hex_digit(character) ||
                   (numeral->notation == NOTATION_ANGLE && character != numeral->grouper)) {
            fwrite(start, 1, (size_t)(rest.start - start), script);
        }
    }
    if (text_length(numeral->numerator) > 0) {
        fprintf(script, "%s %.*s/%.*s", text_length(numeral->mantissa) > 0 ? "" : "0",
                (int)text_length(numeral->numerator), numeral->numerator.start,
                (int)text_length(numeral->denominator), numeral->denominator.start);
    }
    if (text_length(numeral->exponent) > 0) {
        fprintf(script, "e%s%.*s", numeral->exponent_is_negative ? "-" : "",
                (int)text_length(numeral->exponent), numeral->exponent.start);
    }
    fputs(amount->is_percentage ? "%" : "", script);
}

double amount_estimate(const Amount *amount) {
    double value = 0;
    double divisor = amount->is_percentage ? 100 : 1;
    bool has_point = false;
    for (Text rest = amount->numeral.mantissa; rest.start < rest.end;) {
        const int32_t character = scan_take(&rest);
        has_point |= character == amount->numeral.point;
        if (is_digit(character)) {
            value = 10 * value + digit_value(character);
            divisor *= has_point ? 10 : 1;
        }
    }
    return (amount->is_negative ? -value : value) / divisor;
}
