// Two operands side by side. They multiply, unless a reader could take them for something else.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

typedef enum { FACTOR_NUMBER, FACTOR_VALUE, FACTOR_GROUP, FACTOR_CALL } Factor;

static Factor factor_at(const Parser *parser) {
    const Token *token = &parser->token;
    if (token->kind == TOKEN_NUMBER || token->key == KEY_EE) {
        return FACTOR_NUMBER;
    }
    if (token->key == KEY_OPEN) {
        return FACTOR_GROUP;
    }
    const bool is_called = token->call != NULL && peek(parser).key == KEY_OPEN;
    const bool is_value = token->kind == TOKEN_VARIABLE || token_has_kind(token, KIND_VALUE);
    return is_value && !is_called ? FACTOR_VALUE : FACTOR_CALL;
}

static bool doubt_discarding(Parser *parser, Piece left) {
    const Text right = parser->token.source;
    doubt(parser, right, "'%s' would discard the result of '%s'; %s", SHOWN(right),
          SHOWN(left.source),
          left.standing == AFTER_PERCENT ? "write * between them, or mod for a remainder"
                                         : "put an operator between them");
    return false;
}

static bool doubt_joining(Parser *parser, Piece left) {
    const Text right = parser->token.source;
    if (left.standing == AFTER_DIGITS && !parser->token.follows_blank && scan_peek(right) == '.') {
        doubt(parser, right, "a number has one decimal point at most, and none in its exponent");
    } else {
        doubt(parser, right,
              "'%s' and '%s' would join into one number; put an operator between them",
              SHOWN(left.source), SHOWN(right));
    }
    return false;
}

// Checks a factor after a function without parentheses: sin 2pi.
static bool follows_bare_call(Parser *parser, Piece left, Factor right) {
    const Text factor = parser->token.source;
    const Excerpt function = text_excerpt(left.source);
    Text rest = {left.source.end, parser->previous.source.end};
    scan_blanks(&rest);
    const Excerpt operand = text_excerpt(rest);
    if (right == FACTOR_VALUE) {
        doubt(parser, factor, "this could be %s(%s*%s) or %s(%s)*%s; write one of those",
              function.text, operand.text, SHOWN(factor), function.text, operand.text,
              SHOWN(factor));
        return false;
    }
    if (right == FACTOR_GROUP) {
        warn(parser, left.source, "read as %s(%s)*(...); for the other reading, write %s(%s(...))",
             function.text, operand.text, function.text, operand.text);
    }
    return right != FACTOR_NUMBER || doubt_discarding(parser, left);
}

// Checks a factor after a function that was pressed as a key: 2 sin cos(0).
static bool follows_function_key(Parser *parser, Piece left, Factor right) {
    if (right == FACTOR_GROUP) {
        return true;
    }
    if (!token_has_kind(&parser->token, KIND_FUNCTION)) {
        return doubt_discarding(parser, left);
    }
    if (text_length(left.source) > 0) {
        warn(parser, left.source,
             "'%s' acts on what precedes it, and the rest multiplies; for the other reading, write "
             "%s(...)",
             SHOWN(left.source), SHOWN(left.source));
    }
    return true;
}

// Checks for products that could be read another way: max 3, 1.5 e 3, 2³√8 and a %10.
static bool reads_one_way(Parser *parser, Piece left, Factor right) {
    const Token token = parser->token;
    if (left.standing == AFTER_VALUE && parser->previous.call != NULL) {
        doubt(parser, left.source,
              "'%s' could be the data's or take what follows; write %s(...), or * after it",
              SHOWN(left.source), SHOWN(left.source));
        return false;
    }
    if (right == FACTOR_NUMBER && parser->previous.key == KEY_E) {
        doubt(parser, left.source,
              "this e could start an exponent or be the constant; write 1e%s or e*%s",
              SHOWN(token.source), SHOWN(token.source));
        return false;
    }
    if (right == FACTOR_NUMBER && scan_peek(token.source) == '%') {
        doubt(parser, token.source,
              "'%s' could be a binary number or a remainder; write * before it, or mod",
              SHOWN(token.source));
        return false;
    }
    if (parser->previous.kind == TOKEN_SUPERSCRIPT && !token.follows_blank &&
        scan_peek(token.source) == u'√') {
        doubt(parser, left.source,
              "'%s' could be a power or the root's degree; write * after it, or root(8; 3)",
              SHOWN(left.source));
        return false;
    }
    return true;
}

static bool multiplies(Parser *parser, Piece left, Factor right) {
    const bool is_number = right == FACTOR_NUMBER;
    if (!reads_one_way(parser, left, right)) {
        return false;
    }
    switch (left.standing) {
    case AFTER_DIGITS:
    case AFTER_POWER: return !is_number || doubt_joining(parser, left);
    case AFTER_BARE_CALL: return follows_bare_call(parser, left, right);
    case AFTER_KEY: return follows_function_key(parser, left, right);
    case AFTER_PERCENT: return doubt_discarding(parser, left);
    case AFTER_VALUE: return !at(parser, KEY_EE) || doubt_discarding(parser, left);
    case AFTER_CALL:
    case AFTER_SUFFIX:
        return !is_number || (!parser->token.follows_blank && !at(parser, KEY_EE)) ||
               doubt_discarding(parser, left);
    default: return true;
    }
}

static bool keypad_multiplies(Piece left, Factor right) {
    return right == FACTOR_GROUP || (right != FACTOR_CALL && left.standing == AFTER_GROUP) ||
           (right == FACTOR_VALUE && left.standing == AFTER_DIGITS);
}

// In a test, `pi 2` is two keys.
static bool are_two_keys(const Parser *parser, Factor right) {
    return parser->mode == SCRIPT_EXACT && right != FACTOR_CALL && parser->token.follows_blank &&
           parser->token.kind != TOKEN_VARIABLE && parser->previous.kind != TOKEN_VARIABLE;
}

void join_factor(Parser *parser, Piece left) {
    const Factor right = factor_at(parser);
    if (left.standing == AFTER_SETTLING) {
        return;
    }
    if (multiplies(parser, left, right) && !keypad_multiplies(left, right) &&
        !are_two_keys(parser, right)) {
        press(parser, KEY_TIMES);
    }
    parser->scope.has_operator = parser->scope.span.has_operator = true;
}
