// The rule for a conversion. It checks the dimensions, and presses the keys that multiply and
// divide by the numbers in the units' definitions. Division comes last, so a result that is exact
// by definition comes out exact.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"
#include "calc/script/units/factors.h"
#include "calc/script/units/quantity.h"
#include "calc/script/units/sum.h"

typedef struct {
    Text quantity, word;
    Compound target;
    Cycles cycles;
    Powers common;    // the factor that all the parts' units have
    const char *zero; // the offset of the quantity's scale, if it is a temperature
    size_t parts;
} Conversion;

// `in` and `as` are units too, and may be variables. So they count only before a unit, and where a
// unit has ended.
static bool can_convert(const Parser *parser, Text word, int32_t before, Text after) {
    scan_blanks(&after);
    const int32_t next = scan_peek(after);
    const bool could_be_unit = is_letter(next) || next == '(' || compound_starts(after) ||
                               (next == '1' && text_holds(after, '/'));
    if (!could_be_unit || format_starts(after)) {
        return false;
    }
    const Name name = name_of(word);
    if (strcmp(name.text, "in") != 0 && strcmp(name.text, "as") != 0) {
        return true;
    }
    Text beyond = after;
    const bool is_unit_before_format = take_conversion_word(&beyond) && format_starts(beyond);
    return before != '*' && before != '/' &&
           (compound_starts(after) ||
            (!is_unit_before_format && is_letter(next) &&
             !name_is_variable(parser->variables, &parser->locals, name.text)));
}

static bool ends_formula(const Parser *parser, int32_t character, Text after) {
    return character == ';' || character == '=' || character == '[' ||
           (character == ',' && (parser->scope.commas_part || scan_blanks(&after) > 0));
}

// The word that makes the formula at hand a conversion, or no text. That is its first `to` or
// arrow, or else its last `in` or `as`: 12 in in cm.
static Text find_conversion_word(const Parser *parser) {
    Text rest = {parser->token.source.start, parser->rest.end};
    Text found = {0};
    int32_t before = 0;
    for (int depth = 0; depth >= 0 && (scan_blanks(&rest), rest.start < rest.end);) {
        Text after = rest;
        if (depth == 0 && take_conversion_word(&after)) {
            const Text word = {rest.start, after.start};
            const int32_t first = scan_peek(word);
            found = can_convert(parser, word, before, after) ? word : found;
            if (found.start == word.start && first != 'i' && first != 'a') {
                break;
            }
        }
        const Text name = scan_name(&rest);
        before = text_length(name) > 0 ? scan_peek(name) : scan_take(&rest);
        if (before == '#' || name_lookup(name_of(name).text).key == KEY_AC ||
            (depth == 0 && ends_formula(parser, before, rest))) {
            break;
        }
        depth += (before == '(') - (before == ')');
    }
    return found;
}

static bool agrees(Measure one, Measure other, Cycles cycles) {
    measure_settle_cycles(&one, cycles);
    measure_settle_cycles(&other, cycles);
    return powers_are_equal(&one.dimension, &other.dimension);
}

static Powers size_of(const Conversion *conversion, Measure measure) {
    measure_settle_cycles(&measure, conversion->cycles);
    return measure.size;
}

static bool has_offset(const char *zero) {
    return zero != NULL && strcmp(zero, "0") != 0;
}

static void judge_temperatures(Parser *parser, const Conversion *conversion, const Part *part) {
    const Compound *from = &part->unit;
    const Compound *to = &conversion->target;
    if (conversion->parts > 0 && (from->zero != NULL || conversion->zero != NULL)) {
        refuse(parser, from->source,
               "readings of a temperature cannot be added; add before the unit, as in "
               "(10 + 5) °C to °F, or write differences in deltaC or deltaF");
    } else if ((from->zero == NULL) != (to->zero == NULL) &&
               (has_offset(from->zero) || has_offset(to->zero))) {
        const Text reading = from->zero != NULL ? from->source : to->source;
        refuse(parser, reading,
               "'%s' is a reading of a temperature, but '%s' a difference; for a difference, write "
               "deltaC or deltaF",
               SHOWN(reading), SHOWN(from->zero != NULL ? to->source : from->source));
    }
}

// The 10 of 10 - 1 h 30 min could be in the first part's unit or in the target's.
static void judge_bare_terms(Parser *parser, const Conversion *conversion, const Part *part) {
    const Powers size = size_of(conversion, part->unit.measure);
    const Powers target = size_of(conversion, conversion->target.measure);
    if (part->has_sum && part->has_joined && !powers_are_equal(&size, &target)) {
        refuse(parser, part->formula,
               "'%s' has a term that could be in '%s' or in '%s'; give each its unit, as in "
               "10 h - 1 h 30 min",
               SHOWN(part->formula), SHOWN(part->unit.source), SHOWN(conversion->target.source));
    }
}

