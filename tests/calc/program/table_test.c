// Tables: their rows, as the host reads them and as a C64 pages through them.
#include <stdio.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/viewer.h"
#include "calc/script/runner.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

static LineOutcome run(Calculator *calculator, const char *line) {
    Diagnostic diagnostic;
    return script_run(calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic);
}

static void assert_rows(Calculator *calculator, const char *line, const char *expected) {
    assert_int_equal(run(calculator, line), LINE_DONE);
    char rows[400] = "";
    TableRow row;
    for (int i = 0; i < table_row_count(calculator); i++) {
        assert_true(table_row(calculator, i, &row));
        snprintf(rows + strlen(rows), sizeof rows - strlen(rows), "%s:%s ", row.x.text, row.y.text);
    }
    assert_string_equal(rows, expected);
}

TEST(each_row_has_its_value_or_its_error) {
    const char *const cases[][2] = {
        {"table((x^2-4)/(x-2); 1.7; 2.2; 0.1)",
         "1.7:3.7 1.8:3.8 1.9:3.9 2:?DIVISION BY ZERO 2.1:4.1 2.2:4.2 "},
        {"table(n!; 3; 5)", "3:6 4:24 5:120 "},
        {"table(k; k; 1; 0; -0.4)", "1:1 0.6:0.6 0.2:0.2 "},
        {"table(x; 7; 7; 1)", "7:7 "},
        {"table(3x; 0; 1; 1/3)", "0:0 0.333333333:1 0.666666667:2 1:3 "},
        {"fix 2 table(1/x; 2; 3; 1)", "2:0.50 3:0.33 "},
        {"table(sigma(k; k; 1; n); n; 3; 4; 1)", "3:6 4:10 "},
        {"table(10^x; 999; 1000; 1)", "999:1E+999 1000:?OVERFLOW "},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_rows(power_on(NULL), cases[i][0], cases[i][1]);
    }
}

TEST(a_table_calls_functions_and_goes_when_they_change) {
    Calculator *calculator = power_on(NULL);
    run(calculator, "f(x) = 2x");
    assert_rows(calculator, "table(f(x); 1; 2)", "1:2 2:4 ");
    run(calculator, "f(x) = 3x");
    assert_int_equal(viewer_kind(calculator), VIEW_NOTHING);
    assert_int_equal(calculator_press(calculator, KEY_VIEW), PRESS_REFUSED);
}

TEST(a_table_leaves_even_a_complex_ans_as_it_was) {
    Calculator *calculator = power_on(NULL);
    run(calculator, "3+4i");
    assert_rows(calculator, "complex table(sqrt(x); 0; -1; -1)", "0:0 -1:?ILLEGAL QUANTITY ");
    type(calculator, "= ac table( 1 ; 1 ; 2 = ac ans =");
    assert_display(calculator, "3+4i");
}

TEST(a_bad_step_says_why) {
    const char *const cases[][2] = {
        {"table(x; 0; 1; 0)", "the step is 0"},
        {"table(x; 0; 1; -0.1)", "the step leads away from the end"},
        {"table(x; 0; 1000; 1)", "there are more than 1,000 rows"},
        {"table(x; 0; 1; 1e-500)", "there are more than 1,000 rows"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Calculator *calculator = power_on(NULL);
        assert_int_equal(run(calculator, cases[i][0]), LINE_ERROR);
        assert_string_equal(calculator_cause(calculator), cases[i][1]);
    }
}

static void act(Calculator *calculator, ViewAction action, int times) {
    for (; times > 0; times--) {
        viewer_choose(calculator, action);
        assert_int_equal(calculator_press(calculator, KEY_VIEW), PRESS_ACCEPTED);
    }
}

TEST(a_c64_pages_through_a_thousand_rows_and_takes_a_value) {
    Calculator *calculator = power_on(NULL);
    run(calculator, "table(x^2; 1; 1000)");
    assert_non_null(
        strstr(screen_text(calculator).text, "   8                                 64 \n"));
    act(calculator, VIEW_UP, 1);
    assert_display(calculator, "1");
    act(calculator, VIEW_RIGHT, 130);
    assert_display(calculator, "1000000");
    assert_non_null(
        strstr(screen_text(calculator).text, "   993                           986049 \n"));
    act(calculator, VIEW_UP, 8);
    type(calculator, "= + 1 =");
    assert_display(calculator, "984065");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_row_has_its_value_or_its_error),
        cmocka_unit_test(a_table_calls_functions_and_goes_when_they_change),
        cmocka_unit_test(a_table_leaves_even_a_complex_ans_as_it_was),
        cmocka_unit_test(a_bad_step_says_why),
        cmocka_unit_test(a_c64_pages_through_a_thousand_rows_and_takes_a_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
