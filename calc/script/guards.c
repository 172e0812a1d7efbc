#include "calc/script/guards.h"

#include "calc/script/names.h"
#include "calc/script/scan.h"

#define SHOWN(source) text_excerpt(source).text

#define REFUSE_AT(source, ...)                                                                     \
    remark_set(reading->mistake, reading->line, (source).start, __VA_ARGS__)
#define REFUSE(...) REFUSE_AT(reading->token.source, __VA_ARGS__)

static bool is_lone_point(const Token *token) {
    return token->kind == TOKEN_NUMBER && text_length(token->source) == 1 &&
           token->numeral.point == '.';
}

static bool opens_operand(const Reading *reading) {
    return reading->mode == SCRIPT_OPERAND && reading->standing == AT_START;
}

static bool touches_previous(const Reading *reading, char key) {
    return key_is(reading->previous.key, key) && !reading->token.follows_blank;
}

static bool refuse_percent_as_remainder(const Reading *reading) {
    return REFUSE("'%s' would discard the result of '%%'; write * between them, or mod for a "
                  "remainder",
                  SHOWN(reading->token.source));
}

static bool refuse_missing_operand(const Reading *reading) {
    return REFUSE("an operand is missing before '%s'", SHOWN(reading->token.source));
}

// 2 sin 30, pi 2, 10 % 3
static bool keeps_result(const Reading *reading) {
    if (reading->standing != AFTER_RESULT) {
        return true;
    }
    if (key_is(reading->previous.key, '%')) {
        return refuse_percent_as_remainder(reading);
    }
    return REFUSE("'%s' would discard the result of '%s'; put an operator between them",
                  SHOWN(reading->token.source), SHOWN(reading->reason));
}

// 2⁴! would be 2^(4!)
static bool keeps_superscript(const Reading *reading) {
    return reading->previous_role != ROLE_POWER ||
           REFUSE("'%s' would act on the exponent '%s' alone; use parentheses",
                  SHOWN(reading->token.source), SHOWN(reading->previous.source));
}

static bool has_operand(const Reading *reading) {
    return !operand_is_due(reading) ||
           REFUSE("'%s' has no operand%s", SHOWN(reading->token.source),
                  reading->standing == AT_START ? "; the last result is ans" : "");
}

// sto 12, fix 9
static bool has_its_digit(const Reading *reading) {
    const Token *token = &reading->token;
    if (token->key == NULL || token->key->digits == 0) {
        return true;
    }
    const bool runs_on = reading->next.kind == TOKEN_NUMBER && !reading->next.follows_blank;
    return (key_takes_digit(token->key, token->digit) && !runs_on) ||
           REFUSE("'%s' needs one digit from 0 to %d", token->key->name, token->key->digits - 1);
}

// Elsewhere these take a second operand: log(8,2), round(x,2), atan(y,x).
static bool comma_is_a_point(const Reading *reading) {
    const Step *function = reading->depth > 0 ? waiting_at(reading, reading->depth - 1) : NULL;
    if (reading->token.numeral.point != ',' || function == NULL ||
        !(key_is_named(function->key, "log") || key_is_named(function->key, "round") ||
          key_is_named(function->key, "atan"))) {
        return true;
    }
    return REFUSE("'%s' could be one number or two, and '%s' takes one; write a decimal point",
                  SHOWN(reading->token.source), SHOWN(function->source));
}

static bool guard_number(const Reading *reading) {
    const Token *token = &reading->token;
    const Token *previous = &reading->previous;
    if (reading->previous_role == ROLE_NUMBER && !token->follows_blank) {
        return REFUSE("a number has one decimal point at most, and none in its exponent");
    }
    const bool spells_one_number = is_lone_point(token) || is_lone_point(previous);
    if (reading->standing == IN_NUMBER &&
        (reading->previous_role == ROLE_POWER ||
         (reading->previous_role == ROLE_NUMBER && !spells_one_number))) {
        return REFUSE("'%s' and '%s' would join into one number; put an operator between them",
                      SHOWN(previous->source), SHOWN(token->source));
    }
    if (reading->previous_role == ROLE_EQUALS && reading->standing == SETTLED &&
        reading->next.kind == TOKEN_END) {
        return REFUSE("'%s' would discard the result of '='; to check a result, write [%s]",
                      SHOWN(token->source), SHOWN(token->source));
    }
    return keeps_result(reading) && comma_is_a_point(reading);
}

