// The display's formats, against printf and whole-number rounding.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/calc/typist.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

// digits * 10^(exponent - 8)
typedef struct {
    const char *sign;
    long digits; // nine of them
    int exponent;
} Decimal;

// Rich in the digits that make rounding carry or tie.
static Decimal random_decimal(Random *random) {
    Decimal number = {.sign = random_between(random, 0, 1) ? "-" : ""};
    number.digits = random_between(random, 0, 1) ? 9 : random_between(random, 1, 9);
    const char *choices =
        (const char *[]){"0123456789", "9999999995", "0000000045"}[random_between(random, 0, 2)];
    for (int place = 1; place < 9; place++) {
        number.digits = number.digits * 10 + choices[random_between(random, 0, 9)] - '0';
    }
    int spread = random_between(random, 0, 3) ? 11 : 300;
    number.exponent = (int)random_between(random, -spread, spread);
    return number;
}

static double value_of(Decimal number) {
    char text[48];
    snprintf(text, sizeof text, "%s%ldE%d", number.sign, number.digits, number.exponent - 8);
    return strtod(text, NULL);
}

// Keeps so many digits, rounding half away from zero.
static Decimal rounded(Decimal number, int kept) {
    long unit = lround(pow(10, kept < 0 ? 10 : 9 - kept));
    number.digits = (number.digits + unit / 2) / unit * unit;
    if (number.digits == 0) {
        number.sign = "";
    } else if (number.digits > 999999999) {
        number.digits /= 10;
        number.exponent++;
    }
    return number;
}

static DisplayText scientific(Decimal number, int decimals) {
    DisplayText shown;
    snprintf(shown.text, sizeof shown.text, "%.*E", decimals,
             value_of(rounded(number, decimals + 1)));
    return shown;
}

static DisplayText fixed(Decimal number, int decimals) {
    if (number.exponent > 8) {
        return scientific(number, decimals);
    }
    int places = (int)fmin(decimals, 8 - fmax(number.exponent, 0));
    DisplayText shown;
    snprintf(shown.text, sizeof shown.text, "%.*f", places,
             value_of(rounded(number, number.exponent + 1 + places)));
    return shown;
}

static DisplayText engineering(Decimal number, int decimals) {
    number = rounded(number, decimals + 1);
    int exponent = 3 * (int)floor(number.exponent / 3.0);
    number.exponent -= exponent;
    DisplayText shown;
    snprintf(shown.text, sizeof shown.text, "%.*fE%+03d", (int)fmax(decimals - number.exponent, 0),
             value_of(number), exponent);
    return shown;
}

static void check_format(Calculator *calculator, const char *name, int decimals,
                         DisplayText expected) {
    char names[16];
    snprintf(names, sizeof names, "%s %d", name, decimals);
    type(calculator, names);
    assert_display(calculator, expected.text);
}

TEST(random_numbers_show_as_the_manual_says) {
    Calculator *calculator = power_on(NULL);
    Random random = random_stream(1);
    for (long trial = random_trials(5000); trial > 0; trial--) {
        Decimal number = random_decimal(&random);
        char text[64];
        snprintf(text, sizeof text, "%ld %s ee %d %s norm", number.digits,
                 *number.sign ? "neg" : "", abs(number.exponent - 8),
                 number.exponent < 8 ? "neg" : "");
        type(calculator, text);
        snprintf(text, sizeof text, "%.9G", value_of(number));
        assert_display(calculator, text);

        int decimals = (int)random_between(&random, 0, 8);
        check_format(calculator, "fix", decimals, fixed(number, decimals));
        check_format(calculator, "sci", decimals, scientific(number, decimals));
        check_format(calculator, "eng", decimals, engineering(number, decimals));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_numbers_show_as_the_manual_says)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
