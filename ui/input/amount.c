#include "ui/input/amount.h"

#include "calc/script/scan.h"

static bool accept(Text *rest, int32_t character) {
    const bool is_there = scan_accept(rest, character);
    scan_blanks(rest);
    return is_there;
}

static bool accept_currency(Text *rest) {
    return is_currency_sign(scan_peek(*rest)) && accept(rest, scan_peek(*rest));
}

bool amount_read(Text cell, Marks marks, Amount *amount, Diagnostic *mistake) {
    *amount = (Amount){0};
    mistake->cause[0] = '\0';
    Text rest = cell;
    bool has_currency = !numeral_starts(cell, rest) && accept_currency(&rest);
    const bool is_enclosed = accept(&rest, '(');
    const bool has_minus = !is_enclosed && accept(&rest, '-');
    amount->is_negative = is_enclosed || has_minus;
    if (has_currency && has_minus && rest.start == rest.end) { // an accountant's zero
        amount->numeral.mantissa = text_of("0");
        return true;
    }
    (void)(amount->is_negative || accept(&rest, '+'));
    if (!numeral_starts(cell, rest) ||
        !numeral_take(cell, &rest, marks, &amount->numeral, mistake)) {
        return false;
    }
    scan_blanks(&rest);
    amount->is_percentage = accept(&rest, '%');
    has_currency |= accept_currency(&rest);
    const bool has_digits = text_length(amount->numeral.mantissa) > (amount->numeral.point != 0);
    const bool is_closed = !is_enclosed || accept(&rest, ')');
    has_currency |= accept_currency(&rest);
    const Notation notation = amount->numeral.notation;
    amount->is_debit = is_enclosed && (has_currency || notation == NOTATION_MONEY ||
                                       notation == NOTATION_HEX_OR_MONEY);
    return has_digits && is_closed && rest.start == rest.end;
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
    if (text_length(numeral->exponent) > 0) {
        fprintf(script, "e%s%.*s", numeral->exponent_is_negative ? "-" : "",
                (int)text_length(numeral->exponent), numeral->exponent.start);
    }
    fputs(amount->is_percentage ? "%" : "", script);
}
