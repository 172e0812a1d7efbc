// Random expressions, against an evaluator that works on the tree rather than on keys.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "tests/calc/typist.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

typedef enum { SUM, PRODUCT, CHOICE, NEGATION, POWER, ATOM } Level;

// An expression's keys, with as few parentheses as its tree allows, and where its value must lie.
typedef struct {
    char names[1000];
    Level level; // of its outermost operator
    double value;
    double error; // a bound for the calculator's; NaN if the expression is of no use
} Expression;

// The doubles here are less accurate than the calculator.
static const double step_error = 1e-14;

static double add(double left, double right) {
    return left + right;
}

static double subtract(double left, double right) {
    return left - right;
}

static double multiply(double left, double right) {
    return left * right;
}

static double divide(double left, double right) {
    return left / right;
}

static double modulo(double left, double right) {
    bool is_exact = left == floor(left) && right == floor(right) && fabs(left) < 1e9;
    return is_exact ? left - right * floor(left / right) : NAN;
}

static double choose(double all, double some) {
    if (all != floor(all) || some != floor(some) || some < 0 || some > all || all > 30) {
        return NAN;
    }
    return round(tgamma(all + 1) / tgamma(some + 1) / tgamma(all - some + 1));
}

static double square(double x) {
    return x * x;
}

static const struct {
    const char *name;
    Level level;
    double (*apply)(double, double);
} operators[] = {
    {"+", SUM, add},        {"-", SUM, subtract},     {"*", PRODUCT, multiply},
    {"/", PRODUCT, divide}, {"mod", PRODUCT, modulo}, {"ncr", CHOICE, choose},
    {"^", POWER, pow},
};

static const struct {
    const char *name;
    double (*apply)(double);
} functions[] = {
    {"abs", fabs}, {"sq", square}, {"sqrt", sqrt}, {"cbrt", cbrt},   {"ln", log},
    {"exp", exp},  {"sin", sin},   {"atan", atan}, {"asinh", asinh}, {"tanh", tanh},
};

#define PICK(random, table) ((size_t)random_between(random, 0, sizeof(table) / sizeof *(table)-1))

static void append(Expression *to, const char *names) {
    size_t length = strlen(to->names);
    snprintf(to->names + length, sizeof to->names - length, " %s", names);
}

static void append_operand(Expression *to, const Expression *operand, Level least) {
    append(to, operand->level < least ? "(" : "");
    append(to, operand->names);
    append(to, operand->level < least ? ")" : "");
}

// Widens the bound to a value that the operands' errors could lead to. A NaN stays.
static void allow(Expression *expression, double other) {
    double distance = fabs(other - expression->value);
    expression->error =
        isnan(distance) || distance > expression->error ? distance : expression->error;
}

// Small whole numbers from exact operands are exact, which is what tests mod and ncr.
static void allow_rounding(Expression *expression, double size, bool can_be_exact) {
    double value = fabs(expression->value);
    if (!(value < 1e30) || (value != 0 && value < 1e-30)) {
        expression->error = NAN;
    } else if (!can_be_exact || expression->error != 0 || value != floor(value) || value > 1e9) {
        expression->error += step_error * fmax(size, value);
    }
}

static Expression number(Random *random) {
    Expression made = {.level = ATOM};
    bool is_whole = random_between(random, 0, 3);
    made.value = is_whole ? (double)random_between(random, 1, 9)
                          : (double)random_between(random, 1, 9999) / 100;
    snprintf(made.names, sizeof made.names, "%g", made.value);
    allow_rounding(&made, 0, true);
    return made;
}

static Expression negation(const Expression *operand) {
    Expression made = {"-", NEGATION, -operand->value, operand->error};
    append_operand(&made, operand, NEGATION);
    return made;
}

static Expression function(Random *random, const Expression *operand) {
    size_t which = PICK(random, functions);
    Expression made = {.level = ATOM, .value = functions[which].apply(operand->value)};
    append_operand(&made, operand, ATOM);
    append(&made, functions[which].name);
    allow(&made, functions[which].apply(operand->value - operand->error));
    allow(&made, functions[which].apply(operand->value + operand->error));
    allow(&made, operand->error < 0.01 ? made.value : NAN); // ends tell little of a wide range
    allow_rounding(&made, 0, false);
    return made;
}

static Expression operation(Random *random, const Expression *left, const Expression *right) {
    size_t which = PICK(random, operators);
    Level level = operators[which].level;
    Expression made = {.level = level, .value = operators[which].apply(left->value, right->value)};
    append_operand(&made, left, level == POWER ? ATOM : level);
    if (level != SUM && random_between(random, 0, 7) == 0) {
        append(&made, "^"); // a slip, which the right operator replaces
    }
    append(&made, operators[which].name);
    append_operand(&made, right, level == POWER ? NEGATION : level + 1);
    for (int corner = 0; corner < 4; corner++) {
        allow(&made, operators[which].apply(left->value + (corner & 1 ? 1 : -1) * left->error,
                                            right->value + (corner & 2 ? 1 : -1) * right->error));
    }
    allow(&made, right->error < fabs(right->value) ? made.value : NAN);
    allow(&made, left->error < fabs(left->value) ? made.value : NAN);
    allow(&made, made.value != 0 || level != POWER ? made.value : NAN);
    bool lacks_parity = level == POWER && left->value < 0 && right->error != 0;
    allow(&made, lacks_parity ? NAN : made.value);
    allow_rounding(&made, level == SUM ? fabs(left->value) : 0, true);
    return made;
}

// Grows a tree from its leaves, keeping only the steps that stay well defined.
static Expression random_expression(Random *random) {
    enum { POOL = 4 };
    Expression pool[POOL];
    for (int index = 0; index < POOL; index++) {
        pool[index] = number(random);
    }
    for (int count = POOL, steps = 0; count > 1 && steps < 30; steps++) {
        Expression *left = &pool[random_between(random, 0, count - 2)];
        Expression *right = &pool[count - 1];
        int64_t kind = random_between(random, 0, 7);
        Expression made = kind == 0   ? negation(left)
                          : kind == 1 ? function(random, left)
                                      : operation(random, left, right);
        if (made.error <= 1e-5 * fabs(made.value)) {
            *left = made;
            if (kind > 1 && random_between(random, 0, 1)) {
                *right = number(random);
            } else if (kind > 1) {
                count--;
            }
        }
    }
    return pool[0];
}

TEST(random_expressions_agree_with_their_trees) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "rad");
    Random random = random_stream(1);
    for (long trial = random_trials(5000); trial > 0; trial--) {
        Expression expression = random_expression(&random);
        int refused = type(calculator, "ac") + type(calculator, expression.names);
        assert_int_equal(refused + type(calculator, "="), 0);
        double got = strtod(number_text(calculator, calculator_value(calculator).real).text, NULL);
        if (calculator_has_error(calculator) || fabs(got - expression.value) > expression.error) {
            fail_msg("%s = gives %s, not %.12g", expression.names,
                     calculator_display(calculator).text, expression.value);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_expressions_agree_with_their_trees)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
