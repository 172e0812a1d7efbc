// The prompt, and pasting.
#include <string.h>

#include "tests/ui/support/user.h"
#include "ui/input/paste.h"

static void assert_line(const App *app, const char *expected) {
    assert_int_equal(app->editor.line.length, strlen(expected));
    for (int i = 0; expected[i]; i++) {
        assert_int_equal(app->editor.line.characters[i], expected[i]);
    }
}

APP_TEST(a_formula_is_one_step) {
    type(app, "5M:sqrt(2)*sin(30)\n");
    assert_display(app, "0.707106781");
    assert_int_equal(app->session.sync.tape.count, 1);
    type(app, "u");
    assert_display(app, "5");
    assert_int_equal(app->session.sync.tape.count, 0);
}

APP_TEST(each_result_of_a_line_goes_on_the_tape) {
    type(app, ":1+1= 2×3= 8÷2\n");
    const Tape *tape = &app->session.sync.tape;
    assert_int_equal(tape->count, 3);
    assert_string_equal(tape->lines[1].result.text, "6");
    assert_string_equal(tape->lines[2].result.text, "4");
    type(app, ":3*4= ms\n");
    assert_int_equal(tape->count, 4);
}

APP_TEST(a_line_of_memory_or_mode_keys_acts_on_the_display) {
    type(app, "42:sto 3 fix 1\n\033W3");
    assert_display(app, "42.0");
}

APP_TEST(a_key_without_a_digit_that_fits_is_a_mistake) {
    static const char *const lines[] = {":fix 9\n", ":fix\n", ":sto\n", ":fix rad\n"};
    for (size_t i = 0; i < sizeof lines / sizeof lines[0]; i++) {
        type(app, lines[i]);
        assert_shown(app, "needs one digit");
        type(app, "\0332+3\n");
        assert_display(app, "5");
    }
}

APP_TEST(help_and_quit_are_understood) {
    type(app, ":help\n");
    assert_shown(app, "Undo the last key");
    type(app, ":quit\n");
    assert_true(app->is_finished);
}

APP_TEST(at_the_prompt_a_result_from_the_tape_is_inserted) {
    type(app, "1-4\n\033:2*");
    click_on(app, "1-4=");
    type(app, "+");
    stroke(app, STROKE_PAGE_UP);
    type(app, "\n");
    assert_line(app, "2*(-3)+(-3)");
    assert_display(app, "0");
    click_on(app, "Vx");
    assert_false(app->is_prompting);
    type(app, "\033f22/3\nN\033:3*");
    click_on(app, "2/3=");
    type(app, "\n");
    assert_display(app, "2");
}

APP_TEST(a_long_calculation_wraps_between_its_numbers) {
    type(app, ":1111111+2222222+3333333+4444444+55555555+6\n\033");
    assert_shown(app, " 55555555+6=");
    type(app, ":1111111+2222222+3333333+4444444*-5555555\n\033");
    assert_shown(app, " -5555555=");
}

APP_TEST(a_line_is_not_mixed_up_with_keys_left_half_done) {
    static const char *const half_done[] = {"2+3w", "2+3;h", "2+3ne", "1/0\n", "2*(f"};
    for (size_t i = 0; i < sizeof half_done / sizeof half_done[0]; i++) {
        type(app, half_done[i]);
        type(app, ":4+sin 30\n");
        assert_display(app, "4.5");
    }
}

APP_TEST(a_mistake_is_pointed_at_and_changes_nothing) {
    type(app, "2+3Z:9 ms π+sine\n");
    const char *frame = frame_text(app);
    const char *mistake = strstr(frame, "sine");
    assert_non_null(mistake);
    assert_int_equal(mistake[WIDE_COLUMNS + 1], '^');
    type(app, "\033+m\n");
    assert_display(app, "5");
}

APP_TEST(the_line_can_be_edited) {
    type(app, ":one two three");
    stroke(app, CONTROL('W'));
    assert_line(app, "one two ");
    stroke(app, STROKE_HOME);
    stroke(app, STROKE_DELETE);
    stroke(app, STROKE_RIGHT);
    type(app, "qu?\b");
    assert_line(app, "nque two ");
    stroke(app, CONTROL('K'));
    stroke(app, STROKE_LEFT);
    stroke(app, CONTROL('U'));
    assert_line(app, "u");
    assert_false(app->is_finished);
}

