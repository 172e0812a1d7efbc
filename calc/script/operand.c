// The rules for numbers and values.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

static void press_digits(Parser *parser, Text digits, char point) {
    while (digits.start < digits.end) {
        const char *start = digits.start;
        const int32_t character = scan_take(&digits);
        if (is_digit(character) || character == point) {
            press_for(parser, character == point ? KEY_POINT : &keys[character - '0'],
                      (Text){start, digits.start});
        }
    }
}

// 1.5e and 1.5e- are most likely on their way to an exponent.
static bool exponent_is_to_come(const Parser *parser) {
    Text rest = parser->rest;
    if (parser->mode != SCRIPT_DRAFT || !scan_accept(&rest, 'e')) {
        return false;
    }
    (void)(scan_accept(&rest, '-') || scan_accept(&rest, '+'));
    return rest.start == rest.end;
}

static Piece read_number(Parser *parser) {
    const Text source = parser->token.source;
    const Numeral numeral = parser->token.numeral;
    if (numeral.point == ',' && parser->scope.has_spaced_commas) {
        warn(parser, source, "'%s' is read as one number; for two, put a blank after its comma",
             SHOWN(source));
    }
    press_digits(parser, numeral.mantissa, numeral.point);
    if (text_length(numeral.exponent) > 0) {
        press(parser, KEY_EE);
        press_digits(parser, numeral.exponent, 0);
    } else if (exponent_is_to_come(parser)) {
        press_for(parser, KEY_EE, parser->rest);
        if (parser->rest.end[-1] == '-') {
            press_for(parser, KEY_NEG, parser->rest);
        }
        parser->rest.start = parser->rest.end;
    }
    if (numeral.exponent_is_negative) {
        press(parser, KEY_NEG);
    }
    advance(parser);
    return (Piece){AFTER_DIGITS, source};
}

static Piece read_ee(Parser *parser) {
    const Token next = peek(parser);
    if (next.kind != TOKEN_NUMBER && next.key != KEY_NEG) {
        doubt(parser, parser->token.source,
              "'ee' needs digits after it; write a negative exponent as in 1e-5");
    }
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
    add_step(parser, (Step){STEP_RECALL, token.variable, KEY_VARIABLE, .source = token.source});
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
    return at(parser, KEY_EE) ? read_ee(parser) : read_value(parser);
}
