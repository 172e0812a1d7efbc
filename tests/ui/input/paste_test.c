// Pasted formulas and columns. column_test.c has the forms of a cell.
#include <stdlib.h>
#include <string.h>

#include "tests/ui/support/user.h"
#include "ui/input/column.h"
#include "ui/input/paste.h"

static void check_pasted(App *app, const char *before, const Case cases[]) {
    for (const Case *c = cases; c->typed != NULL; c++) {
        type(app, before);
        paste(app, c->typed);
        type(app, "\n");
        if (strcmp(calculator_display(app_shown(app)).text, c->display) != 0) {
            fail_msg("%s: expected %s in\n%s", c->typed, c->display, frame_text(app));
        }
    }
}

#define PASTE_AFTER(before, ...)                                                                   \
    check_pasted(app, before, (const Case[]){__VA_ARGS__, {NULL, NULL}})

APP_TEST(a_number_or_a_formula_is_the_next_operand) {
    PASTE_AFTER("2*", {"3+4", "14"}, {" -3\r\n", "-6"}, {"1,234.5", "2469"}, {"1.5E+09", "3E+09"},
                {"(1+2", "6"}, {"=1+2", "6"}, {"1+2 =", "6"}, {"3+4 # net", "14"},
                {"sqrt(16)", "8"}, {"1\u00A0000", "2000"});
    PASTE_AFTER("100+", {"($25.00)", "75"}, {"(25,00 €)", "75"}, {"(25)", "125"},
                {"(1,234.00)\n", "-1134"}, {"100 EUR", "200"});
    PASTE_AFTER("7\n", {"-3", "-3"}, {"-2^2", "-4"}, {"*2", "14"}, {"k = 5", "5"});
    click(app, "2 *");
    paste(app, "16");
    assert_line(app, "2*16");
    type(app, "`u");
    assert_line(app, "2*");
}

APP_TEST(pasted_text_does_nothing_before_enter) {
    static const char *const texts[] = {"quit\n", "5 ms", "rad", "k=1\n", "1)+(2"};
    const Settings before = settings_read(&app->session.calculator);
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        paste(app, texts[i]);
        assert_memory_equal(app->session.line.text, texts[i], strcspn(texts[i], "\n"));
        const Settings after = settings_read(&app->session.calculator);
        assert_memory_equal(&after, &before, sizeof before);
        assert_false(app->is_finished);
        type(app, "\033");
    }
}

APP_TEST(what_cannot_be_pasted_changes_nothing) {
    static char long_text[LONGEST_PASTE + 2];
    memset(long_text, '+', LONGEST_PASTE + 1);
    const char *const texts[] = {
        "",           "1\n2x",   "1\t2x\t3",
        "1\033[2J",   "1\x03",   "\xFF!",
        "1\t2\n3\t4", long_text, long_text + LONGEST_PASTE - LINE_CAPACITY};
    type(app, "2*");
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        paste(app, texts[i]);
        assert_shown(app, "Not pasted: ");
        assert_line(app, "2*");
    }
}

APP_TEST(a_column_is_summed_in_one_step_and_leaves_the_data) {
    type(app, "5 data\n12");
    paste(app, "Amount\n1\n2\n3.5\n");
    assert_display(app, "6.5");
    assert_shown(app, "3 numbers");
    assert_shown(app, "'Amount'");
    assert_tape(app, "5 data|5 sum of 3 pasted=|6.5 ");
    type(app, "`u");
    assert_line(app, "12");
    assert_tape(app, "5 data|5 ");
    CHECK({"count\n", "1"});
}

APP_TEST(on_the_statistics_page_it_becomes_the_data) {
    stroke(app, STROKE_F7);
    paste(app, "x\ty\n1\t3\n2\t5\n4\t9\n");
    assert_shown(app, "3 pairs");
    assert_display(app, "7");
    CHECK({"10 slope + intercept\n", "21"});
    paste(app, "40\n2");
    paste(app, "1\n1e1000\n2");
    assert_shown(app, "row 2, '1e1000': ?OVERFLOW");
    CHECK({"mean\n", "21"});
}

APP_TEST(where_an_operand_is_due_it_joins_the_line) {
    PASTE_AFTER("max(", {"3, 4, 5", "5"});
    PASTE_AFTER("1+MEAN(9;", {"Cost\n$1,200.50\n($200.50)\n", "337.333333"});
    PASTE_AFTER("2*(", {"1\n2", "6"});
    PASTE_AFTER("total=", {"1\n2", "3"});
    CHECK({"total\n", "3"});
}

static bool count_calls(App *app, void *count) {
    assert_shown(app, "working ");
    ++*(int *)count;
    return true;
}

APP_TEST(a_long_column_shows_its_progress) {
    enum { CELLS = 10000 };
    char *text = malloc(CELLS * sizeof "1234567.89\r\n");
    char *end = text;
    for (int i = 1; i <= CELLS; i++) {
        end += sprintf(end, "%d.%02d\r\n", 1000000 + i, i % 100);
    }
    int calls = 0;
    app->attend = count_calls;
    app->front_end = &calls;
    const int64_t start_ms = app_now_ms();
    paste(app, text);
    free(text);
    assert_true(calls > 0 || app_now_ms() - start_ms < 1000);
    type(app, "long\n");
    assert_display(app, "10050009950");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_number_or_a_formula_is_the_next_operand),
        app_test(pasted_text_does_nothing_before_enter),
        app_test(what_cannot_be_pasted_changes_nothing),
        app_test(a_column_is_summed_in_one_step_and_leaves_the_data),
        app_test(on_the_statistics_page_it_becomes_the_data),
        app_test(where_an_operand_is_due_it_joins_the_line),
        app_test(a_long_column_shows_its_progress),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