// Checks each part against the target, and finds what their units have in common.
static void survey_parts(Parser *parser, Conversion *conversion) {
    const Compound *target = &conversion->target;
    Quantity quantity = {.rest = conversion->quantity};
    for (Part part; quantity_take(parser, &quantity, &part); conversion->parts++) {
        const Measure *measure = &part.unit.measure;
        if (conversion->parts == 0 && !agrees(*measure, target->measure, CYCLES_ARE_COUNTS)) {
            conversion->cycles = CYCLES_ARE_TURNS;
        }
        const Powers size = size_of(conversion, *measure);
        if (measure->dimension.has_overflowed || target->measure.dimension.has_overflowed) {
            refuse(parser, part.unit.source, "a unit's power is at most %d", HIGHEST_POWER);
        } else if (!agrees(*measure, target->measure, conversion->cycles)) {
            refuse(parser, target->source, "cannot convert '%s' (%s) to '%s' (%s)",
                   SHOWN(part.unit.source), measure_kind(*measure).text, SHOWN(target->source),
                   measure_kind(target->measure).text);
        }
        judge_temperatures(parser, conversion, &part);
        judge_bare_terms(parser, conversion, &part);
        conversion->zero = part.unit.zero;
        if (conversion->parts == 0) {
            conversion->common = size;
        }
        powers_keep_common(&conversion->common, &size);
    }
    if (conversion->parts == 0) {
        refuse(parser, conversion->word, "a quantity is missing before '%s', as in 5 km to mi",
               SHOWN(conversion->word));
    }
}

// With n/d for the ratio of the units, a temperature t becomes ((t + zero) n - other zero * d) / d.
static void press_conversion(Parser *parser, const Conversion *conversion, Piece last) {
    const Text start = conversion->quantity;
    const Text word = conversion->word;
    const Powers target = size_of(conversion, conversion->target.measure);
    Powers ratio = conversion->common;
    powers_multiply(&ratio, &target, -1);
    const bool keeps_scale = conversion->zero == conversion->target.zero;
    const bool adds_zero = !keeps_scale && has_offset(conversion->zero);
    const bool subtracts_zero = !keeps_scale && has_offset(conversion->target.zero);
    const bool is_absolute =
        !keeps_scale && conversion->zero != NULL && conversion->target.zero != NULL;
    const bool is_sum = is_absolute || adds_zero || conversion->parts > 1;

    for (int groups = 1 + subtracts_zero + is_sum; groups > 0; groups--) {
        press_for(parser, KEY_OPEN, start);
    }
    read_sum(parser, &(Sum){start, conversion->cycles, conversion->common}, last);
    if (adds_zero) {
        press_for(parser, KEY_PLUS, word);
        press_number(parser, text_of(conversion->zero), word);
    }
    if (is_sum) {
        add_step(parser, (Step){STEP_PRESS, .key = KEY_CLOSE, .source = word,
                                .is_absolute_temperature = is_absolute});
    }
    press_factors(parser, &ratio, 1, KEY_TIMES, word);
    if (subtracts_zero) {
        press_for(parser, KEY_MINUS, word);
        press_number(parser, text_of(conversion->target.zero), word);
        press_factors(parser, &ratio, -1, KEY_TIMES, word);
        press_for(parser, KEY_CLOSE, word);
    }
    press_factors(parser, &ratio, -1, KEY_OVER, word);
    add_step(parser, (Step){STEP_PRESS, .key = KEY_CLOSE, .source = word, .keeps_wording = true});
}

bool at_conversion(const Parser *parser) {
    return parser->reads_units && find_conversion_word(parser).start != NULL;
}

// Rejects arithmetic after a conversion: 5 km to mi + 2 might add miles or a plain number.
static void judge_sequel(Parser *parser) {
    const Token *next = &parser->token;
    if (token_has_kind(next, KIND_OPERATOR) || at_suffix(parser) || at_operand(parser) ||
        next->call != NULL || next->kind == TOKEN_SCALE) {
        refuse(parser, next->source,
               "a conversion ends with its unit; to go on, put it in parentheses");
    }
}

// Rejects 10 km to m to cm, before the cm is taken for an unknown name.
static void judge_chain(Parser *parser, Text rest) {
    scan_blanks(&rest);
    Text after = rest;
    if (take_conversion_word(&after) && compound_starts(after)) {
        refuse(
            parser, rest,
            "a conversion has one target; keep only the last, or write as in (10 km to m) m to cm");
    }
}

// conversion = part { [ "+" | "-" ] part } ( "to" | "in" | "as" | "->" ) units
Piece read_conversion(Parser *parser, Piece last) {
    const Text word = find_conversion_word(parser);
    Text rest = {word.end, parser->rest.end};
    Conversion conversion = {.quantity = {parser->token.source.start, word.start}, .word = word};
    conversion.target = compound_take(parser, &rest, false);
    judge_chain(parser, rest);
    survey_parts(parser, &conversion);
    if (!parser->reading->has_mistake) {
        press_conversion(parser, &conversion, last);
    }
    parser->rest = parser->reading->has_mistake ? (Text){rest.end, rest.end} : rest;
    parser->token =
        (Token){.kind = TOKEN_KEY, .key = KEY_CLOSE, .source = conversion.target.source};
    advance(parser);
    judge_sequel(parser);
    return (Piece){AFTER_GROUP, conversion.target.source};
}
