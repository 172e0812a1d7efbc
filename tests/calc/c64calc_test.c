// The public library, through its shared object.
#include <string.h>

#include "calc/c64calc.h"
#include "tests/support/test.h"

static int create(void **state) {
    *state = c64calc_create();
    return *state != NULL ? 0 : -1;
}

static int destroy(void **state) {
    c64calc_destroy(*state);
    return 0;
}

static void press_all(C64calc *calculator, const char *const names[]) {
    for (; *names != NULL; names++) {
        assert_int_equal(c64calc_press(calculator, *names), C64CALC_OK);
    }
}

#define PRESS(calculator, ...) press_all(calculator, (const char *const[]){__VA_ARGS__, NULL})

static void keys_are_pressed_by_name(void **state) {
    assert_string_equal(c64calc_display(*state), "0");
    PRESS(*state, "9", "SQRT", "sto", "1", "*", "rcl", "1", "=");
    assert_string_equal(c64calc_display(*state), "9");
    PRESS(*state, "1", "2nd", "sin");
    assert_string_equal(c64calc_display(*state), "90");
}

static void a_refusal_changes_nothing(void **state) {
    PRESS(*state, "2", "+", "3");
    assert_int_equal(c64calc_press(*state, ")"), C64CALC_REFUSED);
    assert_int_equal(c64calc_press(*state, "\033nope"), C64CALC_REFUSED);
    assert_string_equal(c64calc_message(*state), "there is no key '?nope'");
    assert_int_equal(c64calc_run(*state, "1 ee 2 ee 3"), C64CALC_REFUSED);
    assert_non_null(strstr(c64calc_message(*state), "column 8: "));
    PRESS(*state, "=");
    assert_string_equal(c64calc_display(*state), "5");
    assert_string_equal(c64calc_message(*state), "");
}

static void a_function_lasts_from_line_to_line(void **state) {
    assert_int_equal(c64calc_run(*state, "f(x) = x^2 - 1"), C64CALC_OK);
    assert_string_equal(c64calc_display(*state), "f(x)");
    assert_int_equal(c64calc_run(*state, "f(x) = x +"), C64CALC_REFUSED);
    assert_int_equal(c64calc_run(*state, "f(3)"), C64CALC_OK);
    assert_string_equal(c64calc_display(*state), "8");
}

static void errors_and_failed_checks_are_told_apart(void **state) {
    assert_int_equal(c64calc_run(*state, "1/0"), C64CALC_ERROR);
    assert_string_equal(c64calc_display(*state), "?DIVISION BY ZERO");
    assert_string_equal(c64calc_message(*state), "?DIVISION BY ZERO");
    assert_int_equal(c64calc_press(*state, "1"), C64CALC_REFUSED);
    assert_int_equal(c64calc_run(*state, "2+2= [5]"), C64CALC_CHECK_FAILED);
    assert_string_equal(c64calc_display(*state), "4");
    PRESS(*state, "0");
    assert_int_equal(c64calc_press(*state, "inv"), C64CALC_ERROR);
}

static void the_screen_shows_the_result(void **state) {
    assert_int_equal(c64calc_run(*state, "111*111\n"), C64CALC_OK);
    const char *screen = c64calc_screen(*state);
    assert_non_null(strstr(screen, "12321"));
    int rows = 0;
    for (; *screen != '\0'; screen++) {
        rows += *screen == '\n';
    }
    assert_int_equal(rows, 24);
}

static void calculators_share_nothing(void **state) {
    C64calc *other = c64calc_create();
    c64calc_run(*state, "7 ms");
    c64calc_run(other, "mr + 1");
    assert_string_equal(c64calc_display(*state), "7");
    assert_string_equal(c64calc_display(other), "1");
    c64calc_destroy(other);
    c64calc_destroy(NULL);
}

#define WITH_CALCULATOR(test) cmocka_unit_test_setup_teardown(test, create, destroy)

int main(void) {
    const struct CMUnitTest tests[] = {
        WITH_CALCULATOR(keys_are_pressed_by_name),
        WITH_CALCULATOR(a_refusal_changes_nothing),
        WITH_CALCULATOR(a_function_lasts_from_line_to_line),
        WITH_CALCULATOR(errors_and_failed_checks_are_told_apart),
        WITH_CALCULATOR(the_screen_shows_the_result),
        WITH_CALCULATOR(calculators_share_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
