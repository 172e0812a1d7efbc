// The rules for terms and the operators between them.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

void demand_operand(Parser *parser, Piece last) {
    if (last.standing != AFTER_OPERATOR && last.standing != AFTER_OPEN) {
        return;
    }
    const Text token = parser->token.source;
    if (!at_end(parser)) {
        doubt(parser, token, "an operand is missing before '%s'", SHOWN(token));
    } else {
        doubt(parser, last.source, "the line ends on %s'%s'; an operand is missing",
              last.standing == AFTER_OPERATOR ? "the operator " : "", SHOWN(last.source));
    }
}

// Checks two operators in a row. As on the keypad the second replaces the first, but some pairs are
// another language's operator, or a typo.
static void judge_replacement(Parser *parser, Piece last) {
    const Token token = parser->token;
    const Token *previous = &parser->previous;
    const bool touches = !token.follows_blank;
    if (touches && previous->key == KEY_OVER && token.key == KEY_OVER) {
        doubt(parser, token.source,
              "there is no '//'; write div or floor(7/2), or # for a comment");
    } else if (touches && previous->key == token.key &&
               (token.key == KEY_TIMES || token.key->is_bitwise)) {
        doubt(parser, token.source, "'%s' stands twice", SHOWN(token.source));
    } else if (touches && previous->key == KEY_PLUS && token.key == KEY_OVER &&
               peek(parser).key == KEY_MINUS) {
        doubt(parser, previous->source, "the +/- key is called neg");
    } else if (is_letter(token.key->name[0]) && last.standing != AFTER_OPERATOR &&
               token.call != NULL) {
        doubt(parser, token.source,
              "'%s' stands between its operands, as in 5 %s 2, or before "
              "them, as in %s(5; 2)",
              token.key->name, token.key->name, token.key->name);
    } else if (last.standing == AFTER_OPEN || token.kind == TOKEN_BAR ||
               (is_letter(token.key->name[0]) && last.standing != AFTER_OPERATOR)) {
        doubt(parser, token.source, "an operand is missing before '%s'", SHOWN(token.source));
    }
}

// Rejects 2x+3 and x^2 while x is the multiplication key: the writer takes x for a variable. 3x-1
// is a product with -1, except in a formula that has a parameter or a method's variable.
static void judge_x(Parser *parser) {
    const Token *times = &parser->previous;
    if (times->key != KEY_TIMES || scan_peek(times->source) != 'x' ||
        !token_has_kind(&parser->token, KIND_OPERATOR) || parser->token.call != NULL) {
        return;
    }
    if (parser->locals.count > 0 && !times->follows_blank) {
        refuse(parser, times->source, "x is no variable of this formula; for times, write *");
    } else if (!at(parser, KEY_MINUS)) {
        doubt(parser, times->source, "x means times until it is given a value, as in x = 2");
    }
}

// operator = a key of that kind; `of` only after a percentage
static Piece read_operator(Parser *parser, Piece last) {
    const Token token = parser->token;
    if (operand_is_due(last) && parser->quotes > 0) {
        demand_operand(parser, last);
    } else if (operand_is_due(last)) {
        judge_replacement(parser, last);
    }
    if (token.key == KEY_OF && last.standing != AFTER_PERCENT) {
        doubt(parser, token.source, "'of' follows a percentage, as in 15%% of 80");
    } else if (token.key->level == LEVEL_EXPONENT && last.standing == AFTER_POWER) {
        doubt_after_power(parser, last);
    }
    if (last.standing == AT_START && token.key != KEY_PLUS && parser->mode != SCRIPT_EXACT) {
        press(parser, KEY_ANS);
    }
    parser->calculates = parser->scope.has_operator = true;
    last = press_token(parser, AFTER_OPERATOR);
    note_operator_in_span(parser, token.key);
    judge_x(parser);
    return last;
}

static bool at_operator(const Parser *parser) {
    const Token *token = &parser->token;
    return token_has_kind(token, KIND_OPERATOR) ||
           (token->kind == TOKEN_BAR && token->key != NULL && !parser->scope.is_in_bars);
}

void refuse_unexpected(Parser *parser, const char *advice_on_comma) {
    const Token *token = &parser->token;
    refuse(parser, token->source, "unexpected '%s'%s", SHOWN(token->source),
           token->kind == TOKEN_COMMA ? advice_on_comma
           : token->kind == TOKEN_COMPARISON
               ? "; a comparison is the condition in if(a < b; then; else)"
           : token->key != NULL && token->key >= KEY_ENTER && token->key <= KEY_LAST_X
               ? "; it works on the stack, which rpn switches on"
               : "");
}

// formula = conversion | term { ( operator | relation | "ce" ) term }
Piece read_formula(Parser *parser, Piece last) {
    if (at_conversion(parser)) {
        last = read_conversion(parser, last);
    }
    for (;;) {
        last = read_term(parser, last);
        if (at_operator(parser)) {
            last = read_operator(parser, last);
        } else if (at_relation(parser)) {
            last = read_relation(parser, last);
        } else if (at(parser, KEY_CE) && !takes_formula_only(parser)) {
            last = press_token(parser, AFTER_CLEAR);
        } else {
            return last;
        }
    }
}
