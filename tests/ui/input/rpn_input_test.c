// RPN in a front end.
#include <string.h>

#include "calc/driver/rpn.h"
#include "tests/ui/support/user.h"

static int height_of(const App *app) {
    RpnStack stack;
    rpn_read(&app->session.calculator, &stack);
    return stack.count;
}

APP_TEST(an_operator_shows_at_once_and_a_name_at_its_blank) {
    type(app, "rpn\n3\n4+");
    assert_display(app, "7");
    type(app, "23+ sin");
    assert_display(app, "30");
    type(app, " ");
    assert_display(app, "0.5");
    assert_int_equal(height_of(app), 1);
    type(app, "\n\n+\n");
    assert_display(app, "1");
    assert_int_equal(height_of(app), 1);
    assert_tape(app, "3 =|3 4+23+ sin =|0.5 + =|1 ");
}

APP_TEST(typed_lines_give_what_a_script_gives) {
    static const char *const lines[] = {
        "rpn 1 2 3",
        "+",
        "-4",
        "- 2 ^",
        "sqrt",
        "a = 2 *",
        "enter a + swap",
        "0 /",
        "drop",
        "3 oops",
        "i * 5 sto b =",
        "f(x) = x + b",
        "f lastx",
        "max(1; 2) hypot",
        "algebraic",
    };
    static Calculator script;
    script = app->session.calculator;
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        Diagnostic remark;
        script_run(&script, text_of(lines[i]), SCRIPT_CALCULATION, &remark);
        type(app, lines[i]);
        type(app, strchr(lines[i], '\0')[-1] == '=' ? "" : "\n");
        RpnStack typed;
        RpnStack scripted;
        rpn_read(&app->session.calculator, &typed);
        rpn_read(&script, &scripted);
        assert_memory_equal(&typed, &scripted, sizeof typed);
        assert_display(app, calculator_display(&script).text);
    }
}

APP_TEST(a_chain_is_clicked_with_the_stacks_own_buttons) {
    click_on(app, "Modes");
    click_on(app, "rpn");
    click(app, "1 2");
    click_on(app, "|ent|");
    click(app, "3");
    click_on(app, "swap");
    click(app, "/");
    assert_display(app, "0.25");
    click_on(app, "last");
    click(app, "* sq 5 0 % ( 1 + 1 )");
    assert_tape(app, "3 12 / =|0.25 0.25 12 * =|3 3 sq =|9 9 50 % =|4.5 (1+1) =|2 ");
    click_on(app, "roll");
    click_on(app, "pop");
    assert_display(app, "9");
}

APP_TEST(typing_and_clicking_mix) {
    type(app, "rpn\n");
    click(app, "1 2");
    type(app, "0 4");
    click(app, "0 /");
    assert_line(app, "");
    assert_display(app, "3");
    click(app, "( 2");
    type(app, "+5)*\n");
    assert_display(app, "21");
    type(app, "shortcuts\n2 3*+");
    assert_display(app, "27");
}

APP_TEST(an_error_keeps_the_stack_and_the_rest_of_the_line) {
    type(app, "rpn 6 0 / 1 +\n");
    assert_line(app, "/ 1 +");
    assert_shown(app, "?DIVISION BY ZERO");
    type(app, "\033");
    assert_int_equal(height_of(app), 2);
    type(app, "oops\n");
    assert_shown(app, "?SYNTAX");
    type(app, "5\033");
    assert_int_equal(height_of(app), 2);
    type(app, "\033");
    assert_int_equal(height_of(app), 0);
    type(app, "`u");
    assert_int_equal(height_of(app), 2);
}

APP_TEST(the_mode_and_the_stack_are_saved_but_each_calculator_keeps_its_own) {
    type(app, "rpn 1 i 8 2 /\n");
    App *other = open_another();
    assert_display(other, "4");
    assert_shown(other, " 2:                                   i ");
    type(other, "lastx * * +\n");
    assert_display(other, "1+8i");
    type(app, "swap drop +\n");
    assert_display(app, "5");
    app_close(other);
}

APP_TEST(undo_brings_back_the_stack_that_algebraic_dropped) {
    type(app, "rpn 2 3\nalgebraic\n`u");
    type(app, "\033*\n");
    assert_display(app, "6");
}

APP_TEST(what_is_pasted_or_recalled_is_pushed) {
    type(app, "6*7\nrpn 100\n");
    click_on(app, "6*7=");
    paste(app, "1\n2\n3\n");
    stroke(app, STROKE_F7);
    paste(app, "4\n5\n");
    paste(app, "2*5");
    type(app, "+ + + + median +\n");
    assert_display(app, "171.5");
    assert_int_equal(height_of(app), 1);
}

APP_TEST(a_plot_pushes_only_the_point_that_is_taken) {
    type(app, "rpn 5 plot(x^2-2; 0; 4)\n\033");
    assert_int_equal(height_of(app), 1);
    type(app, "plot(x^2-2; 0; 4)\n/\n");
    assert_shown(app, " 2:                                   5 ");
    type(app, "sq *\n");
    assert_display(app, "10");
}

APP_TEST(a_datum_is_corrected_without_a_change_to_the_stack) {
    type(app, "rpn 9 1 data 30 data\n\t");
    stroke(app, STROKE_PAGE_UP);
    type(app, "\n1+2\nmean *\n");
    assert_display(app, "18");
    App *other = open_another();
    assert_tape(other, "rpn 9 1 data 30 data| mean * =|18 ");
    app_close(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(an_operator_shows_at_once_and_a_name_at_its_blank),
        app_test(typed_lines_give_what_a_script_gives),
        app_test(a_chain_is_clicked_with_the_stacks_own_buttons),
        app_test(typing_and_clicking_mix),
        app_test(an_error_keeps_the_stack_and_the_rest_of_the_line),
        app_test(the_mode_and_the_stack_are_saved_but_each_calculator_keeps_its_own),
        app_test(undo_brings_back_the_stack_that_algebraic_dropped),
        app_test(what_is_pasted_or_recalled_is_pushed),
        app_test(a_plot_pushes_only_the_point_that_is_taken),
        app_test(a_datum_is_corrected_without_a_change_to_the_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
