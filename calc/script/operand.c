// The rules for the simplest operands.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

static Piece read_ee(Parser *parser) {
    const Token next = peek(parser);
    if (next.kind != TOKEN_NUMBER && next.key != KEY_NEG) {
        doubt(parser, parser->token.source,
              "'ee' needs digits after it; write a negative exponent as in 1e-5");
    }
    return press_token(parser, AFTER_DIGITS);
}

// One of the keys that spell 12°30', by its name.
static Piece read_angle_mark(Parser *parser) {
    const Text name = parser->token.source;
    if (peek(parser).key == KEY_OPEN) {
        doubt(parser, name, "'%s' marks a part of an angle, and is no function", SHOWN(name));
    }
    parser->scope.span.has_unit |= at(parser, KEY_ARCDEG);
    return press_token(parser, AFTER_DIGITS);
}

// value = variable | a key of that kind
static Piece read_value(Parser *parser) {
    const Token token = parser->token;
    const Token *previous = &parser->previous;
    if (token.key == KEY_E && previous->kind == TOKEN_NUMBER &&
        (scan_sees_digit_after(parser->rest, '-') || scan_sees_digit_after(parser->rest, '+'))) {
        doubt(parser, token.source,
              "this e could start an exponent or be the constant; join it to '%s', or put * "
              "between them",
              SHOWN(previous->source));
    }
    if (token.kind != TOKEN_VARIABLE) {
        return press_token(parser, AFTER_VALUE);
    }
    if (previous->kind == TOKEN_NUMBER && peek(parser).kind == TOKEN_NUMBER &&
        name_lookup(name_of(token.source).text).key == KEY_TIMES) {
        warn(parser, token.source, "x is a variable here; for times, write *");
    }
    warn_of_function_in_product(parser);
    recall_variable(parser);
    advance(parser);
    return (Piece){AFTER_VALUE, token.source};
}

bool at_operand(const Parser *parser) {
    return token_is_operand(&parser->token) || at(parser, KEY_EE);
}

// operand = number | value | group
Piece read_operand(Parser *parser) {
    const Token *token = &parser->token;
    if (token->kind == TOKEN_NUMBER) {
        return read_number(parser);
    }
    if (at(parser, KEY_OPEN)) {
        return read_group(parser);
    }
    if (token_has_kind(token, KIND_ENTRY) && !at(parser, KEY_EE)) {
        return read_angle_mark(parser);
    }
    return at(parser, KEY_EE) ? read_ee(parser) : read_value(parser);
}
