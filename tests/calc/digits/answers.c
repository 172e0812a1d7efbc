#include "tests/calc/digits/answers.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/data_list.h"
#include "tests/calc/typist.h"

static Calculator *calculator;

void start(const RomSet *roms) {
    calculator = power_on(roms);
}

static void press(const char *name) {
    const Key *key = key_named(name);
    assert_non_null(key);
    assert_int_not_equal(calculator_type_ahead(calculator, key), PRESS_FAILED);
}

// A sign is pressed after the digits that it belongs to.
static void press_number(const char *text) {
    bool is_negative = false;
    for (;; text++) {
        if ((*text == 'e' || *text == '\0') && is_negative) {
            press("neg");
            is_negative = false;
        }
        if (*text == '\0') {
            return;
        }
        if (*text == '-') {
            is_negative = true;
        } else if (*text != '+') {
            press(*text == 'e' ? "ee" : (const char[]){*text, '\0'});
        }
    }
}

static void press_last(Answer *answer, const char *name) {
    assert_true(calculator_draw(calculator));
    const uint64_t before = calculator_cycles(calculator);
    assert_int_not_equal(calculator_press(calculator, key_named(name)), PRESS_FAILED);
    answer->cycles = (long)(calculator_cycles(calculator) - before);
    answer->display = calculator_display(calculator);
    answer->is_error = calculator_has_error(calculator);
    answer->value = calculator_value(calculator).real;
    const WarningText warning = calculator_warning(calculator);
    answer->is_tie = warning.text[0] != '\0' && strstr(warning.text, "no digit") == NULL;
}

Answer ask(const char *format, ...) {
    Answer answer;
    char words[sizeof answer.question];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    memcpy(answer.question, words, sizeof words);

    press("ac");
    char *word = words;
    for (char *end = NULL; (end = strchr(word, ' ')) != NULL; word = end + 1) {
        *end = '\0';
        if (isdigit(word[word[0] == '-']) && !key_named(word)) {
            press_number(word);
        } else if (*word != '\0') {
            press(word);
        }
    }
    press_last(&answer, word);
    return answer;
}

static void describe_operand(char *text, size_t size, Number number) {
    const uint8_t *bound = number.bound;
    REAL(midpoint);
    real_of_number(midpoint, number);
    mpfr_snprintf(text + strlen(text), size - strlen(text), " %.21Rg with the bound %.3G", midpoint,
                  float_to_double((Float){{bound[0], bound[1], bound[2], bound[3]}}));
}

Answer operate_on(const char *key, Number x, Number y, int count) {
    const bool is_call = key[strlen(key) - 1] == '(';
    Answer answer = {.question = ""};
    snprintf(answer.question, sizeof answer.question, "%s", key);
    describe_operand(answer.question, sizeof answer.question, x);
    press("ac");
    press(is_call ? key : "(");
    calculator_enter(calculator, (Complex){.real = x});
    press(is_call ? ";" : key);
    if (count == 2) {
        describe_operand(answer.question, sizeof answer.question, y);
        calculator_enter(calculator, (Complex){.real = y});
    }
    press_last(&answer, ")");
    return answer;
}

void forget_list(void) {
    data_list_write(calculator, &(DataList){0});
}

const Calculator *answering(void) {
    return calculator;
}

void real_of_text(mpfr_t real, const char *text) {
    assert_int_equal(mpfr_set_str(real, text, 10, MPFR_RNDN), 0);
}

void real_of_number(mpfr_t real, Number number) {
    REAL(scale);
    mpfr_set_si(scale, (int16_t)(number.exponent[1] << 8 | number.exponent[0]), MPFR_RNDN);
    mpfr_exp10(scale, scale, MPFR_RNDN);
    mpfr_set_d(real, float_to_double(number.high), MPFR_RNDN);
    mpfr_add_d(real, real, float_to_double(number.low), MPFR_RNDN);
    mpfr_mul(real, real, scale, MPFR_RNDN);
}

static double distance(mpfr_t value, const mpfr_t truth, const mpfr_t unit) {
    if (mpfr_equal_p(value, truth)) {
        return 0;
    }
    mpfr_sub(value, value, truth, MPFR_RNDN);
    mpfr_div(value, value, unit, MPFR_RNDN);
    return fabs(mpfr_get_d(value, MPFR_RNDN));
}

double relative_error(const Answer *answer, const mpfr_t truth) {
    REAL(value);
    real_of_number(value, answer->value);
    return answer->is_error ? INFINITY : distance(value, truth, truth);
}

double units_off(const Answer *answer, const mpfr_t truth) {
    if (answer->is_error) {
        return INFINITY;
    }
    REAL(shown);
    REAL(unit);
    real_of_text(shown, answer->display.text);
    mpfr_abs(unit, truth, MPFR_RNDN);
    mpfr_log10(unit, unit, MPFR_RNDN);
    mpfr_floor(unit, unit);
    mpfr_sub_ui(unit, unit, 14, MPFR_RNDN);
    mpfr_exp10(unit, unit, MPFR_RNDN);
    return distance(shown, truth, unit);
}

void assert_within(const Answer *answer, const mpfr_t truth, double relative) {
    const double error = relative_error(answer, truth);
    if (!(error <= relative) || (!answer->is_error && !number_is_sound(answer->value))) {
        char digits[48];
        mpfr_snprintf(digits, sizeof digits, "%.22Rg", truth);
        fail_msg("%s shows %s, and is off %s by %.2G", answer->question, answer->display.text,
                 digits, error);
    }
}

void assert_exact(const Answer *answer, const mpfr_t truth) {
    assert_within(answer, truth, 1e-60); // the reference's own powers of ten are rounded
    if (!number_is_exact(answer->value)) {
        fail_msg("%s counts as rounded", answer->question);
    }
}

void assert_shows(Answer answer, const char *expected) {
    if (strcmp(answer.display.text, expected) != 0) {
        fail_msg("%s shows %s, not %s", answer.question, answer.display.text, expected);
    }
}

void assert_prompt(const Answer *answer, long most_cycles) {
    if (answer->cycles > most_cycles * (calculator->has_other_roms ? 2 : 1)) {
        fail_msg("%s takes %ld cycles", answer->question, answer->cycles);
    }
}
