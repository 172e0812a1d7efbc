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

static bool has_marks(const Numeral *numeral) {
    return numeral->point != 0 || numeral->grouper != 0;
}

// Whether the line holds an amount that cannot be hex, such as $19.99 or €5.
static bool line_is_about_money(const Parser *parser) {
    Parser scout = *parser;
    scout.scope.commas_part = false;
    Text rest = parser->formula;
    for (Token token = look(&scout, &rest); token.kind != TOKEN_END; token = look(&scout, &rest)) {
        if (token.kind == TOKEN_NUMBER && token.numeral.notation == NOTATION_MONEY &&
            (has_marks(&token.numeral) || scan_peek(token.source) != '$')) {
            return true;
        }
        if (token.kind == TOKEN_BAD) {
            scan_take(&rest);
        }
    }
    return false;
}

static Notation notation_of_dollars(Parser *parser) {
    if (peek(parser).kind == TOKEN_SCALE) {
        return NOTATION_MONEY;
    }
    if (parser->dollars == DOLLARS_UNSETTLED) {
        parser->dollars = line_is_about_bits(parser)    ? DOLLARS_ARE_HEX
                          : line_is_about_money(parser) ? DOLLARS_ARE_MONEY
                          : parser->shows_whole_numbers ? DOLLARS_ARE_HEX
                                                        : DOLLARS_UNSETTLED;
    }
    if (parser->dollars == DOLLARS_UNSETTLED) {
        const Excerpt digits = text_excerpt(parser->token.numeral.mantissa);
        refuse(parser, parser->token.source, "$%s could be money or hex; write %s or $0%s",
               digits.text, digits.text, digits.text);
    }
    return parser->dollars == DOLLARS_ARE_MONEY ? NOTATION_MONEY : NOTATION_HEX;
}

static void press_prefix(Parser *parser, Notation notation) {
    switch (notation) {
    case NOTATION_HEX: press(parser, KEY_HEX_PREFIX); break;
    case NOTATION_BINARY: press(parser, KEY_BINARY_PREFIX); break;
    case NOTATION_OCTAL: press(parser, KEY_OCTAL_PREFIX); break;
    default: break;
    }
}

static void press_exponent(Parser *parser, const Numeral *numeral) {
    if (text_length(numeral->exponent) > 0) {
        press(parser, KEY_EE);
        press_digits(parser, numeral->exponent, numeral);
        if (numeral->exponent_is_negative) {
            press(parser, KEY_NEG);
        }
    }
}

static void judge_numeral(Parser *parser, const Numeral *numeral) {
    const Text source = parser->token.source;
    const Token *previous = &parser->previous;
    if (numeral->lacks_mark) {
        doubt(parser, source, "the last part of %s needs its mark, ' or \"", SHOWN(source));
    } else if (source.end[-1] == '.' && scan_sees_digit_after(parser->rest, '(')) {
        doubt(
            parser, source,
            "this could be a repeating decimal or a product; write a fraction, or * before the (");
    } else if (numeral->point == ',' && parser->scope.has_spaced_commas) {
        warn(parser, source, "'%s' is read as one number; for two, put a blank after its comma",
             SHOWN(source));
    } else if (numeral->notation >= NOTATION_HEX && previous->key == KEY_POWER &&
               scan_peek(previous->source) == '^') {
        warn(parser, previous->source, "^ is a power; for an exclusive or, write xor");
    }
}

// Presses a mixed number in parentheses, since it is one operand.
static Piece read_mixed_number(Parser *parser) {
    const Token token = parser->token;
    const bool has_whole = text_length(token.numeral.mantissa) > 0;
    if (has_whole && parser->previous.key == KEY_OVER && !token.follows_blank &&
        text_holds(token.source, '/')) {
        doubt(parser, token.source,
              "'%s' could be a mixed number or lack an operator; put parentheses around it",
              SHOWN(token.source));
    }
    press(parser, KEY_OPEN);
    if (has_whole) {
        press_digits(parser, token.numeral.mantissa, &token.numeral);
        press(parser, KEY_PLUS);
    }
    press_digits_of(parser, token.numeral.numerator, token.source);
    press(parser, KEY_OVER);
    press_digits_of(parser, token.numeral.denominator, token.source);
    press(parser, KEY_CLOSE);
    advance(parser);
    return (Piece){AFTER_DIGITS, token.source};
}

// Presses the exponent that the current word, such as `million`, stands for.
static void read_scale_as_exponent(Parser *parser) {
    const int power = scale_named(name_of(parser->token.source).text);
    press(parser, KEY_EE);
    if (power >= 10) {
        press(parser, &keys[power / 10]);
    }
    press(parser, &keys[power % 10]);
    advance(parser);
}

// scale = "thousand" | "million" | "billion" | "trillion", after the factor from `first_step` on
Piece read_scale(Parser *parser, Piece last, size_t first_step) {
    const Text word = parser->token.source;
    if (last.standing != AFTER_DIGITS && last.standing != AFTER_GROUP &&
        last.standing != AFTER_CALL && last.standing != AFTER_VALUE) {
        refuse(parser, word, "'%s' follows a number, as in 2 %s", SHOWN(word), SHOWN(word));
    }
    enclose_from(parser, first_step, word);
    press(parser, KEY_TIMES);
    press(parser, &keys[1]);
    read_scale_as_exponent(parser);
    press_for(parser, KEY_CLOSE, word);
    return (Piece){AFTER_SUFFIX, word};
}

// number = ( decimal | money ) [ scale ] | mixed | angle | hex | binary | octal
Piece read_number(Parser *parser) {
    Text source = parser->token.source;
    Numeral numeral = parser->token.numeral;
    if (text_length(numeral.numerator) > 0) {
        return read_mixed_number(parser);
    }
    if (numeral.notation == NOTATION_HEX_OR_MONEY) {
        numeral.notation = notation_of_dollars(parser);
    }
    judge_numeral(parser, &numeral);
    warn_of_foreign_number(parser);
    press_prefix(parser, numeral.notation);
    press_digits(parser, numeral.mantissa, &numeral);
    press_exponent(parser, &numeral);
    parser->scope.span.has_unit |= numeral.notation == NOTATION_ANGLE;
    advance(parser);
    if (parser->token.kind == TOKEN_SCALE && numeral.notation <= NOTATION_MONEY &&
        text_length(numeral.exponent) == 0) {
        source.end = parser->token.source.end;
        read_scale_as_exponent(parser);
        return (Piece){AFTER_SUFFIX, source};
    }
    return (Piece){AFTER_DIGITS, source};
}
