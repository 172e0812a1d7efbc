// Fractions, and angles in degrees, minutes and seconds.
#include <inttypes.h>

#include "tests/calc/digits/answers.h"

TEST_ON_BOTH(a_quotient_shows_in_its_lowest_terms) {
    Random random = random_stream(1);
    mpq_t lowest;
    mpq_init(lowest);
    ask("ratio");
    for (long trial = random_trials(500); trial > 0; trial--) {
        const int top = (int)random_digits(&random, random_int(&random, 1, 8));
        const int bottom = (int)random_digits(&random, random_int(&random, 1, 6));
        mpq_set_si(lowest, top, (unsigned long)bottom);
        mpq_canonicalize(lowest);
        const char *sign = trial % 2 ? "-" : "";
        Decimal expected;
        gmp_snprintf(expected.text, sizeof expected.text, "%s%Qd", sign, lowest);
        const Answer answer = ask("%s%d / %d =", sign, top, bottom);
        assert_shows(answer, expected.text);
        assert_prompt(&answer, FUNCTION_CYCLES);
    }
    mpq_clear(lowest);
    assert_shows(ask("1 / 1000000 ="), "1/1000000");
    assert_shows(ask("1 / 1000001 ="), "9.99999E-07");
    assert_shows(ask("0.333333333333333333 ="), "0.333333333");
    assert_shows(ask("pi * 1e9 ="), "3.14159265E+09");
}

TEST_ON_BOTH(an_angle_shows_as_it_was_typed_in_any_unit) {
    static const char *const units[] = {"deg", "rad", "grad"};
    Random random = random_stream(2);
    for (long trial = random_trials(300); trial > 0; trial--) {
        const int degrees = (int)random_digits(&random, random_int(&random, 1, 7)) - 1;
        const int minutes = random_int(&random, 0, 59);
        const double seconds = random_int(&random, 1, 5999) / 100.0;
        const Answer answer = ask("dms %s %d arcdeg %d arcmin %g arcsec %s =", units[trial % 3],
                                  degrees, minutes, seconds, trial % 2 ? "neg" : "");
        assert_shows(answer, decimal("%s%d°%02d'%s%g\"", trial % 2 ? "-" : "", degrees, minutes,
                                     seconds < 10 ? "0" : "", seconds)
                                 .text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(a_quotient_shows_in_its_lowest_terms),
        on_both(an_angle_shows_as_it_was_typed_in_any_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
