#include "calc/script/reader.h"

#include "calc/script/guards.h"
#include "calc/script/names.h"
#include "calc/script/role.h"
#include "calc/script/scan.h"

static void give(ReaderState *reader, Step step) {
    if (reader->listener != NULL && !reader->listener(reader->context, &step)) {
        reader->listener = NULL;
    }
    if (step.key != NULL) {
        reader->last_key = step.key;
    }
}

// The key stands for the present token.
static void press(ReaderState *reader, const Key *key) {
    give(reader, (Step){.key = key, .source = reader->token.source});
}

static void press_token(ReaderState *reader) {
    press(reader, reader->token.key);
    if (reader->token.digit != NULL) {
        press(reader, reader->token.digit);
    }
}

static void press_digits(ReaderState *reader, Text digits, char point) {
    while (digits.start < digits.end) {
        const char *start = digits.start;
        const int32_t character = scan_take(&digits);
        if (is_digit(character) || character == point) {
            const Key *key = key_for((char)(character == point ? '.' : character));
            give(reader, (Step){.key = key, .source = {start, digits.start}});
        }
    }
}

static void press_number(ReaderState *reader) {
    const Numeral *numeral = &reader->token.numeral;
    press_digits(reader, numeral->mantissa, numeral->point);
    if (text_length(numeral->exponent) > 0) {
        press(reader, key_named("ee"));
        press_digits(reader, numeral->exponent, 0);
    }
    if (numeral->exponent_is_negative) {
        press(reader, key_named("neg"));
    }
}

static void press_power(ReaderState *reader) {
    press(reader, key_for('^'));
    for (Text raised = reader->token.source; raised.start < raised.end;) {
        press(reader, key_for(superscript_lowered(scan_take(&raised))));
    }
}

static void stand(ReaderState *reader, Standing standing) {
    reader->standing = standing;
    reader->calculates |= standing != AFTER_CLEAR;
    reader->reason = reader->token.source;
}

static bool wait_for_operand(ReaderState *reader, const Key *key) {
    if (reader->waiting_count == MOST_WAITING) {
        diagnostic_set(reader->mistake, reader->line, reader->token.source.start,
                       "more than %d functions and signs wait for their operands", MOST_WAITING);
        reader->mistake->is_too_deep = true;
        return false;
    }
    reader->waiting[reader->waiting_count++] =
        (Waiting){{.key = key, .source = reader->token.source}, reader->depth};
    return true;
}

// An operand is complete, so the functions that waited for it can act.
static void end_operand(ReaderState *reader, Standing standing) {
    stand(reader, standing);
    for (const Step *step; (step = waiting_at(reader, reader->depth)) != NULL;) {
        give(reader, *step);
        reader->waiting_count--;
        reader->standing = AFTER_RESULT;
        reader->reason = step->source;
        reader->ended_call = true;
    }
}

static void close_parenthesis(ReaderState *reader) {
    press(reader, key_for(')'));
    if (reader->operator_depth >= reader->depth) {
        reader->operator_depth = NO_OPERATOR;
    }
    reader->depth -= reader->depth > 0;
    end_operand(reader, AFTER_CLOSE);
}

// `=` closes parentheses too, but knows nothing of the functions that wait for them.
static void press_equals(ReaderState *reader) {
    while (reader->waiting_count > 0) {
        close_parenthesis(reader);
    }
    press(reader, key_for('='));
    reader->depth = 0;
    reader->operator_depth = NO_OPERATOR;
    stand(reader, SETTLED);
}

// A function's operand keeps its minus in parentheses: abs -3 is ( - 3 ) abs.
static bool read_sign(ReaderState *reader) {
    stand(reader, AFTER_OPERATOR);
    if (key_is(reader->token.key, '+')) {
        return true;
    }
    if (waiting_at(reader, reader->depth) != NULL) {
        if (!wait_for_operand(reader, key_for(')'))) {
            return false;
        }
        press(reader, key_for('('));
    }
    press(reader, key_for('-'));
    return true;
}

static void read_operator(ReaderState *reader) {
    if (reader->standing == AT_START && reader->mode == SCRIPT_CALCULATION &&
        !key_is(reader->token.key, '+')) {
        press(reader, key_named("ans"));
    }
    press_token(reader);
    stand(reader, AFTER_OPERATOR);
}

// Formulas from spreadsheets start with =, and a pasted one may end with it.
static void read_equals(ReaderState *reader) {
    if (reader->mode == SCRIPT_EXACT ||
        (reader->mode == SCRIPT_CALCULATION && reader->standing != AT_START)) {
        press_equals(reader);
    }
}

