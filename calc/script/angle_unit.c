// The rules for `deg`, `rad` and `grad` after an operand. In the parenthesis of a function that
// may take an angle they are that operand's own unit, and elsewhere they set the mode.
#include <string.h>

#include "calc/script/grammar.h"

UnitRole unit_role_in(const Parser *parser, const Key *function) {
    const bool takes_angle = function->is_angular && function->inverse[0] != '\0';
    if (function->is_angular && !takes_angle) {
        return UNIT_IS_OF_RESULT;
    }
    const bool is_in_angle =
        takes_angle || function == KEY_FUNCTION || parser->scope.unit_role == UNIT_IS_OF_ANGLE;
    return is_in_angle ? UNIT_IS_OF_ANGLE : UNIT_IS_OF_RESULT;
}

void start_span(Parser *parser) {
    parser->scope.span = (Span){.first_step = parser->reading->count};
}

// Call this after pressing the operator.
void note_operator_in_span(Parser *parser, const Key *key) {
    Span *span = &parser->scope.span;
    if (span->has_unit) {
        start_span(parser);
    } else {
        span->has_operator = true;
        span->has_sum |= key->level < LEVEL_PRODUCT;
    }
}

bool at_own_unit(const Parser *parser, Piece last) {
    return token_has_kind(&parser->token, KIND_MODE) && parser->token.key->is_angle_unit &&
           parser->scope.unit_role == UNIT_IS_OF_ANGLE && parser->mode != SCRIPT_EXACT &&
           !operand_is_due(last);
}

// Applies an angle's unit to the whole span, since in pi/2 rad it belongs to the quotient.
Piece read_own_unit(Parser *parser) {
    const Token unit = parser->token;
    Span *span = &parser->scope.span;
    if (span->has_unit) {
        doubt(parser, unit.source, "this angle has its unit already");
    } else if (span->has_sum) {
        warn(parser, unit.source,
             "'%s' is the unit of the whole sum; for the last term alone, use parentheses",
             unit.key->name);
    }
    const bool is_degrees = strcmp(unit.key->name, "deg") == 0;
    if (span->has_operator) {
        enclose_from(parser, span->first_step, unit.source);
        press(parser, KEY_CLOSE);
    }
    press(parser, is_degrees                           ? KEY_ARCDEG
                  : strcmp(unit.key->name, "rad") == 0 ? KEY_FROM_RADIANS
                                                       : KEY_FROM_GRADS);
    span->has_unit = true;
    advance(parser);
    return (Piece){AFTER_SUFFIX, unit.source};
}

// Rejects an angle mode that reads like a unit or a conversion: sin(1) rad, 30° rad.
void judge_angle_mode(Parser *parser, Piece last) {
    const bool ends_call = last.standing == AFTER_CALL || last.standing == AFTER_BARE_CALL;
    const Token *previous = &parser->previous;
    const bool ends_angle =
        previous->numeral.notation == NOTATION_ANGLE || previous->key == KEY_ARCDEG;
    if ((ends_call && previous->kind != TOKEN_CHECK) || ends_angle) {
        doubt(parser, parser->token.source, "'%s' comes too late for '%s'; write it first",
              parser->token.key->name, SHOWN(last.source));
    } else if (parser->scope.unit_role == UNIT_IS_OF_RESULT && !operand_is_due(last)) {
        warn(parser, parser->token.source, "'%s' sets the mode, for later lines too",
             parser->token.key->name);
    }
}
