#include "calc/script/units/compound.h"

#include "calc/script/advice.h"
#include "calc/script/scan.h"

enum { MOST_PARENTHESES = 4 };

typedef struct {
    Parser *parser;
    Text rest;
    bool follows_angle;
    int depth;
    int units;        // how many were read
    const char *zero; // the last unit's offset, if it is a temperature scale
} Reader;

static Text after_blanks(Text text) {
    scan_blanks(&text);
    return text;
}

static bool take_word(Text *rest, const char *word) {
    Text after = after_blanks(*rest);
    const Text letters = scan_span(&after, scan_letters);
    if (text_length(letters) == 0 || strcmp(name_of(letters).text, word) != 0) {
        return false;
    }
    *rest = after;
    return true;
}

static bool take_sign(Text *rest, int32_t sign) {
    Text after = after_blanks(*rest);
    if (!scan_accept(&after, sign)) {
        return false;
    }
    *rest = after;
    return true;
}

bool take_conversion_word(Text *rest) {
    Text after = *rest;
    const bool is_arrow =
        take_sign(&after, '-') ? scan_accept(&after, '>') : take_sign(&after, u'→');
    if (is_arrow) {
        *rest = after;
    }
    return is_arrow || take_word(rest, "to") || take_word(rest, "in") || take_word(rest, "as");
}

bool may_convert(Text text) {
    while (text.start < text.end && !take_conversion_word(&(Text){text.start, text.end})) {
        if (scan_letters(&text) == 0 && scan_blanks(&text) == 0) {
            scan_take(&text);
        }
    }
    return text.start < text.end;
}

// The power that a word such as `square` gives the unit after it, or 1.
static int take_shape(Text *rest) {
    if (take_word(rest, "sq") || take_word(rest, "square")) {
        scan_accept(rest, '.');
        return 2;
    }
    return take_word(rest, "cu") || take_word(rest, "cubic") ? 3 : 1;
}

// A name that touches a parenthesis is a function's, as in 2 min(3; 4).
bool compound_starts(Text text) {
    take_shape(&text);
    const NamedUnit named = unit_at(after_blanks(text));
    return named.unit != NULL && scan_peek((Text){named.source.end, text.end}) != '(';
}

bool format_starts(Text text) {
    Text rest = after_blanks(text);
    const Key *key = name_lookup(name_of(scan_span(&rest, scan_letters)).text).key;
    return key != NULL && key->kind == KIND_MODE && !compound_starts(text);
}

// The 2 of m2, but not that of 6ft2in.
static bool starts_bare_exponent(Text rest) {
    const int32_t digit = scan_take(&rest);
    const int32_t next = scan_peek(rest);
    return digit >= '2' && digit <= '4' && !is_digit(next) && next != '.' && next != ',' &&
           !compound_starts(rest);
}

static int take_digits(Text *rest, bool are_raised) {
    int value = 0;
    while (is_digit(are_raised ? superscript_lowered(scan_peek(*rest)) : scan_peek(*rest))) {
        const int digit = digit_value(scan_take(rest));
        value = value > HIGHEST_POWER ? value : 10 * value + digit;
    }
    return value;
}

static bool take_caret(Text *rest) {
    Text after = *rest;
    if (!take_sign(&after, '^') && !(take_sign(&after, '*') && scan_accept(&after, '*'))) {
        return false;
    }
    *rest = after_blanks(after);
    return true;
}

// exponent = "^" [ "-" ] digits | "^(" [ "-" ] digits ")" | superscript | digit | "squared" |
// "cubed"
static int read_exponent(Reader *reader) {
    Text *rest = &reader->rest;
    const Text start = *rest;
    if (starts_bare_exponent(start)) {
        return digit_value(scan_take(rest));
    }
    const bool is_raised = superscript_lowered(scan_peek(start)) != 0;
    if (!is_raised && !take_caret(rest)) {
        return take_word(rest, "squared") ? 2 : take_word(rest, "cubed") ? 3 : 1;
    }
    const bool is_enclosed = !is_raised && scan_accept(rest, '(');
    const int sign = scan_accept(rest, is_raised ? u'⁻' : '-') ? -1 : 1;
    const int exponent = take_digits(rest, is_raised);
    if (exponent == 0 || scan_peek(*rest) == '.' || (is_enclosed && !scan_accept(rest, ')'))) {
        refuse(reader->parser, start, "a unit's power is a whole number, as in m^2 or s^-1");
    }
    return sign * exponent;
}

