// Rows and columns, as spreadsheets copy them.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/ui/support/user.h"
#include "ui/input/column.h"

static void assert_gives(App *app, const char *line, const char *expected) {
    type(app, line);
    type(app, "\n");
    assert_display(app, expected);
}

APP_TEST(several_numbers_become_the_data_and_show_their_sum) {
    static const char *const cases[][3] = {
        {"1\n2\n3.5\n", "6.5", "3"},
        {"1\r\n\r\n-2\r\n+4\r\n", "3", "3"},
        {"1\r2\r", "3", "2"},
        {"5\t-2\t\t-1\n", "2", "3"},
        {"1; 2,5; 3", "6.5", "3"},
        {"1, 2, 3", "6", "3"},
        {"\t10\t\n\t20\t\n", "30", "2"},
        {"\uFEFFAmount\r\n10\r\n20\r\n", "30", "2"},
        {"\"Price; \"\"net\"\"\n(in $)\"\n10\n20", "30", "2"},
        {"\"Price, net\"\n1,5\n2,25", "3.75", "2"},
        {"2024 sales\n7", "7", "1"},
        {"Jan\tFeb\tMar\n1\t2\t3\n", "6", "3"},
        {"Total\t1\t2", "3", "2"},
        {"\"1,234.50\"\n\"2,000\"\n", "3234.5", "2"},
        {"1.234\n5,5\n", "1239.5", "2"},
        {"1,234\n5,5\n", "6.734", "2"},
        {"1.234\n5.5\n", "6.734", "2"},
        {"1\u00A0234,50\u00A0€\n−34,50 €\n", "1200", "2"},
        {"CHF\n1'234.50\n1’000\n", "2234.5", "2"},
        {"$100\n$1,200\n-$50\n$-50\n($200.00)\n $ (100) \n $ -   \n", "900", "7"},
        {"£5\n¥10\n5$\n₹1", "21", "4"},
        {"1.5E+03\n2,000.5\n1e-1", "3500.6", "3"},
        {"10%\n12.5 %", "0.225", "2"},
        {"$D000\n$20\n0x01", "53281", "3"},
        {"12°30'\n0°30'", "13", "2"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        paste(app, cases[i][0]);
        if (app->is_complaint) {
            fail_msg("%s: %s", cases[i][0], app->message.text);
        }
        assert_display(app, cases[i][1]);
        assert_gives(app, "count", cases[i][2]);
    }
}

APP_TEST(two_columns_are_pairs) {
    static const char *const texts[] = {"x\ty\r\n1\t3\r\n\t\r\n2\t5\r\n4\t9\r\n", "1;3,0\n2;5\n4;9",
                                        "day,sales\n1,3\n2,5\n4,9",
                                        "\"x\",\"y\"\r\n1,3.00\r\n2,\"5\"\r\n4,9.0\r\n"};
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        paste(app, texts[i]);
        assert_shown(app, "3 pairs");
        assert_display(app, "7");
        assert_gives(app, "10 slope + intercept", "21");
    }
}

APP_TEST(a_cell_that_is_no_number_is_named_and_nothing_changes) {
    static const char *const cases[][2] = {
        {"1\n\nn/a\n3", "row 3, 'n/a': this is no number"},
        {"1\t2x\t3", "row 1, column 2, '2x'"},
        {"12o5\n3\n4", "row 1, '12o5'"},
        {"#DIV/0!\n3\n4", "row 1, '#DIV/0!'"},
        {"1\n-\n2", "row 2, '-'"},
        {"1\n.\n2", "row 2, '.'"},
        {"1\n2+3", "row 2, '2+3'"},
        {"1\n01.02.2024", "row 2, '01.02.2024'"},
        {"1\n(2", "row 2, '(2'"},
        {"7\n1,234", "row 2, '1,234': 1,234 could be"},
        {"1.5\n2,5", "row 2, '2,5': earlier cells have the other decimal mark"},
        {"Rent\t500\nFood\t200", "row 1, 'Rent'"},
        {"1\t2\n3\n4\t5", "row 2, '3': two columns are pairs"},
        {"1\t2\t3\n4\t5\t6", "row 1, column 3, '3': this is a third"},
        {"1\n1e1000\n2", "row 2, '1e1000': ?OVERFLOW"},
        {"1\n1234567890123456789012345678901", "row 2, '1234567890123456789012345678901': the key"},
        {"day, sales\n1,120\n2,99", "row 2, '1,120': this could be a pair"},
        {"a,b,c\n1,120,135\n2,200,300", "this is a third"},
        {"Name\nAmount", "row 2, 'Amount'"},
    };
    paste(app, "40\n2");
    type(app, "2*");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        paste(app, cases[i][0]);
        if (!app->is_complaint || strstr(app->message.text, cases[i][1]) == NULL) {
            fail_msg("%s: %s", cases[i][0], app->message.text);
        }
    }
    assert_gives(app, "sum", "84");
}

APP_TEST(it_is_one_step_and_one_line_of_the_tape) {
    type(app, "5 data\n12+");
    paste(app, "1\n2\n3");
    assert_int_equal(app->session.sync.tape.count, 2);
    stroke(app, STROKE_UNDO);
    assert_int_equal(app->session.sync.tape.count, 1);
    assert_gives(app, "sum", "17");
}

static void count_showing(App *app, void *count) {
    assert_shown(app, "Adding the data: ");
    ++*(int *)count;
}

static char *column_of(int count) {
    char *text = malloc((size_t)count * sizeof "1234567.89\r\n");
    char *end = text;
    for (int i = 1; i <= count; i++) {
        end += sprintf(end, "%d.%02d\r\n", 1000000 + i, i % 100);
    }
    return text;
}

APP_TEST(a_long_column_shows_its_progress_and_a_longer_one_is_refused) {
    int showings = 0;
    app->show = count_showing;
    app->front_end = &showings;
    char *text = column_of(10000);
    const int64_t start_ms = app_now_ms();
    paste(app, text);
    assert_true(showings > 0 || app_now_ms() - start_ms < 1000);
    free(text);
    assert_gives(app, "long sum", "10050009950");

    text = column_of(MOST_CELLS + 1);
    paste(app, text);
    free(text);
    assert_shown(app, "more than 50000 cells");
}

APP_TEST(in_a_call_the_numbers_are_its_operands) {
    paste(app, "40\n2");
    type(app, "max(");
    paste(app, "3, 4, 5");
    assert_gives(app, "", "5");
    type(app, "1+");
    app_press(app, key_named("mean("));
    paste(app, "Cost\n$1,200.50\n($200.50)\n");
    assert_gives(app, ")*2", "1001");
    type(app, "total=");
    paste(app, "1\n2");
    assert_shown(app, "Not pasted: ");
    assert_gives(app, "sum", "42");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(several_numbers_become_the_data_and_show_their_sum),
        app_test(two_columns_are_pairs),
        app_test(a_cell_that_is_no_number_is_named_and_nothing_changes),
        app_test(it_is_one_step_and_one_line_of_the_tape),
        app_test(a_long_column_shows_its_progress_and_a_longer_one_is_refused),
        app_test(in_a_call_the_numbers_are_its_operands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
