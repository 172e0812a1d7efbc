#include "calc/script/reader.h"

#include "calc/script/guards.h"
#include "calc/script/names.h"
#include "calc/script/role.h"
#include "calc/script/scan.h"

static void give(Reading *reading, Step step) {
    if (reading->listener != NULL && !reading->listener(reading->context, &step)) {
        reading->listener = NULL;
    }
    if (step.key != NULL) {
        reading->last_key = step.key;
    }
}

// The key stands for the present token.
static void press(Reading *reading, const Key *key) {
    give(reading, (Step){.key = key, .source = reading->token.source});
}

static void press_token(Reading *reading) {
    press(reading, reading->token.key);
    if (reading->token.digit != NULL) {
        press(reading, reading->token.digit);
    }
}

static void press_digits(Reading *reading, Text digits, char point) {
    while (digits.start < digits.end) {
        const char *start = digits.start;
        const int32_t character = scan_take(&digits);
        if (is_digit(character) || character == point) {
            const Key *key = key_for((char)(character == point ? '.' : character));
            give(reading, (Step){.key = key, .source = {start, digits.start}});
        }
    }
}

static void press_number(Reading *reading) {
    const Numeral *numeral = &reading->token.numeral;
    press_digits(reading, numeral->mantissa, numeral->point);
    if (text_length(numeral->exponent) > 0) {
        press(reading, key_named("ee"));
        press_digits(reading, numeral->exponent, 0);
    }
    if (numeral->exponent_is_negative) {
        press(reading, key_named("neg"));
    }
}

static void press_power(Reading *reading) {
    press(reading, key_for('^'));
    for (Text raised = reading->token.source; raised.start < raised.end;) {
        press(reading, key_for(superscript_lowered(scan_take(&raised))));
    }
}

static void stand(Reading *reading, Standing standing) {
    reading->standing = standing;
    reading->calculates |= standing != AFTER_CLEAR;
    reading->reason = reading->token.source;
}

static bool wait_for_operand(Reading *reading, const Key *key) {
    if (reading->waiting_count == MOST_WAITING) {
        remark_set(reading->mistake, reading->line, reading->token.source.start,
                   "more than %d functions and signs wait for their operands", MOST_WAITING);
        reading->mistake->is_too_deep = true;
        return false;
    }
    reading->waiting[reading->waiting_count++] =
        (Waiting){{.key = key, .source = reading->token.source}, reading->depth};
    return true;
}

// An operand is complete, so the functions that waited for it can act.
static void end_operand(Reading *reading, Standing standing) {
    stand(reading, standing);
    for (const Step *step; (step = waiting_at(reading, reading->depth)) != NULL;) {
        give(reading, *step);
        reading->waiting_count--;
        reading->standing = AFTER_RESULT;
        reading->reason = step->source;
        reading->ended_call = true;
    }
}

static void close_parenthesis(Reading *reading) {
    press(reading, key_for(')'));
    if (reading->operator_depth >= reading->depth) {
        reading->operator_depth = NO_OPERATOR;
    }
    reading->depth -= reading->depth > 0;
    end_operand(reading, AFTER_CLOSE);
}

// `=` closes parentheses too, but knows nothing of the functions that wait for them.
static void press_equals(Reading *reading) {
    while (reading->waiting_count > 0) {
        close_parenthesis(reading);
    }
    press(reading, key_for('='));
    reading->depth = 0;
    reading->operator_depth = NO_OPERATOR;
    stand(reading, SETTLED);
}

// A function's operand keeps its minus in parentheses: abs -3 is ( - 3 ) abs.
static bool read_sign(Reading *reading) {
    stand(reading, AFTER_OPERATOR);
    if (key_is(reading->token.key, '+')) {
        return true;
    }
    if (waiting_at(reading, reading->depth) != NULL) {
        if (!wait_for_operand(reading, key_for(')'))) {
            return false;
        }
        press(reading, key_for('('));
    }
    press(reading, key_for('-'));
    return true;
}

static void read_operator(Reading *reading) {
    if (reading->standing == AT_START && reading->mode == SCRIPT_CALCULATION &&
        !key_is(reading->token.key, '+')) {
        press(reading, key_named("ans"));
    }
    press_token(reading);
    stand(reading, AFTER_OPERATOR);
}

// Formulas from spreadsheets start with =, and a pasted one may end with it.
static void read_equals(Reading *reading) {
    if (reading->mode == SCRIPT_EXACT ||
        (reading->mode == SCRIPT_CALCULATION && reading->standing != AT_START)) {
        press_equals(reading);
    }
}

static void read_clear(Reading *reading) {
    press_token(reading);
    if (key_is_named(reading->token.key, "ac")) {
        reading->depth = 0;
        reading->operator_depth = NO_OPERATOR;
        reading->waiting_count = 0;
    }
    stand(reading, AFTER_CLEAR);
}

