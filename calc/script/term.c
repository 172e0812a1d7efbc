// The rules for what stands between two operators: signs, an operand, and what acts on it.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

typedef struct {
    Piece last;
    const Key *operator_before;
    bool has_minus; // that touches the operand
} Term;

// Between blanks, + is a key and replaces the operator before it. In 2*+3 it is a sign.
static bool at_plus_sign(const Parser *parser, Piece last) {
    if (!at(parser, KEY_PLUS) || parser->mode == SCRIPT_EXACT) {
        return false;
    }
    const Token next = peek(parser);
    const bool stands_alone = parser->token.follows_blank && next.follows_blank;
    const bool is_to_come = parser->mode == SCRIPT_DRAFT && next.kind == TOKEN_END;
    return !(last.standing == AFTER_OPERATOR && stands_alone) &&
           (token_is_operand(&next) || token_has_kind(&next, KIND_FUNCTION) || next.call != NULL ||
            next.kind == TOKEN_BAR || next.key == KEY_MINUS || next.key == KEY_PLUS ||
            next.key == KEY_NEG || is_to_come);
}

// signs = { "-" | "+" | aside }
static void read_signs(Parser *parser, Term *term) {
    for (;;) {
        if (at(parser, KEY_MINUS)) {
            term->last = press_token(parser, AFTER_OPERATOR);
            term->has_minus = !parser->token.follows_blank;
        } else if (at_plus_sign(parser, term->last)) {
            term->last = (Piece){AFTER_OPERATOR, parser->token.source};
            advance(parser);
        } else if (at_aside(parser)) {
            term->last = read_aside(parser, term->last);
            term->has_minus = false;
        } else {
            return;
        }
    }
}

