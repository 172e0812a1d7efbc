// Lines on a real calculator.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/settings.h"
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

static void assert_display(const char *expected) {
    const DisplayText display = calculator_display(&calculator);
    assert_string_equal(display.text, expected);
}

static void gives(const char *line, const char *expected) {
    const LineOutcome outcome = run(line);
    const DisplayText display = calculator_display(&calculator);
    if (outcome != (expected[0] == '?' ? LINE_ERROR : LINE_DONE) ||
        strcmp(display.text, expected) != 0) {
        fail_msg("%s: expected %s, got %s", line, expected,
                 outcome == LINE_MISTAKE ? diagnostic.cause : display.text);
    }
}

TEST(signs_mean_what_they_say) {
    gives("2*+3", "6");
    gives("2 - +3", "-1");
    gives("2--3", "5");
    gives("--3", "3");
    gives("2*-+-3", "6");
    gives("2^-2", "0.25");
    gives("2^+2", "4");
    gives("-2^2", "-4");
    gives("-5²", "-25");
    gives("-e", "-2.71828183");
    gives("+50%", "0.5");
}

TEST(keys_keep_their_meaning) {
    gives("5 + * 3", "15");
    gives("4 + =", "8");
    gives("5 + 3 = =", "11");
    gives("(5 + 3 = =", "11");
    gives("2 + 3 = 4 * 5", "20");
    gives("1 . 5 ee 3 neg", "0.0015");
    gives("123 back 4", "124");
    gives("9 * 6 - ce 8", "46");
    gives("5 m+", "5");
    gives("50%", "0.5");
    gives("5!", "120");
    gives("(3!)!", "720");
}

TEST(formulas_mean_what_they_say) {
    gives("sin 30 + 1", "1.5");
    gives("sin -30", "-0.5");
    gives("sin 30^2", "0.25");
    gives("2^abs -3^2", "512");
    gives("acos cos 60", "60");
    gives("2 sin(30)", "1");
    gives("2sqrt abs(-9)", "6");
    gives("2exp(0)", "2");
    gives("pi sqrt(4)", "6.28318531");
    gives("sqrt -(4)", "?ILLEGAL QUANTITY");
    gives("1+sqrt(9+7", "5");
    gives("2x3", "6");
    gives("0 x 10", "0");
    gives("2e+3", "2000");
    gives("2⁴", "16");
    gives("6.02×10²³", "6.02E+23");
    gives("log1000", "3");
    gives("sqrt(2,25)", "1.5");
}

TEST(memory_modes_and_ans_carry_on) {
    gives("6*7= ms", "42");
    gives("/4", "10.5");
    gives("fix 2", "0.00");
    gives("ac", "0.00");
    gives("ans + mr", "52.50");
    gives("2+3= norm", "5");
}

TEST(variables_keep_what_a_sound_line_gave_them) {
    gives("third = 1/3", "0.333333333");
    gives("third = 1/0", "?DIVISION BY ZERO");
    assert_int_equal(run("third = 5 [6]"), LINE_CHECK_FAILED);
    gives("3 THIRD", "1");
    gives("forget third", "0");
    assert_int_equal(run("third"), LINE_MISTAKE);
}

TEST(every_variable_has_room_of_its_own) {
    char line[40];
    gives("7 sto 9 ms", "7");
    for (int i = 0; i <= VARIABLE_COUNT; i++) {
        snprintf(line, sizeof line, "v%d = %d", i, i * i);
        assert_int_equal(run(line), i < VARIABLE_COUNT ? LINE_DONE : LINE_MISTAKE);
    }
    assert_non_null(strstr(diagnostic.cause, "forget v0"));
    for (int i = 0; i < VARIABLE_COUNT; i++) {
        snprintf(line, sizeof line, "v%d - %d + mr * rcl 9", i, i * i);
        gives(line, "49");
    }
}

TEST(a_call_may_have_more_operands_than_can_wait) {
    char line[1000] = "sum(0";
    for (int i = 1; i <= 200; i++) {
        snprintf(line + strlen(line), sizeof line - strlen(line), ";%d", i);
    }
    gives(line, "20100");
}

