// The rule for a number: the keys that type a numeral.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

// The key for one character of a numeral's digits, or NULL if it means nothing.
static const Key *take_key(Text *digits, const Numeral *numeral) {
    const int32_t character = scan_take(digits);
    if (is_hex_digit(character)) {
        return key_for_digit(hex_digit_value(character));
    }
    if (character == numeral->point) {
        return KEY_POINT;
    }
    if (numeral->notation != NOTATION_ANGLE) {
        return NULL;
    }
    switch (character) {
    case u'°': return KEY_ARCDEG;
    case '"': return KEY_ARCSEC;
    case '\'': return scan_accept(digits, '\'') ? KEY_ARCSEC : KEY_ARCMIN;
    default: return NULL;
    }
}

static void press_digits(Parser *parser, Text digits, const Numeral *numeral) {
    bool has_degrees = false;
    while (digits.start < digits.end) {
        const char *start = digits.start;
        const Key *key = take_key(&digits, numeral);
        has_degrees |= key == KEY_ARCDEG;
        if (key != NULL && (key != KEY_ARCMIN || has_degrees)) { // as in 1'000°
            press_for(parser, key, (Text){start, digits.start});
        }
    }
}

// Whether the line holds a hex number, or a key that only makes sense with bits.
static bool line_is_about_bits(const Parser *parser) {
    Parser scout = *parser;
    scout.scope.commas_part = true;
    Text rest = parser->formula;
    bool follows_operand = false;
    for (Token token = look(&scout, &rest); token.kind > TOKEN_BAD;) {
        const Token next = look(&scout, &rest);
        const bool is_infix =
            token.kind != TOKEN_BAR || (follows_operand && token_is_operand(&next));
        if (token.numeral.notation == NOTATION_HEX ||
            (token.key != NULL && token.key->is_bitwise && is_infix)) {
            return true;
        }
        follows_operand =
            token.key == KEY_CLOSE || (token_is_operand(&token) && token.key != KEY_OPEN);
        token = next;
    }
    return false;
}

static void settle_dollars(Parser *parser, Numeral *numeral) {
    parser->dollars_are_hex = parser->dollars_are_hex || line_is_about_bits(parser);
    numeral->notation = NOTATION_HEX;
    if (!parser->dollars_are_hex) {
        const Excerpt digits = text_excerpt(numeral->mantissa);
        refuse(parser, parser->token.source, "$%s could be money or hex; write %s or $0%s",
               digits.text, digits.text, digits.text);
    }
}

static void press_prefix(Parser *parser, Notation notation) {
    switch (notation) {
    case NOTATION_HEX: press(parser, KEY_HEX_PREFIX); break;
    case NOTATION_BINARY: press(parser, KEY_BINARY_PREFIX); break;
    case NOTATION_OCTAL: press(parser, KEY_OCTAL_PREFIX); break;
    default: break;
    }
}

// 1.5e and 1.5e- are most likely on their way to an exponent.
static bool exponent_is_to_come(const Parser *parser, Notation notation) {
    Text rest = parser->rest;
    if (parser->mode != SCRIPT_DRAFT || notation != NOTATION_DECIMAL || !scan_accept(&rest, 'e')) {
        return false;
    }
    (void)(scan_accept(&rest, '-') || scan_accept(&rest, '+'));
    return rest.start == rest.end;
}

static void press_exponent(Parser *parser, const Numeral *numeral) {
    if (text_length(numeral->exponent) > 0) {
        press(parser, KEY_EE);
        press_digits(parser, numeral->exponent, numeral);
        if (numeral->exponent_is_negative) {
            press(parser, KEY_NEG);
        }
    } else if (exponent_is_to_come(parser, numeral->notation)) {
        press_for(parser, KEY_EE, parser->rest);
        if (parser->rest.end[-1] == '-') {
            press_for(parser, KEY_NEG, parser->rest);
        }
        parser->rest.start = parser->rest.end;
    }
}

static void judge_numeral(Parser *parser, const Numeral *numeral) {
    const Text source = parser->token.source;
    const Token *previous = &parser->previous;
    if (numeral->lacks_mark && (parser->mode != SCRIPT_DRAFT || text_length(parser->rest) > 0)) {
        doubt(parser, source, "the last part of %s needs its mark, ' or \"", SHOWN(source));
    } else if (numeral->point == ',' && parser->scope.has_spaced_commas) {
        warn(parser, source, "'%s' is read as one number; for two, put a blank after its comma",
             SHOWN(source));
    } else if (numeral->notation >= NOTATION_HEX && previous->key == KEY_POWER &&
               scan_peek(previous->source) == '^') {
        warn(parser, previous->source, "^ is a power; for an exclusive or, write xor");
    }
}

// number = decimal | money | angle | hex | binary | octal
Piece read_number(Parser *parser) {
    const Text source = parser->token.source;
    Numeral numeral = parser->token.numeral;
    if (numeral.notation == NOTATION_HEX_OR_MONEY) {
        settle_dollars(parser, &numeral);
    }
    judge_numeral(parser, &numeral);
    press_prefix(parser, numeral.notation);
    press_digits(parser, numeral.mantissa, &numeral);
    press_exponent(parser, &numeral);
    advance(parser);
    return (Piece){AFTER_DIGITS, source};
}
