// What a textbook gives exactly shows no trace of the roundings on the way.
#include <math.h>
#include <string.h>

#include "tests/calc/digits/functions.h"

TEST_ON_BOTH(a_step_and_its_inverse_leave_nothing) {
    static const char *const round_trips[] = {
        "/ 7 * 7 =",           "sqrt sq", "cbrt cube",  "ln exp",
        "log exp10",           "inv inv", "asinh sinh", "^ 1.7 = root 1.7 =",
        "/ 3 + 1 - 1 = * 3 =",
    };
    Random random = random_stream(1);
    ask("long");
    for (long trial = random_trials(450); trial > 0; trial--) {
        const char *trip = round_trips[(size_t)trial % COUNT(round_trips)];
        const Decimal x = random_spread(&random, 0.1, 1000);
        assert_shows(ask("%s %s - %s =", x.text, trip, x.text), "0");
        assert_shows(ask("%s %s", x.text, trip), x.text);
        const Decimal whole = decimal("%d", random_int(&random, 1, 99999));
        assert_shows(ask("%s %s %s", whole.text, trip, trial % 2 ? "floor" : "ceil"), whole.text);
    }
}

TEST_ON_BOTH(right_angles_are_right_angles) {
    static const char *const sines[] = {"0", "1", "0", "-1"};
    ask("long");
    for (int count = 0; count < 4000; count += 1 + count / 4) {
        const char *tangent = count % 2 ? "?ILLEGAL QUANTITY" : "0";
        assert_shows(ask("rad %d * pi / 2 = sin", count), sines[count % 4]);
        assert_shows(ask("rad %d * pi / 2 = tan", count), tangent);
        assert_shows(ask("deg %d / 7 * 630 = cos", count), sines[(count + 1) % 4]);
        assert_shows(ask("grad %d * 100 = tan", count), tangent);
    }
}

// The display may have fewer digits, but each is right.
TEST_ON_BOTH(a_difference_shows_only_the_digits_that_are_left) {
    ask("long");
    for (int places = 3; places < 15; places++) {
        const Answer answer = ask("2 / 3 - 0.%.*s =", places, "666666666666666");
        const char *digits = answer.display.text;
        REAL(truth);
        real_of_text(truth, decimal("6.66666666666666666e-%d", places + 1).text);
        assert_within(&answer, truth, 1e-4);
        digits += strspn(digits, "0.6");
        assert_true(digits[0] == '7' && (digits[1] == '\0' || digits[1] == 'E'));
    }
    assert_shows(ask("( 100 / 3 - 33 ) * 3 - 1 ="), "0");
    assert_shows(ask("( 1e9 / 3 - 333333333 ) * 3 = floor"), "1");
}

// Its last digit may be one off, as any function's may.
static void assert_digits_are_right(const Answer *answer, const mpfr_t truth) {
    const char *digits = answer->display.text + strspn(answer->display.text, "-0.");
    const size_t length = strcspn(digits, "E");
    const int count = (int)length - (memchr(digits, '.', length) != NULL);
    if (!(units_off(answer, truth) <= 1.5 * pow(10, 15 - count))) {
        assert_within(answer, truth, 0);
    }
}

TEST_ON_BOTH(a_function_of_a_rounded_number_shows_only_right_digits) {
    Random random = random_stream(2);
    REAL(x);
    REAL(truth);
    ask("long");
    for (long trial = random_trials(1000); trial > 0; trial--) {
        const Function *function = &functions[(size_t)trial % function_count];
        const Decimal wanted = random_spread(&random, function->low, function->high);
        const int offset = (int)random_digits(&random, random_int(&random, 3, 8));
        if (function->of_one) {
            real_of_text(x, wanted.text);
            mpfr_div_ui(x, x, 3, MPFR_RNDN);
            function->of_one(truth, x, MPFR_RNDN);
            const Answer answer = ask("%s %s / 3 + %d - %d = %s", function->unit, wanted.text,
                                      offset, offset, function->key);
            if (mpfr_number_p(truth)) {
                assert_digits_are_right(&answer, truth);
            }
        }
    }
    assert_shows(ask("809000990990009 / 3 - 269666997000000 = floor"), "-3331");
}

TEST_ON_BOTH(a_result_without_a_digit_is_refused) {
    assert_shows(ask("( 1 + 1e-25 ) ^ 1e25 ="), "?ILLEGAL QUANTITY");
    assert_shows(ask("1e20 / 3 = sin"), "?ILLEGAL QUANTITY");
    assert_shows(ask("1e20 / 3 = frac"), "?ILLEGAL QUANTITY");
    assert_shows(ask("1e20 / 3 mod 7 ="), "?ILLEGAL QUANTITY");
    assert_shows(ask("-1 ^ ( 1e25 / 3 ) ="), "?ILLEGAL QUANTITY");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(a_step_and_its_inverse_leave_nothing),
        on_both(right_angles_are_right_angles),
        on_both(a_difference_shows_only_the_digits_that_are_left),
        on_both(a_function_of_a_rounded_number_shows_only_right_digits),
        on_both(a_result_without_a_digit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