static bool guard_ee(const Reading *reading) {
    if (reading->next.kind != TOKEN_NUMBER && !key_is_named(reading->next.key, "neg")) {
        return REFUSE("'ee' needs digits after it; write a negative exponent as in 1e-5");
    }
    return keeps_result(reading) && keeps_superscript(reading);
}

static bool guard_neg(const Reading *reading) {
    if (operand_is_due(reading) && reading->next.kind != TOKEN_NUMBER) {
        return REFUSE("'neg' changes the sign of what precedes it; write - here");
    }
    if (reading->standing == IN_NUMBER && text_length(reading->previous.numeral.exponent) > 0) {
        return REFUSE("'neg' would change the sign of the exponent; write - before '%s'",
                      SHOWN(reading->previous.source));
    }
    return keeps_superscript(reading);
}

// 1.5 e-3
static bool guard_value(const Reading *reading) {
    const Text after = {reading->token.source.end, reading->line.end};
    if (key_is(reading->token.key, 'e') && reading->previous_role == ROLE_NUMBER &&
        (scan_sees_digit_after(after, '-') || scan_sees_digit_after(after, '+'))) {
        return REFUSE("this e could start an exponent or be the constant; join it to '%s', or put "
                      "* between them",
                      SHOWN(reading->previous.source));
    }
    return keeps_result(reading);
}

// 7 % (1+2)
static bool guard_open(const Reading *reading) {
    return !key_is(reading->previous.key, '%') ||
           REFUSE("'%%' is percent; write * after it to multiply, or mod for a remainder");
}

static bool guard_close(const Reading *reading) {
    if (reading->depth == 0) {
        return REFUSE("')' has no '(' to close");
    }
    return !operand_is_due(reading) || reading->standing == AFTER_CLEAR ||
           refuse_missing_operand(reading);
}

// 2x+3
static bool x_means_times(const Reading *reading) {
    return scan_peek(reading->previous.source) != 'x' || !key_is(reading->previous.key, '*') ||
           key_is(reading->token.key, '-') ||
           REFUSE_AT(reading->previous.source, "x means times, and there are no variables");
}

// log10+1
static bool guard_sign(const Reading *reading) {
    const Text function = reading->previous.source;
    if (reading->previous_role == ROLE_PREFIX && key_is(reading->token.key, '+') &&
        is_digit(function.end[-1])) {
        return REFUSE_AT(function, "'%s' is a function; put its operand in parentheses",
                         SHOWN(function));
    }
    return x_means_times(reading);
}

static bool guard_operator(const Reading *reading) {
    const Key *key = reading->token.key;
    if (!operand_is_due(reading)) {
        return !(key_is(key, '^') || key_is_named(key, "root")) || keeps_superscript(reading);
    }
    if (key_is(key, '/') && touches_previous(reading, '/')) {
        return REFUSE("there is no '//'; write floor(7/2), or # for a comment");
    }
    if (key_is(key, '/') && touches_previous(reading, '+') && key_is(reading->next.key, '-')) {
        return REFUSE_AT(reading->previous.source, "the +/- key is called neg");
    }
    const bool is_word = key->name[1] != '\0';
    if (is_word && (reading->standing != AFTER_OPERATOR || key_is(reading->next.key, '('))) {
        return REFUSE("'%s' stands between its operands, as in 5 %s 2", key->name, key->name);
    }
    if (reading->standing == AFTER_OPEN || opens_operand(reading)) {
        return refuse_missing_operand(reading);
    }
    return x_means_times(reading);
}

// -30 cos would be -(cos 30). An odd function gives the same either way, and -3² and -3! are usual.
static bool keeps_sign(const Reading *reading) {
    static const char *const sensitive[] = {"cos", "acos",  "cosh", "acosh", "ln",    "log", "log2",
                                            "exp", "exp10", "sqrt", "abs",   "floor", "ceil"};
    for (size_t i = 0; reading->has_minus && i < sizeof sensitive / sizeof *sensitive; i++) {
        if (key_is_named(reading->token.key, sensitive[i])) {
            return REFUSE("'%s' would act before the minus sign; use parentheses, as in %s(-2)",
                          SHOWN(reading->token.source), SHOWN(reading->token.source));
        }
    }
    return true;
}

