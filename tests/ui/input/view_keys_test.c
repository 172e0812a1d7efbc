// Plots and tables in a front end.
#include <string.h>

#include "tests/ui/support/user.h"

APP_TEST(keys_act_on_a_plot_only_while_the_line_is_empty) {
    type(app, "plot(x^2-2; 0; 4)\n");
    assert_shown(app, "*");
    assert_tape(app, "");
    stroke(app, STROKE_RIGHT);
    stroke(app, STROKE_RIGHT);
    assert_shown(app, "x=2.05");
    type(app, "+/");
    assert_shown(app, "x=1.41421356");
    type(app, "\n");
    assert_tape(app, "1.41421356=|1.41421356 ");
    assert_shown(app, "|sin|");

    type(app, "plot(x; 0; 1)\n6/3+1\n");
    assert_display(app, "3");
}

APP_TEST(a_minus_that_zoomed_is_told_of_with_the_next_result) {
    type(app, "plot(x; 0; 1)\n-3+5\n");
    assert_shown(app, "zoomed the plot");
}

APP_TEST(enter_takes_nothing_before_a_point_is_picked) {
    type(app, "77\ntable(x; 100000000; 100000001; 0.5)\n\n");
    assert_shown(app, "Pick a point");
    assert_shown(app, "100000000.5");
    assert_tape(app, "77=|77 ");
}

APP_TEST(up_brings_a_plots_line_back_and_escape_the_keypad) {
    type(app, "plot(x; 0; 1)\n");
    stroke(app, STROKE_UP);
    assert_line(app, "plot(x; 0; 1)");
    type(app, "\n\033");
    assert_shown(app, "|sin|");
}

APP_TEST(the_mouse_traces_and_clicks_a_plots_buttons) {
    type(app, "f(t) = t^2 - 2\nplot(f(x); -4; 4)\n");
    point_at(app, MOUSE_MOVE, " 4 ");
    assert_shown(app, "x=3.");
    click_on(app, "^turn");
    assert_display(app, "-2");
    click_on(app, "close");
    assert_shown(app, "|sin|");
}

APP_TEST(a_table_scrolls_in_the_pane_and_is_copied_whole) {
    type(app, "table(1/x; -1; 99)\n");
    assert_shown(app, " 0   ?DIVISION BY ZERO");
    assert_not_shown(app, "0.0101010101");
    stroke(app, STROKE_END);
    assert_shown(app, "99    0.0101010101");
    stroke(app, STROKE_COPY);
    const char start[] = "-1\t-1\n0\t?DIVISION BY ZERO\n1\t1\n2\t0.5\n";
    assert_memory_equal(app_copied_text(app), start, strlen(start));
    assert_non_null(strstr(app_copied_text(app), "\n99\t0.0101010101\n"));

    type(app, "6*7\n");
    assert_string_equal(app_copied_text(app), "42");
    click_on(app, "Table");
    assert_shown(app, "0.0101010101");
}

static bool stop_at_once(App *app, void *front_end) {
    (void)app, (void)front_end;
    return false;
}

APP_TEST(a_long_table_can_be_stopped) {
    app->attend = stop_at_once;
    type(app, "table(sigma(k; k; 1; n); n; 1; 100000; 101)\n");
    assert_shown(app, "?BREAK");
    assert_null(app->table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(keys_act_on_a_plot_only_while_the_line_is_empty),
        app_test(a_minus_that_zoomed_is_told_of_with_the_next_result),
        app_test(enter_takes_nothing_before_a_point_is_picked),
        app_test(up_brings_a_plots_line_back_and_escape_the_keypad),
        app_test(the_mouse_traces_and_clicks_a_plots_buttons),
        app_test(a_table_scrolls_in_the_pane_and_is_copied_whole),
        app_test(a_long_table_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
