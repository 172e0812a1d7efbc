// The rules for an equation's =, and for the comparisons in a condition.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

static bool at_bang_equals(const Parser *parser) {
    return at(parser, KEY_FACTORIAL) && scan_peek(parser->rest) == '=';
}

// An = with nothing after it finishes the line, as it does elsewhere.
bool at_relation(const Parser *parser) {
    const Relation relation = parser->scope.relation;
    if (relation != RELATION_NONE && at(parser, KEY_EQUALS)) {
        return peek(parser).kind != TOKEN_END;
    }
    return relation == RELATION_COMPARISON &&
           (parser->token.kind == TOKEN_COMPARISON || at_bang_equals(parser));
}

// relation = "=" | "==" | "<" | "<=" | ">" | ">=" | "<>" | "!="
Piece read_relation(Parser *parser, Piece last) {
    const bool is_equation = parser->scope.relation == RELATION_EQUATION;
    const Key *key = is_equation              ? KEY_EQUALS
                     : at(parser, KEY_EQUALS) ? KEY_EQUAL
                                              : parser->token.comparison;
    if (at(parser, KEY_FACTORIAL) && !parser->token.follows_blank) {
        refuse(parser, parser->token.source,
               "this ! could be a factorial; write <>, or a blank before the =");
    }
    if (parser->token.kind != TOKEN_COMPARISON && scan_accept(&parser->rest, '=')) {
        parser->token.source.end = parser->rest.start;
    }
    const Text sign = parser->token.source;
    demand_operand(parser, last);
    if (parser->scope.has_relation) {
        refuse(parser, sign, "%s",
               is_equation ? "an equation has one ="
                           : "comparisons do not chain; write (a < b) and (b < c)");
    }
    parser->scope.has_relation = true;
    parser->reading->right_side = sign.end;
    press(parser, key != NULL ? key : KEY_UNEQUAL);
    start_span(parser);
    advance(parser);
    return (Piece){AFTER_OPEN, sign};
}
