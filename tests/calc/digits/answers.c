#include "tests/calc/digits/answers.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/calc/digits/numbers.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

static Calculator *calculator;

void start(const RomSet *roms, const char *names) {
    calculator = power_on(roms);
    assert_int_equal(type(calculator, names), 0);
}

Answer then_press(const char *names) {
    uint64_t before = calculator_cycles(calculator);
    assert_int_equal(type(calculator, names), 0);
    Answer answer = {
        .display = calculator_display(calculator),
        .value = float_to_double(calculator_value(calculator)),
        .cycles = (long)(calculator_cycles(calculator) - before),
    };
    answer.shown = calculator_has_error(calculator) ? NAN : strtod(answer.display.text, NULL);
    snprintf(answer.question, sizeof answer.question, "%s", names);
    return answer;
}

Answer then_enter(double x, const char *names) {
    assert_int_equal(calculator_enter(calculator, float_nearest(x)), PRESS_ACCEPTED);
    Answer answer = then_press(names);
    snprintf(answer.question, sizeof answer.question, "%.11G %s", x, names);
    return answer;
}

Answer function(double x, const char *key) {
    calculator_type_ahead(calculator, key_named("ac"));
    return then_enter(x, key);
}

Answer operation(double left, const char *key, double right) {
    function(left, key);
    Answer answer = then_enter(right, "=");
    snprintf(answer.question, sizeof answer.question, "%.11G %s %.11G", left, key, right);
    return answer;
}

double digits_off(Answer answer, double truth) {
    if (isnan(answer.shown)) {
        return INFINITY;
    }
    if (fabs(truth) < SMALLEST_FLOAT) {
        return answer.shown == 0 ? 0 : INFINITY;
    }
    double unit = pow(10, floor(log10(fabs(truth))) - 8);
    return fabs(round(answer.shown / unit) - round(truth / unit));
}

void assert_shows(Answer answer, double expected) {
    if (answer.shown != expected) {
        fail_msg("%s shows %s, not %.11G", answer.question, answer.display.text, expected);
    }
}

void assert_exact(Answer answer, double expected) {
    if (isnan(answer.shown) || answer.value != stored(expected)) {
        fail_msg("%s shows %s and holds %.12G, not %.12G", answer.question, answer.display.text,
                 answer.value, stored(expected));
    }
}

void assert_error(Answer answer, const char *expected) {
    if (strcmp(answer.display.text, expected) != 0) {
        fail_msg("%s shows %s, not %s", answer.question, answer.display.text, expected);
    }
}

void assert_prompt(Answer answer, long most_cycles) {
    if (answer.cycles > most_cycles) {
        fail_msg("%s takes %ld cycles", answer.question, answer.cycles);
    }
}