static Measure read_name(Reader *reader) {
    Measure measure = {0};
    reader->rest = after_blanks(reader->rest);
    NamedUnit named = unit_at(reader->rest);
    if (named.unit == NULL) {
        refuse_unknown_unit(reader->parser, reader->rest);
        return measure;
    }
    const int32_t mark = scan_peek(reader->rest);
    reader->rest.start = named.source.end;
    if (unit_is_refused(named.unit)) {
        refuse(reader->parser, named.source, "%s", named.unit->remark);
        return measure;
    }
    if (named.unit->remark[0] != '\0') {
        warn(reader->parser, named.source, "'%s' is %s", SHOWN(named.source), named.unit->remark);
    }
    if (reader->follows_angle && (mark == '\'' || mark == '"')) {
        named = unit_at(text_of(mark == '"' ? "arcsec" : "arcmin"));
    }
    measure_include(&measure, named, 1);
    reader->units++;
    reader->zero = named.unit->zero[0] != '\0' ? named.unit->zero : NULL;
    return measure;
}

static Measure read_product(Reader *reader);

// power = [ "square" | "cubic" ] ( name | "(" product ")" ) [ exponent ]
// NOLINTNEXTLINE(misc-no-recursion): MOST_PARENTHESES bounds it
static void read_power(Reader *reader, Measure *product, int sign) {
    const Text start = after_blanks(reader->rest);
    int exponent = take_shape(&reader->rest);
    Measure measure;
    if (reader->depth < MOST_PARENTHESES && take_sign(&reader->rest, '(')) {
        reader->depth++;
        measure = read_product(reader);
        reader->depth--;
        if (!take_sign(&reader->rest, ')')) {
            refuse(reader->parser, start, "this parenthesis holds units, and needs its ')'");
        }
    } else {
        measure = read_name(reader);
    }
    exponent *= sign * read_exponent(reader);
    measure_multiply(product, &measure, exponent);
    reader->zero = exponent == 1 ? reader->zero : NULL;
}

// Whether another unit stands beside the last, as in N m. The `in` of `B in hex` is not one.
static bool unit_follows(const Reader *reader) {
    Text after = reader->rest;
    return !reader->parser->reading->has_mistake && compound_starts(reader->rest) &&
           !(take_conversion_word(&after) && format_starts(after));
}

// Reports arithmetic after a unit, as in 100 km / 2 h, rather than calling the number an unknown
// unit.
static void refuse_arithmetic(const Reader *reader, Text sign) {
    Text next = after_blanks(reader->rest);
    while (scan_accept(&next, '(')) {
        scan_blanks(&next);
    }
    if (is_digit(scan_peek(next)) || scan_peek(next) == '.') {
        refuse(reader->parser, sign,
               "quantities can only be added and subtracted; calculate before the unit, as in "
               "100/2 km/h to mph, or put the conversion in parentheses");
    }
}

// product = power { [ "*" | "/" | "per" ] power }. Units side by side bind tighter: J/kg K.
// NOLINTNEXTLINE(misc-no-recursion): as above
static Measure read_product(Reader *reader) {
    Measure product = {0};
    Text after_one = reader->rest;
    if (take_sign(&after_one, '1') && scan_peek(after_blanks(after_one)) == '/') {
        reader->rest = after_one;
    } else {
        read_power(reader, &product, 1);
    }
    for (int sign = 1; !reader->parser->reading->has_mistake;) {
        const Text place = after_blanks(reader->rest);
        if (take_sign(&reader->rest, '/') || take_word(&reader->rest, "per")) {
            sign = -1;
        } else if (take_sign(&reader->rest, '*')) {
            if (sign < 0) {
                warn(reader->parser, place,
                     "this unit multiplies; to divide by both, write them as in J/(kg*K)");
            }
            sign = 1;
        } else if (!unit_follows(reader)) {
            break;
        }
        refuse_arithmetic(reader, place);
        read_power(reader, &product, sign);
    }
    return product;
}

Compound compound_take(Parser *parser, Text *rest, bool follows_angle) {
    Reader reader = {parser, after_blanks(*rest), follows_angle, .zero = NULL};
    Compound compound = {.source = reader.rest};
    compound.measure = read_product(&reader);
    compound.zero = reader.units == 1 ? reader.zero : NULL;
    compound.source.end = rest->start = reader.rest.start;
    return compound;
}
