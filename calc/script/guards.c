#include "calc/script/guards.h"

#include "calc/script/names.h"
#include "calc/script/scan.h"

#define SHOWN(source) text_excerpt(source).text

#define REFUSE_AT(source, ...)                                                                     \
    diagnostic_set(reader->mistake, reader->line, (source).start, __VA_ARGS__)
#define REFUSE(...) REFUSE_AT(reader->token.source, __VA_ARGS__)

static bool is_lone_point(const Token *token) {
    return token->kind == TOKEN_NUMBER && text_length(token->source) == 1 &&
           token->numeral.point == '.';
}

static bool opens_operand(const ReaderState *reader) {
    return reader->mode == SCRIPT_OPERAND && reader->standing == AT_START;
}

static bool touches_previous(const ReaderState *reader, char key) {
    return key_is(reader->previous.key, key) && !reader->token.follows_blank;
}

static bool refuse_percent_as_remainder(const ReaderState *reader) {
    return REFUSE("'%s' would discard the result of '%%'; write * between them, or mod for a "
                  "remainder",
                  SHOWN(reader->token.source));
}

static bool refuse_missing_operand(const ReaderState *reader) {
    return REFUSE("an operand is missing before '%s'", SHOWN(reader->token.source));
}

// 2 sin 30, pi 2, 10 % 3
static bool keeps_result(const ReaderState *reader) {
    if (reader->standing != AFTER_RESULT) {
        return true;
    }
    if (key_is(reader->previous.key, '%')) {
        return refuse_percent_as_remainder(reader);
    }
    return REFUSE("'%s' would discard the result of '%s'; put an operator between them",
                  SHOWN(reader->token.source), SHOWN(reader->reason));
}

// 2⁴! would be 2^(4!)
static bool keeps_superscript(const ReaderState *reader) {
    return reader->previous_role != ROLE_POWER ||
           REFUSE("'%s' would act on the exponent '%s' alone; use parentheses",
                  SHOWN(reader->token.source), SHOWN(reader->previous.source));
}

static bool has_operand(const ReaderState *reader) {
    return !operand_is_due(reader) ||
           REFUSE("'%s' has no operand%s", SHOWN(reader->token.source),
                  reader->standing == AT_START ? "; the last result is ans" : "");
}

// sto 12, fix 9
static bool has_its_digit(const ReaderState *reader) {
    const Token *token = &reader->token;
    if (token->key == NULL || token->key->digits == 0) {
        return true;
    }
    const bool runs_on = reader->next.kind == TOKEN_NUMBER && !reader->next.follows_blank;
    return (key_takes_digit(token->key, token->digit) && !runs_on) ||
           REFUSE("'%s' needs one digit from 0 to %d", token->key->name, token->key->digits - 1);
}

// Elsewhere these take a second operand: log(8,2), round(x,2), atan(y,x).
static bool comma_is_a_point(const ReaderState *reader) {
    const Step *function = reader->depth > 0 ? waiting_at(reader, reader->depth - 1) : NULL;
    if (reader->token.numeral.point != ',' || function == NULL ||
        !(key_is_named(function->key, "log") || key_is_named(function->key, "round") ||
          key_is_named(function->key, "atan"))) {
        return true;
    }
    return REFUSE("'%s' could be one number or two, and '%s' takes one; write a decimal point",
                  SHOWN(reader->token.source), SHOWN(function->source));
}

static bool guard_number(const ReaderState *reader) {
    const Token *token = &reader->token;
    const Token *previous = &reader->previous;
    if (reader->previous_role == ROLE_NUMBER && !token->follows_blank) {
        return REFUSE("a number has one decimal point at most, and none in its exponent");
    }
    const bool spells_one_number = is_lone_point(token) || is_lone_point(previous);
    if (reader->standing == IN_NUMBER &&
        (reader->previous_role == ROLE_POWER ||
         (reader->previous_role == ROLE_NUMBER && !spells_one_number))) {
        return REFUSE("'%s' and '%s' would join into one number; put an operator between them",
                      SHOWN(previous->source), SHOWN(token->source));
    }
    if (reader->previous_role == ROLE_EQUALS && reader->standing == SETTLED &&
        reader->next.kind == TOKEN_END) {
        return REFUSE("'%s' would discard the result of '='; to check a result, write [%s]",
                      SHOWN(token->source), SHOWN(token->source));
    }
    return keeps_result(reader) && comma_is_a_point(reader);
}