static bool guard_postfix(const Reading *reading) {
    const Token *token = &reading->token;
    if (!has_operand(reading)) {
        return false;
    }
    if (key_is(token->key, '!') && touches_previous(reading, '!')) {
        return REFUSE("there is no double factorial; for the factorial twice, write (3!)!");
    }
    const bool is_named_function = token->kind == TOKEN_KEY && token->key->name[1] != '\0';
    if (is_named_function && key_is(reading->next.key, '(')) {
        return REFUSE(
            "'%s' could act on what precedes it or on the parenthesis; write %s( or %s * (",
            SHOWN(token->source), SHOWN(token->source), SHOWN(token->source));
    }
    return keeps_superscript(reading) && keeps_sign(reading);
}

static bool guard_equals(const Reading *reading) {
    const bool is_last = reading->next.kind == TOKEN_END;
    if (reading->standing == AT_START) {
        return !is_last || REFUSE("'=' has nothing to work on: each line is a new calculation");
    }
    if (reading->standing == AFTER_OPEN) {
        return refuse_missing_operand(reading);
    }
    return reading->mode != SCRIPT_OPERAND || (is_last && !operand_is_due(reading)) ||
           REFUSE("an operand cannot hold '='");
}

static bool guard_clear(const Reading *reading) {
    return reading->mode != SCRIPT_OPERAND ||
           REFUSE("an operand cannot hold '%s'", reading->token.key->name);
}

// 3*4 m+ would add 4. Where an operator, `)` or `=` follows, the writer is pressing keys on
// purpose.
static bool guard_store(const Reading *reading) {
    const Key *next = reading->next.key;
    const bool goes_on = next != NULL && (next->kind == KIND_OPERATOR || next->kind == KIND_CLEAR ||
                                          key_is(next, ')') || key_is(next, '='));
    if (reading->operator_depth != NO_OPERATOR && !goes_on) {
        return REFUSE("'%s' would take the last operand alone; put = before it to take the result",
                      SHOWN(reading->token.source));
    }
    return reading->standing != AT_START || has_operand(reading);
}

// sin(1) rad
static bool guard_setting(const Reading *reading) {
    const Key *key = reading->token.key;
    const bool sets_angles =
        key_is_named(key, "deg") || key_is_named(key, "rad") || key_is_named(key, "grad");
    return !(sets_angles && reading->ended_call) ||
           REFUSE("'%s' comes too late for '%s'; write it first", key->name,
                  SHOWN(reading->reason));
}

static bool guard_end(const Reading *reading) {
    if (reading->standing == AFTER_OPERATOR || reading->standing == AFTER_OPEN) {
        return REFUSE_AT(reading->reason, "the line ends on %s'%s'; an operand is missing",
                         reading->standing == AFTER_OPERATOR ? "the operator " : "",
                         SHOWN(reading->reason));
    }
    return !opens_operand(reading) || REFUSE("an operand is missing");
}

static bool guard_role(const Reading *reading) {
    switch (reading->role) {
    case ROLE_NUMBER: return guard_number(reading);
    case ROLE_EE: return guard_ee(reading);
    case ROLE_NEG: return guard_neg(reading);
    case ROLE_VALUE: return guard_value(reading);
    case ROLE_OPEN:
    case ROLE_PREFIX: return guard_open(reading);
    case ROLE_CLOSE: return guard_close(reading);
    case ROLE_SIGN: return guard_sign(reading);
    case ROLE_OPERATOR: return guard_operator(reading);
    case ROLE_POSTFIX: return guard_postfix(reading);
    case ROLE_POWER: return has_operand(reading);
    case ROLE_EQUALS: return guard_equals(reading);
    case ROLE_CLEAR: return guard_clear(reading);
    case ROLE_STORE: return guard_store(reading);
    case ROLE_SETTING: return guard_setting(reading);
    case ROLE_END: return guard_end(reading);
    default: return true;
    }
}

bool guards_allow(const Reading *reading) {
    return has_its_digit(reading) && guard_role(reading);
}
