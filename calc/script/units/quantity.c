#include "calc/script/units/quantity.h"

#include "calc/script/advice.h"
#include "calc/script/scan.h"

// Where a number's digits end. Its token includes the ° of 20 °C, which here starts the unit.
static const char *end_of_digits(const Token *token) {
    const char *end = token->source.start;
    for (Text rest = token->source; rest.start < rest.end;) {
        const int32_t character = scan_take(&rest);
        if (character == u'°') {
            break;
        }
        end = character == ' ' ? end : rest.start;
    }
    return end;
}

// Whether an operand has just ended. Function keys, bars and asides do not change the answer.
static bool ends_operand(const Token *token, bool was_ended) {
    if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_VARIABLE || token->key == KEY_CLOSE ||
        token_has_kind(token, KIND_VALUE)) {
        return true;
    }
    return was_ended && token->key != KEY_OPEN && token->key != KEY_EE &&
           !token_has_kind(token, KIND_OPERATOR);
}

// Keeps the operand that joined parts can extend. In 2*6 ft 2 in that is the 6, but 1/2 ft 2 in
// and sqrt 4 ft 2 in have none. Returns whether an operand after this token would be one.
static bool track_operand(Part *part, const Token *token, bool has_operand, bool is_free) {
    if (token->kind == TOKEN_SCALE || token->kind == TOKEN_CHECK ||
        (!has_operand && token_has_kind(token, KIND_MODE))) {
        return is_free;
    }
    const bool is_called =
        part->operand.call != NULL || token_has_kind(&part->operand, KIND_FUNCTION);
    if (token->key != KEY_OPEN || !is_called) {
        const bool starts_operand = token_is_operand(token) || token_has_kind(token, KIND_FUNCTION);
        part->operand = is_free && starts_operand ? *token : (Token){0};
    }
    if (token->key == KEY_PLUS || token->key == KEY_MINUS) {
        return has_operand || is_free;
    }
    return token->key == KEY_TIMES || token->key == KEY_OF;
}

// Has the lexer say what is wrong with the token that the text starts with.
static void refuse_token(Parser *parser, Text text) {
    parser->rest = text;
    advance(parser);
}

// Takes the tokens up to the first unit that stands straight after an operand.
static void take_formula(Parser *parser, Text *rest, Part *part) {
    bool has_operand = false;
    bool is_free = true;
    part->formula = (Text){rest->start, rest->start};
    for (int depth = 0, count = 0; depth > 0 || !has_operand || !compound_starts(*rest); count++) {
        Text here = *rest;
        scan_blanks(&here);
        const Token token = look(parser, rest);
        if (token.kind == TOKEN_BAD && depth > 0) { // perhaps a unit of an inner conversion
            *rest = here;
            scan_take(rest);
            scan_letters(rest);
            continue;
        }
        const bool is_called = scan_peek(*rest) == '(';
        if (token.kind == TOKEN_END) {
            refuse(
                parser, part->formula,
                text_holds(part->formula, ')')
                    ? "'%s' needs a unit after it, outside parentheses, as in 2 * 1 h 30 min to min"
                    : "'%s' needs a unit after it, as in 5 km to mi",
                SHOWN(part->formula));
        } else if (token.kind == TOKEN_BAD && has_operand && !is_called &&
                   is_letter(scan_peek(here))) {
            refuse_unknown_unit(parser, here);
        } else if (token.kind == TOKEN_BAD) {
            refuse_token(parser, here);
        }
        if (parser->reading->has_mistake) {
            return;
        }
        if (depth == 0 && token.numeral.notation == NOTATION_ANGLE) {
            rest->start = end_of_digits(&token);
        }
        part->has_sum |= depth == 0 && has_operand && token_has_kind(&token, KIND_OPERATOR) &&
                         token.key->level < LEVEL_PRODUCT;
        is_free = depth == 0 && track_operand(part, &token, has_operand, is_free);
        part->is_one_token = count == 0;
        part->formula.end = rest->start;
        depth += (token.key == KEY_OPEN) - (token.key == KEY_CLOSE);
        has_operand = ends_operand(&token, has_operand);
    }
}

static bool sign_follows(Text rest) {
    return scan_peek(rest) == '+' || scan_peek(rest) == '-';
}

// Takes the sign between two parts. Without one, a number must follow.
static void take_sign(Parser *parser, Text *rest, Part *part) {
    if (sign_follows(*rest)) {
        part->is_subtracted = scan_take(rest) == '-';
        scan_blanks(rest);
        return;
    }
    const Token next = look(parser, &(Text){rest->start, rest->end});
    if (next.kind == TOKEN_BAD && is_letter(scan_peek(*rest))) {
        refuse_unknown_unit(parser, *rest);
    } else if (next.kind != TOKEN_BAD && next.kind != TOKEN_NUMBER) {
        refuse(parser, next.source,
               "'%s' cannot follow a unit: quantities can only be added and subtracted",
               SHOWN(next.source));
    }
    part->is_joined = true;
}

static void judge_joining(Parser *parser, const Part *before) {
    if (!before->is_joined && before->operand.kind == TOKEN_END) {
        refuse(parser, before->formula,
               "the next part could count inside '%s' or after it; put + or - before that part, or "
               "convert first, as in 6/(1 h 30 min to h)",
               SHOWN(before->formula));
    }
}

bool quantity_take(Parser *parser, Quantity *quantity, Part *part) {
    scan_blanks(&quantity->rest);
    if (text_length(quantity->rest) == 0 || parser->reading->has_mistake) {
        return false;
    }
    *part = (Part){0};
    if (quantity->count > 0) {
        take_sign(parser, &quantity->rest, part);
    }
    if (text_length(quantity->rest) == 0) {
        refuse(parser, quantity->rest, "a quantity is missing after the sign");
    }
    take_formula(parser, &quantity->rest, part);
    if (parser->reading->has_mistake) {
        return false;
    }
    if (part->has_sum && quantity->count > 0) {
        refuse(parser, part->formula, "each term of '%s' needs its unit, or the sum parentheses",
               SHOWN(part->formula));
    }
    part->unit = compound_take(parser, &quantity->rest, quantity->is_angle);
    quantity->is_angle = powers_exponent(&part->unit.measure.dimension, text_of("rad")) != 0;
    scan_blanks(&quantity->rest);
    part->has_joined = text_length(quantity->rest) > 0 && !sign_follows(quantity->rest);
    if (part->is_joined) {
        judge_joining(parser, &quantity->last);
    }
    quantity->last = *part;
    quantity->count++;
    return !parser->reading->has_mistake;
}