APP_TEST(the_history_keeps_earlier_lines_and_the_new_one) {
    type(app, ":1+1\n:2+2\n:2+2\n:3");
    stroke(app, STROKE_UP);
    stroke(app, STROKE_UP);
    stroke(app, STROKE_UP);
    assert_line(app, "1+1");
    stroke(app, STROKE_DOWN);
    stroke(app, STROKE_DOWN);
    assert_line(app, "3");
}

APP_TEST(pasted_text_is_the_next_operand) {
    static const char *const cases[][2] = {
        {"3+4", "14"},        {" -3\r\n", "-6"}, {"1,234.5", "2469"},
        {"1.5E+09", "3E+09"}, {"(1+2", "6"},     {"=1+2", "6"},
        {"1+2 =", "6"},       {"sqrt(16)", "8"}, {"1\u00A0000", "2000"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        type(app, "2*");
        paste(app, cases[i][0]);
        type(app, "\n");
        assert_display(app, cases[i][1]);
    }
}

APP_TEST(a_paste_is_one_step) {
    type(app, "2*");
    paste(app, "3+4");
    type(app, "u5\n");
    assert_display(app, "10");
}

APP_TEST(what_cannot_be_read_changes_nothing) {
    static char long_text[LONGEST_PASTE + 2];
    memset(long_text, ' ', LONGEST_PASTE + 1);
    long_text[0] = '1';
    const char *const texts[] = {"",      "quit",  "1\n2x", "1,234", "3+",     "1)+(2", "*3",
                                 "5 ms",  "rad",   "ac",    "1+1=3", "$10",    "# no",  "1\033[2J",
                                 "1\x03", "\xFF!", "1.2.3", "1 [1]", long_text};
    for (size_t i = 0; i < sizeof texts / sizeof texts[0]; i++) {
        type(app, "2*");
        Calculator before = app->session.calculator;
        paste(app, texts[i]);
        assert_shown(app, "Not pasted: ");
        assert_memory_equal(app->session.calculator.machine.ram, before.machine.ram, RAM_SIZE);
        assert_false(app->is_finished);
        type(app, "\033");
    }
}

APP_TEST(at_the_prompt_a_paste_is_only_inserted) {
    type(app, ":2*");
    paste(app, "3+4\n");
    assert_line(app, "2*3+4");
    char too_long[EDITOR_CAPACITY] = "";
    memset(too_long, '1', sizeof too_long - 1);
    paste(app, too_long);
    assert_line(app, "2*3+4");
    assert_shown(app, "full");
}

APP_TEST(money_in_parentheses_is_negative) {
    static const char *const cases[][2] = {{"($25.00)", "75"},    {"($25)", "75"},
                                           {"$ (25.00)\n", "75"}, {"(25,00 €)", "75"},
                                           {"(25)", "125"},       {"($FF)", "355"}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        type(app, "100+");
        paste(app, cases[i][0]);
        type(app, "\n");
        assert_display(app, cases[i][1]);
    }
}

APP_TEST(a_paste_or_a_pick_can_be_assigned) {
    type(app, "h=");
    paste(app, "16");
    type(app, "\ncost=2*");
    paste(app, "1)+(2");
    assert_shown(app, "Not pasted: ");
    paste(app, "=(3+4 # net");
    type(app, "+1\n100/3\nthird=");
    stroke(app, STROKE_PAGE_UP);
    type(app, "\n\n3third-100+h+cost\n");
    assert_display(app, "31");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_formula_is_one_step),
        app_test(each_result_of_a_line_goes_on_the_tape),
        app_test(a_line_of_memory_or_mode_keys_acts_on_the_display),
        app_test(a_key_without_a_digit_that_fits_is_a_mistake),
        app_test(help_and_quit_are_understood),
        app_test(at_the_prompt_a_result_from_the_tape_is_inserted),
        app_test(a_long_calculation_wraps_between_its_numbers),
        app_test(a_line_is_not_mixed_up_with_keys_left_half_done),
        app_test(a_mistake_is_pointed_at_and_changes_nothing),
        app_test(the_line_can_be_edited),
        app_test(the_history_keeps_earlier_lines_and_the_new_one),
        app_test(pasted_text_is_the_next_operand),
        app_test(a_paste_is_one_step),
        app_test(what_cannot_be_read_changes_nothing),
        app_test(at_the_prompt_a_paste_is_only_inserted),
        app_test(money_in_parentheses_is_negative),
        app_test(a_paste_or_a_pick_can_be_assigned),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