static bool guard_ee(const ReaderState *reader) {
    if (reader->next.kind != TOKEN_NUMBER && !key_is_named(reader->next.key, "neg")) {
        return REFUSE("'ee' needs digits after it; write a negative exponent as in 1e-5");
    }
    return keeps_result(reader) && keeps_superscript(reader);
}

static bool guard_neg(const ReaderState *reader) {
    if (operand_is_due(reader) && reader->next.kind != TOKEN_NUMBER) {
        return REFUSE("'neg' changes the sign of what precedes it; write - here");
    }
    if (reader->standing == IN_NUMBER && text_length(reader->previous.numeral.exponent) > 0) {
        return REFUSE("'neg' would change the sign of the exponent; write - before '%s'",
                      SHOWN(reader->previous.source));
    }
    return keeps_superscript(reader);
}

// 1.5 e-3
static bool guard_value(const ReaderState *reader) {
    const Text after = {reader->token.source.end, reader->line.end};
    if (key_is(reader->token.key, 'e') && reader->previous_role == ROLE_NUMBER &&
        (scan_sees_digit_after(after, '-') || scan_sees_digit_after(after, '+'))) {
        return REFUSE("this e could start an exponent or be the constant; join it to '%s', or put "
                      "* between them",
                      SHOWN(reader->previous.source));
    }
    return keeps_result(reader);
}

// 7 % (1+2)
static bool guard_open(const ReaderState *reader) {
    return !key_is(reader->previous.key, '%') ||
           REFUSE("'%%' is percent; write * after it to multiply, or mod for a remainder");
}

static bool guard_close(const ReaderState *reader) {
    if (reader->depth == 0) {
        return REFUSE("')' has no '(' to close");
    }
    return !operand_is_due(reader) || reader->standing == AFTER_CLEAR ||
           refuse_missing_operand(reader);
}

// 2x+3
static bool x_means_times(const ReaderState *reader) {
    return scan_peek(reader->previous.source) != 'x' || !key_is(reader->previous.key, '*') ||
           key_is(reader->token.key, '-') ||
           REFUSE_AT(reader->previous.source, "x means times, and there are no variables");
}

// log10+1
static bool guard_sign(const ReaderState *reader) {
    const Text function = reader->previous.source;
    if (reader->previous_role == ROLE_PREFIX && key_is(reader->token.key, '+') &&
        is_digit(function.end[-1])) {
        return REFUSE_AT(function, "'%s' is a function; put its operand in parentheses",
                         SHOWN(function));
    }
    return x_means_times(reader);
}

static bool guard_operator(const ReaderState *reader) {
    const Key *key = reader->token.key;
    if (!operand_is_due(reader)) {
        return !(key_is(key, '^') || key_is_named(key, "root")) || keeps_superscript(reader);
    }
    if (key_is(key, '/') && touches_previous(reader, '/')) {
        return REFUSE("there is no '//'; write floor(7/2), or # for a comment");
    }
    if (key_is(key, '/') && touches_previous(reader, '+') && key_is(reader->next.key, '-')) {
        return REFUSE_AT(reader->previous.source, "the +/- key is called neg");
    }
    const bool is_word = key->name[1] != '\0';
    if (is_word && (reader->standing != AFTER_OPERATOR || key_is(reader->next.key, '('))) {
        return REFUSE("'%s' stands between its operands, as in 5 %s 2", key->name, key->name);
    }
    if (reader->standing == AFTER_OPEN || opens_operand(reader)) {
        return refuse_missing_operand(reader);
    }
    return x_means_times(reader);
}

// -30 cos would be -(cos 30). An odd function gives the same either way, and -3² and -3! are usual.
static bool keeps_sign(const ReaderState *reader) {
    static const char *const sensitive[] = {"cos", "acos",  "cosh", "acosh", "ln",    "log", "log2",
                                            "exp", "exp10", "sqrt", "abs",   "floor", "ceil"};
    for (size_t i = 0; reader->has_minus && i < sizeof sensitive / sizeof *sensitive; i++) {
        if (key_is_named(reader->token.key, sensitive[i])) {
            return REFUSE("'%s' would act before the minus sign; use parentheses, as in %s(-2)",
                          SHOWN(reader->token.source), SHOWN(reader->token.source));
        }
    }
    return true;
}

