#include "calc/script/units/sum.h"

#include "calc/script/grammar.h"
#include "calc/script/units/factors.h"
#include "calc/script/units/quantity.h"

// Reads the formula as if the line ended with it.
static void read_formula_of(Parser *parser, const Part *part, Piece last) {
    const Scope outer = parser->scope;
    const Text start = part->formula;
    parser->scope = (Scope){.commas_part = outer.commas_part, .has_operator = true};
    start_span(parser);
    parser->rest = part->formula;
    parser->token = (Token){.source = {start.start, start.start}};
    advance(parser);
    demand_operand(parser, read_formula(parser, last));
    if (!at_end(parser)) {
        refuse_unexpected(parser, "");
    }
    parser->scope = outer;
}

// How many of the parts' common unit make this part's.
static Powers multiple_of(const Sum *sum, const Part *part) {
    Measure measure = part->unit.measure;
    measure_settle_cycles(&measure, sum->cycles);
    powers_multiply(&measure.size, &sum->common, -1);
    return measure.size;
}

static void read_part(Parser *parser, const Sum *sum, const Part *part, Piece last) {
    if (!part->is_one_token) {
        press_for(parser, KEY_OPEN, part->formula);
    }
    read_formula_of(parser, part, last);
    if (!part->is_one_token) {
        press_for(parser, KEY_CLOSE, part->unit.source);
    }
    const Powers multiple = multiple_of(sum, part);
    press_factors(parser, &multiple, 1, KEY_TIMES, part->unit.source);
}

// Whether a second run of the step is sure to do the same.
static bool is_repeatable(const Step *step) {
    const Key *key = step->key;
    return key != NULL && key != KEY_FUNCTION && key != key_named("rnd") && !key->is_quoting &&
           key->kind != KIND_MEMORY && key->kind != KIND_MODE;
}

// Multiplies by -1 if these steps give a negative value, and otherwise by 1: sgn(sgn(v) + .5).
static void press_sign_of(Parser *parser, size_t first, size_t end, Text source) {
    press_for(parser, KEY_TIMES, source);
    press_for(parser, KEY_OPEN, source);
    for (size_t i = first; i < end && !parser->reading->has_mistake; i++) {
        const Step step = parser->reading->steps[i];
        if (!is_repeatable(&step)) {
            refuse(parser, source,
                   "the next part takes this value's sign; assign the value to a variable first, "
                   "or put + or - before that part");
        }
        add_step(parser, step);
    }
    press_for(parser, key_named("sgn"), source);
    press_for(parser, KEY_PLUS, source);
    press_number(parser, text_of(".5"), source);
    press_for(parser, KEY_CLOSE, source);
    press_for(parser, key_named("sgn"), source);
}

// Parts without signs between them are one operand: 2*6 ft 2 in is (2 * (6*12 + 2)) inches.
static void read_joined_parts(Parser *parser, const Sum *sum, Quantity *quantity, Piece last) {
    const Part head = quantity->last;
    const Text unit = head.unit.source;
    const Reading *reading = parser->reading;
    press_for(parser, KEY_OPEN, head.formula);
    size_t first = reading->count;
    read_formula_of(parser, &head, last);
    while (first < reading->count &&
           reading->steps[first].source.start < head.operand.source.start) {
        first++;
    }
    enclose_from(parser, first++, head.operand.source);
    const size_t end = reading->count;
    const Powers multiple = multiple_of(sum, &head);
    press_factors(parser, &multiple, 1, KEY_TIMES, unit);
    for (Part part; quantity->last.has_joined && quantity_take(parser, quantity, &part);) {
        press_for(parser, KEY_PLUS, part.formula);
        read_part(parser, sum, &part, (Piece){AFTER_OPEN, last.source});
        if (head.operand.kind != TOKEN_NUMBER) {
            press_sign_of(parser, first, end, head.operand.source);
        }
    }
    press_for(parser, KEY_CLOSE, unit);
    // The other terms of a sum are in the first part's unit.
    const Powers to_head = head.has_sum ? multiple : (Powers){0};
    press_factors(parser, &to_head, 1, KEY_OVER, unit);
    press_for(parser, KEY_CLOSE, unit);
    press_factors(parser, &to_head, 1, KEY_TIMES, unit);
}

void read_sum(Parser *parser, const Sum *sum, Piece last) {
    Quantity quantity = {.rest = sum->quantity};
    for (Part part; quantity_take(parser, &quantity, &part); last.standing = AFTER_OPEN) {
        if (quantity.count > 1) {
            press_for(parser, part.is_subtracted ? KEY_MINUS : KEY_PLUS, part.formula);
        }
        if (part.has_joined) {
            read_joined_parts(parser, sum, &quantity, last);
        } else {
            read_part(parser, sum, &part, last);
        }
    }
}