// A line that only sets modes gets no `=`, which would make `ans` 0.
static void read_end(Reading *reading) {
    if (reading->mode == SCRIPT_OPERAND) {
        while (reading->depth > 0) {
            close_parenthesis(reading);
        }
        press(reading, key_for(')'));
    } else if (reading->mode == SCRIPT_CALCULATION && reading->calculates &&
               !key_is(reading->last_key, '=')) {
        press_equals(reading);
    }
}

static bool is_operation(const Reading *reading) {
    const Standing standing = reading->standing;
    switch (reading->role) {
    case ROLE_OPERATOR:
    case ROLE_POWER: return true;
    case ROLE_OPEN:
    case ROLE_PREFIX: return !operand_is_due(reading) && standing != SETTLED;
    case ROLE_VALUE: return standing == IN_NUMBER || standing == AFTER_CLOSE;
    case ROLE_NUMBER: return standing == AFTER_CLOSE;
    default: return false;
    }
}

// Keeps track of what the present token leaves undone, for the guards.
static void note_unfinished(Reading *reading) {
    const Role role = reading->role;
    if (is_operation(reading) && reading->depth < reading->operator_depth) {
        reading->operator_depth = reading->depth;
    }

    if (role == ROLE_SIGN && key_is(reading->token.key, '-') && !reading->next.follows_blank &&
        waiting_at(reading, reading->depth) == NULL) {
        reading->has_minus = true;
    } else if (role != ROLE_NUMBER && role != ROLE_VALUE && role != ROLE_POSTFIX) {
        reading->has_minus = false;
    }
}

static bool read_token(Reading *reading) {
    const bool was_due = operand_is_due(reading);
    note_unfinished(reading);
    reading->ended_call = false;
    switch (reading->role) {
    case ROLE_NUMBER:
        press_number(reading);
        end_operand(reading, IN_NUMBER);
        break;
    case ROLE_EE:
        press_token(reading);
        stand(reading, IN_NUMBER);
        break;
    case ROLE_NEG:
        press_token(reading);
        stand(reading, was_due || reading->standing == IN_NUMBER ? IN_NUMBER : AFTER_RESULT);
        break;
    case ROLE_VALUE:
    case ROLE_POSTFIX:
        press_token(reading);
        end_operand(reading, AFTER_RESULT);
        break;
    case ROLE_POWER:
        press_power(reading);
        stand(reading, IN_NUMBER);
        break;
    case ROLE_OPEN:
        press_token(reading);
        reading->depth++;
        stand(reading, AFTER_OPEN);
        break;
    case ROLE_PREFIX:
        stand(reading, AFTER_OPERATOR);
        return wait_for_operand(reading, reading->token.key);
    case ROLE_STORE:
    case ROLE_SETTING:
        press_token(reading);
        if (!was_due) {
            stand(reading, SETTLED);
        }
        break;
    case ROLE_CLOSE: close_parenthesis(reading); break;
    case ROLE_SIGN: return read_sign(reading);
    case ROLE_OPERATOR: read_operator(reading); break;
    case ROLE_EQUALS: read_equals(reading); break;
    case ROLE_BACK: press_token(reading); break;
    case ROLE_CLEAR: read_clear(reading); break;
    case ROLE_CHECK:
        give(reading, (Step){NULL, reading->token.source, reading->token.expected});
        break;
    case ROLE_END: read_end(reading); break;
    }
    return true;
}

static bool advance(Reading *reading) {
    reading->previous = reading->token;
    reading->previous_role = reading->role;
    reading->token = reading->next;
    return token_take(reading->line, &reading->rest, &reading->next, reading->mistake);
}

bool script_read(Text line, ScriptMode mode, StepListener *listener, void *context,
                 Remark *mistake) {
    Waiting waiting[MOST_WAITING];
    Reading reading = {
        .line = line,
        .rest = line,
        .mode = mode,
        .mistake = mistake,
        .listener = listener,
        .context = context,
        .token.source = {line.start, line.start},
        .role = ROLE_END,
        .no_operand_before = line.start,
        .operator_depth = NO_OPERATOR,
        .waiting = waiting,
    };
    if (!token_take(line, &reading.rest, &reading.next, mistake)) {
        return false;
    }
    if (reading.next.kind == TOKEN_END) {
        return true;
    }

    if (mode != SCRIPT_EXACT) {
        press(&reading, key_named(mode == SCRIPT_OPERAND ? "(" : "ac"));
    }
    do {
        if (!advance(&reading) || !role_assign(&reading) ||
            (mode != SCRIPT_EXACT && !guards_allow(&reading)) || !read_token(&reading)) {
            return false;
        }
    } while (reading.role != ROLE_END);
    return true;
}