TEST(an_error_ends_its_line) {
    gives("7", "7");
    gives("5 ms 1/0 + 2 ac 3 ms", "?DIVISION BY ZERO");
    gives("ans * mr", "35");
}

TEST(a_mistake_leaves_the_settings_alone) {
    gives("7 ms sto 1", "7");
    const Settings before = settings_read(&calculator);
    assert_int_equal(run("rad fix 2 5 ms sto 1 = 1234567890123456789012345678901 + 1"),
                     LINE_MISTAKE);
    assert_int_equal(diagnostic.column, 54);
    assert_non_null(strstr(diagnostic.cause, "30 characters"));
    const Settings after = settings_read(&calculator);
    assert_memory_equal(&before, &after, sizeof before);
}

TEST(a_mistake_is_found_before_any_key_is_pressed) {
    const uint64_t cycles = calculator_cycles(&calculator);
    assert_int_equal(run("1/0 + foo"), LINE_MISTAKE);
    assert_int_equal(run("# nothing"), LINE_BLANK);
    assert_int_equal(calculator_cycles(&calculator), cycles);
}

TEST(the_first_failed_check_is_reported) {
    assert_int_equal(run("1e-5 [1e-5] + 1 [2] = [3]"), LINE_CHECK_FAILED);
    assert_int_equal(diagnostic.column, 17);
    assert_string_equal(diagnostic.cause, "expected [2], but the display reads [1]");
    assert_display("1.00001");
    assert_int_equal(run("12 [1]"), LINE_CHECK_FAILED);
}

TEST(an_exact_line_goes_past_refusals_and_errors) {
    const Text line = text_of("1.2.3) [1.23] / 0 = [?DIVISION BY ZERO] 5 ac 4");
    assert_int_equal(script_run(&calculator, line, SCRIPT_EXACT, &diagnostic), LINE_DONE);
    assert_display("4");
}

static LineOutcome run_nested(const char *opening) {
    enum { DEPTH = 1000 };
    static char line[DEPTH * 8];
    char *end = line;
    for (int i = 0; i < DEPTH; i++) {
        end = stpcpy(end, opening);
    }
    stpcpy(end, "1");
    return run(line);
}

TEST(deep_nesting_is_for_the_calculator_to_refuse) {
    assert_int_equal(run_nested("sqrt("), LINE_ERROR);
    assert_display("?FORMULA TOO COMPLEX");
    assert_int_equal(run_nested("sqrt "), LINE_MISTAKE);
    assert_non_null(strstr(diagnostic.cause, "more than 256 functions"));
}

TEST(a_rom_that_halts_is_reported) {
    static RomSet roms;
    roms = builtin_roms;
    const uint8_t jam = 0x02;
    roms.basic[ROM_SQR - BASIC_START] = jam;
    Problem problem;
    assert_true(calculator_start(&calculator, &roms, &problem));
    assert_int_equal(run("2+3"), LINE_DONE);
    assert_int_equal(run("sqrt 2"), LINE_BROKE_DOWN);
}

#define WITH_CALCULATOR(test) cmocka_unit_test_setup(test, switch_on)

int main(void) {
    const struct CMUnitTest tests[] = {
        WITH_CALCULATOR(signs_mean_what_they_say),
        WITH_CALCULATOR(keys_keep_their_meaning),
        WITH_CALCULATOR(formulas_mean_what_they_say),
        WITH_CALCULATOR(memory_modes_and_ans_carry_on),
        WITH_CALCULATOR(variables_keep_what_a_sound_line_gave_them),
        WITH_CALCULATOR(every_variable_has_room_of_its_own),
        WITH_CALCULATOR(a_call_may_have_more_operands_than_can_wait),
        WITH_CALCULATOR(an_error_ends_its_line),
        WITH_CALCULATOR(a_mistake_leaves_the_settings_alone),
        WITH_CALCULATOR(a_mistake_is_found_before_any_key_is_pressed),
        WITH_CALCULATOR(the_first_failed_check_is_reported),
        WITH_CALCULATOR(an_exact_line_goes_past_refusals_and_errors),
        WITH_CALCULATOR(deep_nesting_is_for_the_calculator_to_refuse),
        cmocka_unit_test(a_rom_that_halts_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
