// What tests/keys/conversions.lines cannot show: exactness, silence, and the words of a refusal.
#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/script/runner.h"
#include "tests/support/test.h"

static Calculator calculator;
static Diagnostic diagnostic;

static int switch_on(void **state) {
    (void)state;
    Problem problem;
    return calculator_start(&calculator, NULL, &problem) ? 0 : -1;
}

static LineOutcome run(const char *line) {
    return script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic);
}

static void gives_exactly(const char *line, const char *expected) {
    assert_int_equal(run(line), LINE_DONE);
    assert_string_equal(diagnostic.cause, "");
    assert_string_equal(number_text(&calculator, calculator_value(&calculator).real).text,
                        expected);
    assert_true(number_is_exact(calculator_value(&calculator).real));
}

static void says(const char *line, LineOutcome outcome, size_t column, const char *words) {
    if (run(line) != outcome || diagnostic.column != column || !strstr(diagnostic.cause, words)) {
        fail_msg("%s: column %zu: %s", line, diagnostic.column, diagnostic.cause);
    }
}

TEST(what_is_exact_by_definition_is_exact) {
    gives_exactly("12 in to cm", "30.48");
    gives_exactly("32 °F to °C", "0");
    gives_exactly("-40 C to F", "-40");
    gives_exactly("-459.67 F to K", "0");
    gives_exactly("32.0000000000009 F to C", "5E-13");
    gives_exactly("1e-30 C to celsius", "1E-30");
    gives_exactly("36 km/h - 10 m/s to mph", "0");
    gives_exactly("2*6 ft 2 in to in", "148");
    gives_exactly("3 tsp to tbsp", "1");
    gives_exactly("90 deg to grad", "100");
    gives_exactly("3000 rpm to deg/s", "18000");
    gives_exactly("1 hp to W", "745.69987158227022");
    gives_exactly("1 YiB to ZiB", "1024");
}

TEST(a_refusal_names_its_cause_and_place) {
    says("5 kg to m", LINE_MISTAKE, 9, "'kg' (mass) to 'm' (length)");
    says("1 km + 2 kW h to m", LINE_MISTAKE, 18, "'kW h' (energy) to 'm' (length)");
    says("1 kg/m^3 to Hz", LINE_MISTAKE, 13, "(mass/length^3) to 'Hz' (frequency)");
    says("5 KM to mi", LINE_MISTAKE, 3, "did you mean 'km'?");
    says("5 kgs to lb", LINE_MISTAKE, 3, "did you mean 'kg'?");
    says("5 mi to kilometrs", LINE_MISTAKE, 9, "did you mean 'kilometr");
    says("5 km to zork", LINE_MISTAKE, 9, "c64calc units");
    says("2 sqtr(4) m to cm", LINE_MISTAKE, 3, "did you mean 'sqrt'?");
    says("5 km", LINE_MISTAKE, 3, "5 km to m");
    says("6 ft 2 to cm", LINE_MISTAKE, 6, "needs a unit");
    says("10 - 1 h 30 min to min", LINE_MISTAKE, 1, "in 'h' or in 'min'; give each its unit");
    says("1 h + 1/2 h 5 min to min", LINE_MISTAKE, 7, "put + or - before that part");
    says("2*(1 h 30 min) to min", LINE_MISTAKE, 1, "outside parentheses");
    says("10 km to m to cm", LINE_MISTAKE, 12, "one target");
    says("(1 h -> min -> s) + 1", LINE_MISTAKE, 13, "one target");
    gives_exactly("(10 km to m) m to cm", "1000000");
    says("60 sec", LINE_MISTAKE, 4, "as in sec(60), or a unit in a conversion, as in 60 sec to");
    says("1 + 2.5sec", LINE_MISTAKE, 8, "as in sec(2.5)");
    says("1 mo to s", LINE_MISTAKE, 3, "no fixed length");
    says("$5.50 to €", LINE_MISTAKE, 10, "no fixed value");
    says("100 km / 2 h to mph", LINE_MISTAKE, 8, "only be added and subtracted");
    says("10 deltaC to F", LINE_MISTAKE, 14, "a difference");
    says("1 m^100 to m", LINE_MISTAKE, 3, "at most 99");
}

TEST(a_unit_that_has_a_namesake_warns_of_it) {
    says("1 gal to L", LINE_DONE, 3, "British one, write ukgal");
    says("1 L to pints", LINE_DONE, 8, "British one, write ukpint");
    says("1 J/kg*K to J K/g", LINE_DONE, 7, "J/(kg*K)");
    gives_exactly("1 usgal to L", "3.785411784");
    gives_exactly("1 ukgal to L", "4.54609");
}

TEST(a_reading_below_absolute_zero_warns) {
    says("-300 °C to K", LINE_DONE, 9, "below absolute zero");
    assert_string_equal(calculator_display(&calculator).text, "-26.85");
    says("-459.68 F to C", LINE_DONE, 11, "below absolute zero");
    says("1 + (2-3 K to C)", LINE_DONE, 12, "below absolute zero");
    gives_exactly("-273.15 C to K", "0");
    gives_exactly("0 K to C", "-273.15");
    gives_exactly("-300 deltaC to K", "-300");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_exact_by_definition_is_exact),
        cmocka_unit_test(a_refusal_names_its_cause_and_place),
        cmocka_unit_test(a_unit_that_has_a_namesake_warns_of_it),
        cmocka_unit_test(a_reading_below_absolute_zero_warns),
    };
    return cmocka_run_group_tests(tests, switch_on, NULL);
}