static void read_clear(ReaderState *reader) {
    press_token(reader);
    if (key_is_named(reader->token.key, "ac")) {
        reader->depth = 0;
        reader->operator_depth = NO_OPERATOR;
        reader->waiting_count = 0;
    }
    stand(reader, AFTER_CLEAR);
}

// A line that only sets modes gets no `=`, which would make `ans` 0.
static void read_end(ReaderState *reader) {
    if (reader->mode == SCRIPT_OPERAND) {
        while (reader->depth > 0) {
            close_parenthesis(reader);
        }
        press(reader, key_for(')'));
    } else if (reader->mode == SCRIPT_CALCULATION && reader->calculates &&
               !key_is(reader->last_key, '=')) {
        press_equals(reader);
    }
}

static bool is_operation(const ReaderState *reader) {
    const Standing standing = reader->standing;
    switch (reader->role) {
    case ROLE_OPERATOR:
    case ROLE_POWER: return true;
    case ROLE_OPEN:
    case ROLE_PREFIX: return !operand_is_due(reader) && standing != SETTLED;
    case ROLE_VALUE: return standing == IN_NUMBER || standing == AFTER_CLOSE;
    case ROLE_NUMBER: return standing == AFTER_CLOSE;
    default: return false;
    }
}

// Keeps track of what the present token leaves undone, for the guards.
static void note_unfinished(ReaderState *reader) {
    const Role role = reader->role;
    if (is_operation(reader) && reader->depth < reader->operator_depth) {
        reader->operator_depth = reader->depth;
    }

    if (role == ROLE_SIGN && key_is(reader->token.key, '-') && !reader->next.follows_blank &&
        waiting_at(reader, reader->depth) == NULL) {
        reader->has_minus = true;
    } else if (role != ROLE_NUMBER && role != ROLE_VALUE && role != ROLE_POSTFIX) {
        reader->has_minus = false;
    }
}

static bool read_token(ReaderState *reader) {
    const bool was_due = operand_is_due(reader);
    note_unfinished(reader);
    reader->ended_call = false;
    switch (reader->role) {
    case ROLE_NUMBER:
        press_number(reader);
        end_operand(reader, IN_NUMBER);
        break;
    case ROLE_EE:
        press_token(reader);
        stand(reader, IN_NUMBER);
        break;
    case ROLE_NEG:
        press_token(reader);
        stand(reader, was_due || reader->standing == IN_NUMBER ? IN_NUMBER : AFTER_RESULT);
        break;
    case ROLE_VALUE:
    case ROLE_POSTFIX:
        press_token(reader);
        end_operand(reader, AFTER_RESULT);
        break;
    case ROLE_POWER:
        press_power(reader);
        stand(reader, IN_NUMBER);
        break;
    case ROLE_OPEN:
        press_token(reader);
        reader->depth++;
        stand(reader, AFTER_OPEN);
        break;
    case ROLE_PREFIX:
        stand(reader, AFTER_OPERATOR);
        return wait_for_operand(reader, reader->token.key);
    case ROLE_STORE:
    case ROLE_SETTING:
        press_token(reader);
        if (!was_due) {
            stand(reader, SETTLED);
        }
        break;
    case ROLE_CLOSE: close_parenthesis(reader); break;
    case ROLE_SIGN: return read_sign(reader);
    case ROLE_OPERATOR: read_operator(reader); break;
    case ROLE_EQUALS: read_equals(reader); break;
    case ROLE_BACK: press_token(reader); break;
    case ROLE_CLEAR: read_clear(reader); break;
    case ROLE_CHECK:
        give(reader, (Step){NULL, reader->token.source, reader->token.expected});
        break;
    case ROLE_END: read_end(reader); break;
    }
    return true;
}

static bool advance(ReaderState *reader) {
    reader->previous = reader->token;
    reader->previous_role = reader->role;
    reader->token = reader->next;
    return token_take(reader->line, &reader->rest, &reader->next, reader->mistake);
}

bool script_read(Text line, ScriptMode mode, StepListener *listener, void *context,
                 Diagnostic *mistake) {
    Waiting waiting[MOST_WAITING];
    ReaderState reader = {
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
    if (!token_take(line, &reader.rest, &reader.next, mistake)) {
        return false;
    }
    if (reader.next.kind == TOKEN_END) {
        return true;
    }

    if (mode != SCRIPT_EXACT) {
        press(&reader, key_named(mode == SCRIPT_OPERAND ? "(" : "ac"));
    }
    do {
        if (!advance(&reader) || !role_assign(&reader) ||
            (mode != SCRIPT_EXACT && !guards_allow(&reader)) || !read_token(&reader)) {
            return false;
        }
    } while (reader.role != ROLE_END);
    return true;
}