// The end of what follows a function's bare operand, and may be meant as part of it: ln e^2,
// log 10!, sin pi/2. NULL if nothing does.
static const char *end_of_overhang(const Parser *parser, Piece function) {
    const Token *token = &parser->token;
    if (token->kind == TOKEN_SUPERSCRIPT || at(parser, KEY_FACTORIAL) || at(parser, KEY_PERCENT)) {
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

static void warn_of_overhang(Parser *parser, Piece function) {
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

// 1/2pi and e^2x
static void warn_of_loose_product(Parser *parser, Term *term) {
    const Token *factor = &parser->token;
    const Key *key = term->operator_before;
    const bool looks_tighter =
        key == KEY_OVER || (key == KEY_POWER && !factor->follows_blank && !at(parser, KEY_OPEN));
    if (looks_tighter && term->last.standing != AFTER_SETTLING) {
        warn(parser, factor->source,
             "read as (a%sb)*c, since a product is as tight as *; for the other reading, write "
             "a%s(b*c)",
             key->name, key->name);
    }
    term->operator_before = NULL;
}

// factor = operand | function | call
static bool read_factor(Parser *parser, Term *term) {
    const bool is_due = operand_is_due(term->last);
    Piece (*read)(Parser *) = NULL;
    if (at_call(parser, term->last)) {
        read = read_call;
    } else if (token_has_kind(&parser->token, KIND_FUNCTION)) {
        read = function_is_called(parser, term->last) ? read_function : NULL;
    } else if (parser->token.kind == TOKEN_BAR) {
        read = is_due || bar_opens(parser, parser->rest) ? read_bars : NULL;
    } else if (at_operand(parser)) {
        read = read_operand;
    }
    if (read == NULL) {
        return false;
    }
    if (!is_due) {
        warn_of_loose_product(parser, term);
        join_factor(parser, term->last);
    }
    parser->calculates = true;
    term->last = read(parser);
    term->has_minus &= term->last.standing == AFTER_DIGITS || term->last.standing == AFTER_VALUE;
    if (term->last.standing == AFTER_BARE_CALL) {
        warn_of_overhang(parser, term->last);
    }
    return true;
}

// The keys that spell a number, as in 1 . 5 ee 3 neg.
static bool number_goes_on(const Parser *parser, Piece last) {
    const Token *token = &parser->token;
    const Token *previous = &parser->previous;
    if (last.standing != AFTER_DIGITS) {
        return false;
    }
    if (token->kind != TOKEN_NUMBER) {
        return at(parser, KEY_EE);
    }
    const bool is_point = text_length(token->source) == 1 && token->numeral.point != 0;
    const bool follows_point = text_length(previous->source) == 1 && previous->numeral.point != 0;
    return previous->kind != TOKEN_NUMBER || (token->follows_blank && (is_point || follows_point));
}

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

static Piece read_power(Parser *parser) {
    press(parser, KEY_POWER);
    for (Text raised = parser->token.source; raised.start < raised.end;) {
        const char lowered = superscript_lowered(scan_take(&raised));
        press(parser, lowered == '-' ? KEY_MINUS : &keys[lowered - '0']);
    }
    parser->scope.has_operator = true;
    advance(parser);
    return (Piece){AFTER_POWER, parser->previous.source};
}

// A function's name as a key, where a formula would have it take what follows.
static void judge_function_key(Parser *parser, const Term *term) {
    const Token token = parser->token;
    const Excerpt name = text_excerpt(token.source);
    Text rest = parser->rest;
    const Token next = look(parser, &rest);
    if (term->has_minus && !token.key->is_odd && !token.key->is_suffix) {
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

// suffix = "%" | "!" | superscript | function
static Piece read_suffix(Parser *parser, const Term *term) {
    const Token token = parser->token;
    if (operand_is_due(term->last)) {
        doubt(parser, token.source, "'%s' has no operand%s", SHOWN(token.source),
              term->last.standing == AT_START ? "; the last result is ans" : "");
    }
    if (token.key == NULL) {
        return read_power(parser);
    }
    if (token.key == KEY_PERCENT) {
        return press_token(parser, AFTER_PERCENT);
    }
    if (token.key == KEY_FACTORIAL && parser->previous.key == token.key && !token.follows_blank) {
        doubt(parser, token.source,
              "there is no double factorial; for the factorial twice, write (3!)!");
    }
    if (token.kind == TOKEN_SUPERSCRIPT || token.key == KEY_FACTORIAL) {
        return press_token(parser, term->last.standing == AFTER_KEY ? AFTER_KEY : AFTER_SUFFIX);
    }
    judge_function_key(parser, term);
    return press_token(parser, AFTER_KEY);
}

static bool at_suffix(const Parser *parser) {
    return parser->token.kind == TOKEN_SUPERSCRIPT || at(parser, KEY_PERCENT) ||
           token_has_kind(&parser->token, KIND_FUNCTION) || at(parser, KEY_NEG);
}

// term = signs [ factor { factor | suffix | neg | aside } ]
Piece read_term(Parser *parser, Piece last) {
    Term term = {last, last.standing == AFTER_OPERATOR ? parser->previous.key : NULL, false};
    while (term.last.standing != AFTER_OPEN_GROUP) {
        if (operand_is_due(term.last)) {
            read_signs(parser, &term);
        }
        if (number_goes_on(parser, term.last)) {
            term.last = read_operand(parser);
        } else if (at_aside(parser)) {
            term.last = read_aside(parser, term.last);
            term.has_minus = false;
        } else if (read_factor(parser, &term)) {
            continue;
        } else if (at_suffix(parser)) {
            if (term.last.standing == AFTER_POWER && parser->token.key != NULL) {
                doubt(parser, parser->token.source,
                      "'%s' would act on the exponent '%s' alone; use parentheses",
                      SHOWN(parser->token.source), SHOWN(term.last.source));
            }
            parser->calculates = true;
            term.has_minus &= !at(parser, KEY_NEG);
            term.last =
                at(parser, KEY_NEG) ? read_neg(parser, term.last) : read_suffix(parser, &term);
        } else {
            break;
        }
    }
    return term.last;
}
