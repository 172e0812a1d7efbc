// Warnings for valid readings where the writer may have meant another.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

// The end of what follows a function's bare operand, and may be meant as part of it: ln e^2,
// log 10!, sin pi/2. NULL if nothing does.
static const char *end_of_overhang(const Parser *parser, Piece function) {
    const Token *token = &parser->token;
    if (token->kind == TOKEN_SUPERSCRIPT || at(parser, KEY_FACTORIAL) || at(parser, KEY_PERCENT) ||
        at(parser, KEY_ARCDEG)) {
        return token->source.end;
    }
    if (!token_has_kind(token, KIND_OPERATOR)) {
        return NULL;
    }
    Text rest = parser->rest;
    Token next = look(parser, &rest);
    const bool is_tighter_than_function =
        token->key->level == LEVEL_PRODUCT && !token->follows_blank && !next.follows_blank &&
        scan_peek((Text){function.source.end, token->source.start}) == ' ';
    if (token->key != KEY_POWER && !is_tighter_than_function) {
        return NULL;
    }
    next = next.key == KEY_MINUS ? look(parser, &rest) : next;
    for (int depth = next.key == KEY_OPEN; depth > 0 && next.kind > TOKEN_BAD;) {
        next = look(parser, &rest);
        depth += (next.key == KEY_OPEN) - (next.key == KEY_CLOSE);
    }
    return next.source.end;
}

void warn_of_overhang(Parser *parser, Piece function) {
    const bool has_warned =
        parser->reading->remark.cause[0] != '\0' || parser->mode == SCRIPT_EXACT;
    const char *end = has_warned ? NULL : end_of_overhang(parser, function);
    if (end != NULL) {
        Text operand = {function.source.end, parser->previous.source.end};
        const Text overhang = {operand.end, end};
        scan_blanks(&operand);
        warn(parser, function.source, "read as %s(%s)%s; for the other reading, write %s(%s%s)",
             SHOWN(function.source), SHOWN(operand), SHOWN(overhang), SHOWN(function.source),
             SHOWN(operand), SHOWN(overhang));
    }
}

// Warns of an implied product after / or ^: 1/2pi and e^2x.
void warn_of_loose_product(Parser *parser, Piece left, const Key *key) {
    const Token *factor = &parser->token;
    const bool looks_tighter =
        key == KEY_OVER || key == KEY_ANGLE ||
        (key == KEY_POWER && !factor->follows_blank && !at(parser, KEY_OPEN));
    if (looks_tighter && left.standing != AFTER_SETTLING) {
        const char *sign = key == KEY_ANGLE ? key->aliases : key->name;
        warn(parser, factor->source,
             "read as (a%sb)*c, since a product is as tight as *; for the other reading, write "
             "a%s(b*c)",
             sign, sign);
    }
}

// Warns of 5∠pi/2, but not of 10∠30/2∠10 or 5∠30 / 2.
void warn_of_loose_angle(Parser *parser) {
    Text rest = parser->rest;
    const bool goes_on = (at(parser, KEY_OVER) || at(parser, KEY_TIMES)) &&
                         !parser->token.follows_blank && look(parser, &rest).key != KEY_OPEN;
    if (goes_on && look(parser, &rest).key != KEY_ANGLE) {
        warn(parser, parser->token.source,
             "read as (a∠b)%sc; for the other reading, write a∠(b%sc)", parser->token.key->name,
             parser->token.key->name);
    }
}

// The #C0 of 16#C0, where a comment starts.
static bool based_digits_follow(Text base_digits, Text rest) {
    enum { MOST = 36 };
    int base = 0;
    while (is_digit(scan_peek(base_digits)) && base <= MOST) {
        base = 10 * base + digit_value(scan_take(&base_digits));
    }
    if (text_length(base_digits) > 0 || base < 2 || base > MOST || !scan_accept(&rest, '#')) {
        return false;
    }
    Text digits = scan_span(&rest, scan_word);
    bool all_fit = text_length(digits) > 0;
    for (int32_t digit = 0; (digit = scan_take(&digits)) != NO_CHARACTER;) {
        all_fit &= digit == '_' || hex_digit_value(digit) < base;
    }
    return all_fit;
}

// The sign and digits of 3e- 2 or 3e -2, or the parenthesis of 3e(2).
static bool exponent_follows(Text rest) {
    if (scan_peek(rest) == '(') {
        return true;
    }
    const bool blank_before = scan_blanks(&rest) > 0;
    const bool has_sign = scan_accept(&rest, '-') || scan_accept(&rest, '+');
    const bool blank_after = scan_blanks(&rest) > 0;
    return has_sign && (blank_before ? !blank_after && is_digit(scan_peek(rest))
                                     : scan_peek(rest) == '(' || is_digit(scan_peek(rest)));
}

// Warns of other languages' notations, which begin like the current number but are read as
// something else.
void warn_of_foreign_number(Parser *parser) {
    const Text number = parser->token.source;
    Text rest = {number.start, parser->rest.end};
    const bool is_in_chain = parser->previous.key == KEY_OVER && !parser->token.follows_blank;
    if (!is_in_chain && date_take(&rest)) {
        warn(parser, number, "'%s' looks like a date, but is read as arithmetic",
             SHOWN(((Text){number.start, rest.start})));
    } else if (based_digits_follow(number, parser->rest)) {
        warn(parser, parser->rest, "# starts a comment; for another base, write 0x, 0b or 0o");
    }
    rest = parser->rest;
    if (scan_accept(&rest, 'e') && exponent_follows(rest)) {
        warn(parser, parser->rest,
             "this e is the constant; for a power of ten, write %se2 or %s*10^(...)", SHOWN(number),
             SHOWN(number));
    }
}

// 20 % -6, where many languages would give a remainder.
void warn_of_remainder(Parser *parser) {
    Text rest = parser->rest;
    const Token sign = look(parser, &rest);
    const bool is_spaced_as_operator = parser->token.follows_blank == sign.follows_blank &&
                                       (sign.follows_blank || !parser->scope.has_operator);
    if (sign.key == KEY_MINUS && is_spaced_as_operator && !look(parser, &rest).follows_blank &&
        look(parser, &rest).key != KEY_PERCENT) {
        warn(parser, parser->token.source,
             "%% is a percentage, and the minus subtracts; for a remainder, write mod");
    }
}

// With s, i, n and x for variables, sinx is their product.
void warn_of_function_in_product(Parser *parser) {
    const Text letter = parser->token.source;
    Text rest = {letter.start, parser->rest.end};
    const Text word = scan_span(&rest, scan_letters);
    for (Text start = {word.start, word.start + 1};
         word.end > letter.end && ++start.end < word.end;) {
        const Key *key = name_lookup(name_of(start).text).key;
        if (key != NULL && key->kind == KIND_FUNCTION && !key->gives_way) {
            warn(parser, letter,
                 "'%s' is read as a product of variables; for the function, write %s(%s)",
                 SHOWN(word), SHOWN(start), SHOWN(((Text){start.end, word.end})));
        }
    }
}
