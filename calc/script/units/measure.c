#include "calc/script/units/measure.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "calc/script/scan.h"

// NOLINTNEXTLINE(misc-no-recursion): definitions end in base units
static void include_definition(Measure *measure, const char *definition, int exponent) {
    while (*definition != '\0') {
        Text word = list_take(&definition);
        const bool has_power = text_holds(word, '^');
        const int power = exponent * (has_power ? digit_value(word.end[-1]) : 1);
        word.end -= has_power ? strlen("^2") : 0;
        if (text_is(word, "/")) {
            exponent = -exponent;
        } else if (is_digit(*word.start) || text_is(word, "pi")) {
            powers_include(&measure->size, word, power);
        } else {
            measure_include(measure, unit_at(word), power);
        }
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as above
void measure_include(Measure *measure, NamedUnit named, int exponent) {
    if (named.prefix != NULL) {
        include_definition(measure, named.prefix->factor, exponent);
    }
    if (unit_is_base(named.unit)) {
        powers_include(&measure->dimension, unit_label(named.unit), exponent);
    } else {
        include_definition(measure, named.unit->definition, exponent);
    }
}

void measure_multiply(Measure *measure, const Measure *by, int exponent) {
    powers_multiply(&measure->size, &by->size, exponent);
    powers_multiply(&measure->dimension, &by->dimension, exponent);
}

void measure_settle_cycles(Measure *measure, Cycles cycles) {
    const Text cycle = text_of("cycle");
    const int exponent = powers_exponent(&measure->dimension, cycle);
    powers_include(&measure->dimension, cycle, -exponent);
    if (exponent != 0 && cycles == CYCLES_ARE_TURNS) {
        include_definition(measure, "turn", exponent);
    }
}

static bool starts_kind(const Unit *unit) {
    return !unit_is_refused(unit) && (unit == units || strcmp(unit->kind, unit[-1].kind) != 0);
}

static void append(KindText *kind, const char *text) {
    size_t length = strlen(kind->text);
    for (; *text != '\0' && length + 1 < sizeof kind->text; text++) {
        kind->text[length++] = (char)tolower((unsigned char)*text);
    }
}

// The base units whose exponents have this sign.
static void append_bases(KindText *kind, const Powers *dimension, int sign) {
    for (const Power *base = dimension->items; base < dimension->items + dimension->count; base++) {
        if (base->exponent * sign > 0) {
            char exponent[sizeof "^-2147483648"];
            snprintf(exponent, sizeof exponent, "^%d", abs(base->exponent));
            append(kind, sign > 0 ? (kind->text[0] ? "*" : "") : (kind->text[0] ? "/" : "1/"));
            append(kind, unit_at(base->word).unit->kind);
            append(kind, abs(base->exponent) > 1 ? exponent : "");
        }
    }
}

KindText measure_kind(Measure measure) {
    KindText kind = {{0}};
    measure_settle_cycles(&measure, CYCLES_ARE_COUNTS);
    for (const Unit *unit = units; unit < units + unit_count; unit++) {
        if (starts_kind(unit)) {
            Measure first = {0};
            measure_include(&first, (NamedUnit){.unit = unit}, 1);
            measure_settle_cycles(&first, CYCLES_ARE_COUNTS);
            if (powers_are_equal(&first.dimension, &measure.dimension)) {
                append(&kind, unit->kind);
                return kind;
            }
        }
    }
    append_bases(&kind, &measure.dimension, 1);
    append_bases(&kind, &measure.dimension, -1);
    append(&kind, measure.dimension.count == 0 ? "a plain number" : "");
    return kind;
}

Text unit_of_same_kind(NamedUnit named) {
    const Unit *first = named.unit;
    while (first > units && strcmp(first[-1].kind, first->kind) == 0) {
        first--;
    }
    const bool is_first = named.unit == first && named.prefix == NULL;
    for (const Unit *other = first + 1;
         is_first && other < units + unit_count && strcmp(other->kind, first->kind) == 0; other++) {
        if (other->symbols[0] != '\0' && (uint8_t)other->symbols[0] < 0x80) {
            return unit_label(other);
        }
    }
    return unit_label(first);
}
