// Readings that stand, although the writer may have meant a tighter one.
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

// 1/2pi and e^2x
void warn_of_loose_product(Parser *parser, Piece left, const Key *key) {
    const Token *factor = &parser->token;
    const bool looks_tighter =
        key == KEY_OVER || (key == KEY_POWER && !factor->follows_blank && !at(parser, KEY_OPEN));
    if (looks_tighter && left.standing != AFTER_SETTLING) {
        warn(parser, factor->source,
             "read as (a%sb)*c, since a product is as tight as *; for the other reading, write "
             "a%s(b*c)",
             key->name, key->name);
    }
}
