// The rules for parentheses, and for the bars of an absolute value.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

static const char too_many[] = "parentheses are open";

Piece close_group(Parser *parser, Piece last, const Scope *outer) {
    const Text closer = parser->token.source;
    const bool is_closed =
        parser->scope.is_in_bars ? parser->token.kind == TOKEN_BAR : at(parser, KEY_CLOSE);
    const bool is_left_open = (at(parser, KEY_AC) && parser->quotes == 0) ||
                              (at_end(parser) && parser->mode == SCRIPT_EXACT);
    const Key *rounding = parser->scope.rounding;
    parser->scope = *outer;
    parser->open_groups--;
    if (is_left_open) {
        return (Piece){AFTER_OPEN_GROUP, closer};
    }
    // As on the keypad, = takes the display for a missing right side.
    if (!at(parser, KEY_EQUALS) || last.standing == AFTER_OPEN || parser->quotes > 0) {
        demand_operand(parser, last);
    }
    if (at(parser, KEY_NEXT)) {
        refuse(parser, closer, "';' parts the operands of a call, but this parenthesis holds one");
    } else if (!is_closed && !at(parser, KEY_EQUALS) && !at_end(parser)) {
        refuse_unexpected(parser, "; this parenthesis holds one operand");
    }
    if (parser->token.rounding != rounding) {
        refuse(parser, closer, "%s",
               rounding == NULL                 ? "this bracket has no partner"
               : rounding == key_named("floor") ? "'⌊' needs a '⌋' to close it"
                                                : "'⌈' needs a '⌉' to close it");
    }
    // = would close it too, but then a function that waits for the group would be pressed too late.
    if (is_closed || parser->waiting_functions > 0 || parser->quotes > 0) {
        press(parser, KEY_CLOSE);
    }
    if (rounding != NULL) {
        press(parser, rounding);
    }
    if (is_closed) {
        advance(parser);
    }
    return (Piece){rounding != NULL ? AFTER_CALL : AFTER_GROUP, closer};
}

static Piece read_inside(Parser *parser, Scope inner) {
    const Text opener = parser->token.source;
    inner.has_operator = parser->scope.has_operator;
    inner.unit_role = parser->scope.unit_role;
    inner.relation =
        parser->scope.relation == RELATION_COMPARISON ? RELATION_COMPARISON : RELATION_NONE;
    inner.rounding = parser->token.rounding;
    parser->scope = inner;
    press(parser, KEY_OPEN);
    start_span(parser);
    advance(parser);
    return read_formula(parser, (Piece){AFTER_OPEN, opener});
}

// group = "(" formula [ ")" ]
Piece read_group(Parser *parser) {
    // The calculator has reported an error long before this depth, and a test may go on from there.
    if (parser->mode == SCRIPT_EXACT && parser->open_groups == MOST_NESTED) {
        return press_token(parser, AFTER_OPEN);
    }
    const Scope outer = parser->scope;
    if (!nest(parser, &parser->open_groups, too_many)) {
        return (Piece){AFTER_OPEN_GROUP, parser->token.source};
    }
    return close_group(parser, read_inside(parser, (Scope){0}), &outer);
}

// bars = "|" formula "|"
Piece read_bars(Parser *parser) {
    const Text bar = parser->token.source;
    const Scope outer = parser->scope;
    if (!nest(parser, &parser->open_groups, too_many)) {
        return (Piece){AFTER_OPEN_GROUP, bar};
    }
    const Piece last =
        read_inside(parser, (Scope){.commas_part = outer.commas_part, .is_in_bars = true});
    if (parser->token.kind != TOKEN_BAR) {
        refuse(parser, bar, "this '|' has no partner to close the absolute value");
    }
    close_group(parser, last, &outer);
    press_for(parser, KEY_ABS, parser->previous.source);
    return (Piece){AFTER_CALL, bar};
}

// Whether a bar after an operand opens an absolute value. It closes one or means `or`, unless the
// next bar can do neither: 2|x|+1, but 1|2|4.
bool bar_opens(const Parser *parser, Text after_bar) {
    if (parser->scope.is_in_bars) {
        return false;
    }
    Text rest = after_bar;
    Token token = look(parser, &rest);
    if (token.kind == TOKEN_BAR) {
        return false;
    }
    for (int depth = 0; token.kind != TOKEN_BAR || depth > 0; token = look(parser, &rest)) {
        depth += (token.key == KEY_OPEN) - (token.key == KEY_CLOSE);
        if (depth < 0 || depth > MOST_NESTED || token.kind <= TOKEN_BAD ||
            (depth == 0 && token.key == KEY_NEXT)) {
            return false;
        }
    }
    const Token next = look(parser, &rest);
    const bool is_apart = token.follows_blank && scan_peek(after_bar) == ' ';
    const bool goes_on = token_is_operand(&next) || next.call != NULL ||
                         (token_has_kind(&next, KIND_FUNCTION) && next.key != KEY_FACTORIAL);
    return !goes_on && !(is_apart && (next.key == KEY_MINUS || next.kind == TOKEN_BAR));
}
