// States that the released terminals saved, kept byte for byte, open whole. The expected values are
// those that the same releases show.
#include "calc/script/runner.h"
#include "tests/support/test.h"
#include "ui/state/format.h"

static SavedState saved;
static Calculator calculator;

static void open_sample(const char *path) {
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    assert_int_equal(saved_state_read(&saved, file), STATE_SOUND);
    fclose(file);
    Problem problem;
    assert_true(calculator_start(&calculator, NULL, &problem));
    assert_true(settings_write(&calculator, &saved.settings));
}

static void assert_gives(const char *line, const char *expected) {
    Diagnostic diagnostic;
    assert_int_equal(script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic),
                     LINE_DONE);
    assert_string_equal(calculator_display(&calculator).text, expected);
}

TEST(version_1_opens_whole) {
    open_sample(WRITTEN_BY "e0b4c63");
    assert_gives("ans", "1.4142E+00");
    assert_gives("norm sin(100)", "1");
    assert_gives("mr", "19.99");
    assert_gives("rcl 1", "0.333333333");
    assert_gives("rcl 2", "3.14159265");
    assert_gives("rcl 3 * 7", "0.7");
    assert_gives("rcl 9", "-1E+30");
    assert_int_equal(saved.tape.count, 6);
    assert_string_equal(saved.tape.lines[5].calculation.text, "2^0.5=");
    assert_string_equal(saved.tape.lines[5].result.text, "1.4142E+00");
}

TEST(version_2_keeps_its_modes_tape_and_history) {
    open_sample(WRITTEN_BY "74145c8");
    assert_gives("1000 ans", "2 302.585");
    assert_gives("norm cos(1)", "0.54030230586814");
    assert_gives("hex not 0", "$FFFF");
    assert_int_equal(saved.settings.page, KEYPAD_STATISTICS);
    assert_int_equal(saved.history.count, 19);
    assert_int_equal(saved.tape.count, 15);
    assert_string_equal(saved.tape.lines[13].result.text, "49°54'00\"");
    assert_gives("norm ac", "0");
    calculator_enter(&calculator, saved.tape.lines[3].value);
    assert_string_equal(calculator_display(&calculator).text, "1.4142135623731");
}

TEST(version_2_keeps_the_digits_of_each_number_and_gains_none) {
    static const char *const cases[][2] = {
        {"norm nogroup mr", "19.99"},
        {"rcl 2", "3.14159265358979"},
        {"rcl 9", "1E+500"},
        {"rate * 1000 - 75", "0"},
        {"third", "0.333333333333333"},
        {"root2", "1.4142135623731"},
        {"rough", "3.333333E-10"},
        {"x1 mod 1000", "615"},
        {"big", "5.15377520732011E+47"},
        {"speck", "-1.42857142857143E-301"},
        {"count", "3"},
        {"mean", "2.33333333333333"},
        {"sdev", "1.52752523165195"},
        {"slope", "-0.916666666666667"},
        {"corr", "-0.671931943959679"},
        {"max", "4"},
    };
    open_sample(WRITTEN_BY "74145c8");
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        assert_gives(cases[index][0], cases[index][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_1_opens_whole),
        cmocka_unit_test(version_2_keeps_its_modes_tape_and_history),
        cmocka_unit_test(version_2_keeps_the_digits_of_each_number_and_gains_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
