// The causes of errors and warnings: on the C64's screen, and for the host.
#include <stdio.h>
#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/causes.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/screen.h"
#include "emu/video.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

static const char *const words[] = {PROGRAM_CAUSES};
enum { CAUSE_END = sizeof words / sizeof *words };

static void assert_status_bar(const Calculator *calculator, const char *text) {
    char expected[SCREEN_COLUMNS + 1];
    char shown[SCREEN_COLUMNS + 1] = "";
    snprintf(expected, sizeof expected, " %-*s", SCREEN_COLUMNS - 1, text);
    for (int column = 0; column < SCREEN_COLUMNS; column++) {
        shown[column] = (char)video_cell(&calculator->machine, VIDEO_ROWS - 1, column).code;
    }
    assert_string_equal(shown, expected);
}

static bool screen_has(const Calculator *calculator, const char *text) {
    return strstr(screen_text(calculator).text, text) != NULL;
}

TEST(an_error_gives_its_cause_until_it_is_cleared) {
    Calculator *calculator = power_on(NULL);
    const ScreenCell first_of_usual = screen_cell(calculator, VIDEO_ROWS - 1, 1);
    type(calculator, "1 / 0 =");
    assert_display(calculator, "?DIVISION BY ZERO");
    assert_string_equal(calculator_cause(calculator), "the divisor is 0");
    assert_status_bar(calculator, "the divisor is 0");
    assert_string_equal(calculator_warning(calculator).text, "");
    type(calculator, "ac");
    assert_null(calculator_cause(calculator));
    assert_string_equal(screen_cell(calculator, VIDEO_ROWS - 1, 1).utf8, first_of_usual.utf8);
}

TEST(an_error_that_only_another_rom_has_is_still_an_error) {
    static RomSet roms;
    roms = builtin_roms;
    const uint8_t raise_16[] = {0xA2, 16, 0x6C, 0x00, 0x03}; // LDX #16, JMP ($0300)
    memcpy(&roms.basic[ROM_SQR - BASIC_START], raise_16, sizeof raise_16);
    Calculator *calculator = power_on(&roms);
    type(calculator, "2 sqrt");
    assert_display(calculator, "?ERROR");
    assert_status_bar(calculator, "the ROM reports an error of its own");
}

TEST(the_status_bar_unpacks_the_words_of_every_cause) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "1");
    for (int cause = 1; cause < CAUSE_END; cause++) {
        if (cause == PROGRAM_ABOUT_ZERO) {
            continue; // which adds a bound
        }
        calculator->machine.ram[PROGRAM_WARNING] = (uint8_t)cause;
        type(calculator, "sq");
        assert_status_bar(calculator, words[cause]);
    }
}

TEST(a_warning_marks_the_values_of_its_calculation_and_no_others) {
    const char *const tie = "too near a step to tell the side";
    Calculator *calculator = power_on(NULL);
    type(calculator, "( 1 / 3 * 3 ) floor + 41");
    assert_false(screen_has(calculator, WARNING_MARK));
    type(calculator, "=");
    assert_display(calculator, "42");
    assert_true(screen_has(calculator, " " WARNING_MARK "42 \n"));
    assert_string_equal(calculator_marked_display(calculator).text, WARNING_MARK "42");
    assert_string_equal(calculator_warning(calculator).text, tie);
    assert_status_bar(calculator, tie);
    type(calculator, "bin");
    assert_true(screen_has(calculator, " " WARNING_MARK "%101010 \n"));
    type(calculator, "norm 6 * 7 =");
    assert_false(screen_has(calculator, WARNING_MARK));
    assert_string_equal(calculator_marked_display(calculator).text, "42");
}

TEST(a_function_that_waits_for_its_operand_does_not_warn_about_the_display) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "1 / 3 * 3 + floor 2.5 =");
    assert_string_equal(calculator_marked_display(calculator).text, "3");
}

TEST(a_value_without_a_digit_gives_its_bound_while_it_is_on_show) {
    Calculator *calculator = power_on(NULL);
    const char *const steps[] = {"1 / 3 * 3 - 1 =", "sq", "* 1 ee 20 ="};
    WarningText last = {""};
    for (size_t index = 0; index < sizeof steps / sizeof *steps; index++) {
        type(calculator, steps[index]);
        const WarningText warning = calculator_warning(calculator);
        assert_string_equal(calculator_marked_display(calculator).text, WARNING_MARK "0");
        assert_string_not_equal(warning.text, last.text);
        assert_status_bar(calculator, warning.text);
        last = warning;
    }
    assert_true(calculator_release(calculator));
    calculator_type_ahead(calculator, KEY_PLUS);
    type(calculator, "5 =");
    assert_string_equal(screen_cell(calculator, VIDEO_ROWS - 1, 1).utf8, "F");
    assert_string_equal(calculator_marked_display(calculator).text, "5");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_error_gives_its_cause_until_it_is_cleared),
        cmocka_unit_test(an_error_that_only_another_rom_has_is_still_an_error),
        cmocka_unit_test(the_status_bar_unpacks_the_words_of_every_cause),
        cmocka_unit_test(a_warning_marks_the_values_of_its_calculation_and_no_others),
        cmocka_unit_test(a_function_that_waits_for_its_operand_does_not_warn_about_the_display),
        cmocka_unit_test(a_value_without_a_digit_gives_its_bound_while_it_is_on_show),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