static bool guard_postfix(const ReaderState *reader) {
    const Token *token = &reader->token;
    if (!has_operand(reader)) {
        return false;
    }
    if (key_is(token->key, '!') && touches_previous(reader, '!')) {
        return REFUSE("there is no double factorial; for the factorial twice, write (3!)!");
    }
    const bool is_named_function = token->kind == TOKEN_KEY && token->key->name[1] != '\0';
    if (is_named_function && key_is(reader->next.key, '(')) {
        return REFUSE(
            "'%s' could act on what precedes it or on the parenthesis; write %s( or %s * (",
            SHOWN(token->source), SHOWN(token->source), SHOWN(token->source));
    }
    return keeps_superscript(reader) && keeps_sign(reader);
}

static bool guard_equals(const ReaderState *reader) {
    const bool is_last = reader->next.kind == TOKEN_END;
    if (reader->standing == AT_START) {
        return !is_last || REFUSE("'=' has nothing to work on: each line is a new calculation");
    }
    if (reader->standing == AFTER_OPEN) {
        return refuse_missing_operand(reader);
    }
    return reader->mode != SCRIPT_OPERAND || (is_last && !operand_is_due(reader)) ||
           REFUSE("an operand cannot hold '='");
}

static bool guard_clear(const ReaderState *reader) {
    return reader->mode != SCRIPT_OPERAND ||
           REFUSE("an operand cannot hold '%s'", reader->token.key->name);
}

// 3*4 m+ would add 4. Where an operator, `)` or `=` follows, the writer is pressing keys on
// purpose.
static bool guard_store(const ReaderState *reader) {
    const Key *next = reader->next.key;
    const bool goes_on = next != NULL && (next->kind == KIND_OPERATOR || next->kind == KIND_CLEAR ||
                                          key_is(next, ')') || key_is(next, '='));
    if (reader->operator_depth != NO_OPERATOR && !goes_on) {
        return REFUSE("'%s' would take the last operand alone; put = before it to take the result",
                      SHOWN(reader->token.source));
    }
    return reader->standing != AT_START || has_operand(reader);
}

// sin(1) rad
static bool guard_setting(const ReaderState *reader) {
    const Key *key = reader->token.key;
    const bool sets_angles =
        key_is_named(key, "deg") || key_is_named(key, "rad") || key_is_named(key, "grad");
    return !(sets_angles && reader->ended_call) ||
           REFUSE("'%s' comes too late for '%s'; write it first", key->name, SHOWN(reader->reason));
}

static bool guard_end(const ReaderState *reader) {
    if (reader->standing == AFTER_OPERATOR || reader->standing == AFTER_OPEN) {
        return REFUSE_AT(reader->reason, "the line ends on %s'%s'; an operand is missing",
                         reader->standing == AFTER_OPERATOR ? "the operator " : "",
                         SHOWN(reader->reason));
    }
    return !opens_operand(reader) || REFUSE("an operand is missing");
}

static bool guard_role(const ReaderState *reader) {
    switch (reader->role) {
    case ROLE_NUMBER: return guard_number(reader);
    case ROLE_EE: return guard_ee(reader);
    case ROLE_NEG: return guard_neg(reader);
    case ROLE_VALUE: return guard_value(reader);
    case ROLE_OPEN:
    case ROLE_PREFIX: return guard_open(reader);
    case ROLE_CLOSE: return guard_close(reader);
    case ROLE_SIGN: return guard_sign(reader);
    case ROLE_OPERATOR: return guard_operator(reader);
    case ROLE_POSTFIX: return guard_postfix(reader);
    case ROLE_POWER: return has_operand(reader);
    case ROLE_EQUALS: return guard_equals(reader);
    case ROLE_CLEAR: return guard_clear(reader);
    case ROLE_STORE: return guard_store(reader);
    case ROLE_SETTING: return guard_setting(reader);
    case ROLE_END: return guard_end(reader);
    default: return true;
    }
}

bool guards_allow(const ReaderState *reader) {
    return has_its_digit(reader) && guard_role(reader);
}
