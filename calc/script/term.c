// The rules for what stands between two operators: signs, an operand, and what acts on it.
#include "calc/script/grammar.h"

typedef struct {
    Piece last;
    const Key *operator_before;
    bool has_minus;     // a minus sign touches the operand
    size_t factor_step; // the first of the last factor
} Term;

// Between blanks, + is a key and replaces the operator before it. In 2*+3 it is a sign.
static bool at_plus_sign(const Parser *parser, Piece last) {
    if (!at(parser, KEY_PLUS) || parser->mode == SCRIPT_EXACT) {
        return false;
    }
    const Token next = peek(parser);
    const bool stands_alone = parser->token.follows_blank && next.follows_blank;
    return !(last.standing == AFTER_OPERATOR && stands_alone) &&
           (token_is_operand(&next) || token_has_kind(&next, KIND_FUNCTION) || next.call != NULL ||
            next.kind == TOKEN_BAR || next.key == KEY_MINUS || next.key == KEY_PLUS ||
            next.key == KEY_NEG);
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

// factor = operand | function | call | bars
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
        warn_of_loose_product(parser, term->last, term->operator_before);
        term->operator_before = NULL;
        join_factor(parser, term->last);
    }
    parser->calculates = true;
    term->factor_step = parser->reading->count;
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
    if (last.standing != AFTER_DIGITS || text_length(previous->numeral.numerator) > 0) {
        return false;
    }
    if (token->kind != TOKEN_NUMBER) {
        const bool has_exponent = text_length(previous->numeral.exponent) > 0;
        return token_has_kind(token, KIND_ENTRY) && !at(parser, KEY_NEG) &&
               !(at(parser, KEY_ARCDEG) && has_exponent);
    }
    const bool is_point = text_length(token->source) == 1 && token->numeral.point != 0;
    const bool follows_point = text_length(previous->source) == 1 && previous->numeral.point != 0;
    return previous->kind != TOKEN_NUMBER || (token->follows_blank && (is_point || follows_point));
}

// term = signs [ factor { factor | suffix | aside } ]
Piece read_term(Parser *parser, Piece last) {
    Term term = {last, last.standing == AFTER_OPERATOR ? parser->previous.key : NULL, false,
                 parser->reading->count};
    while (term.last.standing != AFTER_OPEN_GROUP) {
        if (operand_is_due(term.last)) {
            read_signs(parser, &term);
        }
        if (at_relation(parser)) {
            break;
        }
        if (number_goes_on(parser, term.last)) {
            term.last = read_operand(parser);
        } else if (at_own_unit(parser, term.last)) {
            term.last = read_own_unit(parser);
        } else if (parser->token.kind == TOKEN_SCALE) {
            term.last = read_scale(parser, term.last, term.factor_step);
        } else if (at_aside(parser)) {
            term.last = read_aside(parser, term.last);
            term.has_minus = false;
        } else if (read_factor(parser, &term)) {
            continue;
        } else if (at_suffix(parser)) {
            term.has_minus &= !at(parser, KEY_NEG);
            term.last = read_suffix(parser, term.last, term.has_minus);
        } else {
            break;
        }
    }
    if (term.operator_before == KEY_ANGLE) {
        warn_of_loose_angle(parser);
    }
    return term.last;
}
