// The rules for what acts on the operand before it.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

// neg = "neg", which where an operand is due starts a negative number
static Piece read_neg(Parser *parser, Piece last) {
    const Text neg = parser->token.source;
    const Token next = peek(parser);
    if (operand_is_due(last)) {
        if (next.kind != TOKEN_NUMBER) {
            doubt(parser, neg, "'neg' changes the sign of what precedes it; write - here");
        }
        return press_token(parser, next.kind == TOKEN_NUMBER ? AFTER_DIGITS : AFTER_OPERATOR);
    }
    if (last.standing == AFTER_DIGITS && text_length(parser->previous.numeral.exponent) > 0) {
        doubt(parser, neg, "'neg' would change the sign of the exponent; write - before '%s'",
              SHOWN(parser->previous.source));
    }
    return press_token(parser, last.standing == AFTER_DIGITS ? AFTER_DIGITS : AFTER_KEY);
}

// Rejects a suffix after a raised power, since 2⁴! would be 2^(4!).
void doubt_after_power(Parser *parser, Piece power) {
    const Text token = parser->token.source;
    doubt(parser, token, "'%s' would act on the exponent '%s' alone; use parentheses", SHOWN(token),
          SHOWN(power.source));
}

static const Key *key_for_raised(char lowered) {
    return is_digit(lowered) ? &keys[lowered - '0'] : key_named((const char[]){lowered, '\0'});
}

// A run of raised characters is one exponent, so 10⁵⁻² needs parentheses.
static Piece read_power(Parser *parser) {
    Text raised = parser->token.source;
    Text digits = raised;
    scan_accept(&digits, u'⁻');
    while (is_digit(superscript_lowered(scan_peek(digits)))) {
        scan_take(&digits);
    }
    const bool is_formula = text_length(digits) > 0;
    press(parser, KEY_POWER);
    if (is_formula) {
        press(parser, KEY_OPEN);
    }
    for (char last = '('; raised.start < raised.end;) {
        const char lowered = superscript_lowered(scan_take(&raised));
        if (lowered != '+' || last != '(') {
            press(parser, key_for_raised(lowered));
        }
        last = lowered;
    }
    if (is_formula) {
        press(parser, KEY_CLOSE);
    }
    parser->scope.has_operator = parser->scope.span.has_operator = true;
    advance(parser);
    return (Piece){AFTER_POWER, parser->previous.source};
}

// Checks a function that is used as a postfix key where it looks as if it took what follows.
static void judge_function_key(Parser *parser, bool has_minus) {
    const Token token = parser->token;
    const Excerpt name = text_excerpt(token.source);
    Text rest = parser->rest;
    const Token next = look(parser, &rest);
    if (has_minus && !token.key->is_odd && !token.key->is_suffix) {
        doubt(parser, token.source,
              "'%s' would act before the minus sign; use parentheses, as in %s(-2)", name.text,
              name.text);
    } else if (next.key == KEY_OPEN) {
        doubt(parser, token.source,
              "'%s' could act on what precedes it or on the parenthesis; write %s( or %s * (",
              name.text, name.text, name.text);
    } else if (next.key == KEY_MINUS && !token.key->is_suffix &&
               !look(parser, &rest).follows_blank) {
        warn(parser, token.source,
             "'%s' acts on what precedes it, and the minus subtracts; for the other reading, write "
             "%s(-2)",
             name.text, name.text);
    }
}

// suffix = "%" | "!" | "°" | superscript | function | neg
Piece read_suffix(Parser *parser, Piece last, bool has_minus) {
    const Token token = parser->token;
    parser->calculates = true;
    if (last.standing == AFTER_POWER && token.key != NULL) {
        doubt_after_power(parser, last);
    }
    if (token.key == KEY_NEG) {
        return read_neg(parser, last);
    }
    if (operand_is_due(last)) {
        doubt(parser, token.source, "'%s' has no operand%s", SHOWN(token.source),
              last.standing == AT_START ? "; the last result is ans" : "");
    }
    if (token.key == NULL) {
        return read_power(parser);
    }
    if (text_length(token.base) > 0) {
        refuse(parser, token.source, "'%s' stands before its operand", SHOWN(token.source));
    }
    parser->scope.span.has_unit |= token.key == KEY_ARCDEG;
    if (token.key == KEY_PERCENT) {
        warn_of_remainder(parser);
        return press_token(parser, AFTER_PERCENT);
    }
    if (token.key == KEY_FACTORIAL && parser->previous.key == token.key && !token.follows_blank) {
        doubt(parser, token.source,
              "there is no double factorial; for the factorial twice, write (3!)!");
    }
    if (token.kind == TOKEN_SUPERSCRIPT || token.key == KEY_FACTORIAL || token.key == KEY_ARCDEG) {
        return press_token(parser, last.standing == AFTER_KEY ? AFTER_KEY : AFTER_SUFFIX);
    }
    judge_function_key(parser, has_minus);
    return press_token(parser, AFTER_KEY);
}

bool at_suffix(const Parser *parser) {
    return parser->token.kind == TOKEN_SUPERSCRIPT || at(parser, KEY_PERCENT) ||
           token_has_kind(&parser->token, KIND_FUNCTION) || at(parser, KEY_NEG) ||
           at(parser, KEY_ARCDEG);
}
