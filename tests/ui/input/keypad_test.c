// Clicks and shortcuts, alone and mixed with typing.
#include "tests/ui/support/user.h"

APP_TEST(alt_with_a_character_is_its_shortcut) {
    CHECK({"30`s\n", "0.5"}, {"16`r`r\n", "2"}, {"`r9\n", "3"}, {"2*`p\n", "6.28318531"},
          {"5`n*3\n", "-15"}, {".5`;`s\n", "30"}, {"5`M\033`m+1\n", "6"}, {"6*7\n`f1", "42.0"},
          {"`N3*4\n`w2\033`W2", "12"}, {"2+`f1", "2.0"}, {"`N2+`f13\n", "5.0"});
    type(app, "`wq");
    assert_shown(app, "sto waits for a digit");
    assert_false(app->is_finished);
    type(app, "\b`~");
    assert_shown(app, "No key has the shortcut ~");
    type(app, "`y");
    assert_true(app->has_copy);
    type(app, "`q");
    assert_true(app->is_finished);
}

APP_TEST(with_the_setting_every_character_is_its_key_at_once) {
    type(app, "shortcuts\n");
    CHECK({"30s", "0.5"}, {"16rr", "2"}, {"30s60c", "0.5"}, {"9+r\n", "12"}, {".5;s", "30"},
          {"0hc", "1"}, {"3#", "27"}, {"1en5\n", "1E-05"}, {"5M\033m+1\n", "6"}, {"2×3=", "6"},
          {"1,5*2\n", "3"}, {"2+34u*2\n", "8"}, {"9+r\b\b1\n", "91"}, {"12+:sqrt 9\n", "15"},
          {":k=4\n:2k\nr", "2.82842712"});
    assert_line(app, "");
    CHECK({":foo\n30s", "0.5"}, {":foo\n:1+1\n", "2"}, {":k=5\n:k=6\nuu:k\n", "4"});
    click(app, "0x");
    type(app, "1f+1\n");
    assert_display(app, "32");

    App *next = open_another();
    type(next, "9r");
    assert_display(next, "3");
    type(next, ":names\n9r");
    assert_line(next, "9r");
    app_close(next);
}

APP_TEST(the_option_for_shortcuts_lasts_one_run) {
    Problem problem;
    App *other = app_open(&(AppOptions){.wants_shortcuts = true}, &problem);
    type(other, "9rM");
    assert_display(other, "3");
    app_close(other);
    other = open_another();
    type(other, "mr*2\n");
    assert_display(other, "6");
    app_close(other);
    CHECK({"mr\n", "3"});
}

APP_TEST(clicks_add_to_the_line_and_typing_takes_over_from_clicks) {
    type(app, "sqrt(9");
    click(app, "+ 7 ) sq");
    type(app, "+1");
    assert_line(app, "sqrt(9+7) sq +1");
    click(app, "=");
    assert_display(app, "17");

    click(app, "1 2 + 3");
    type(app, "4*");
    click(app, "5 6 ce pi back back back 2");
    assert_line(app, "12+34*2");
    type(app, "\033");
    click(app, "0x 1");
    type(app, "f+$1");
    click(app, "0xa =");
    assert_display(app, "57");

    type(app, "100/3\n");
    click(app, "*");
    type(app, "3");
    assert_line(app, "ans*3");
    type(app, "\n");
    assert_display(app, "100");
}

APP_TEST(a_mode_key_leaves_the_line_and_a_memory_key_takes_it) {
    type(app, "cos(pi");
    click(app, "rad");
    assert_shown(app, " rad norm");
    type(app, ")");
    click(app, "m+");
    assert_line(app, "");
    CHECK({"mr\n", "-1"});
    type(app, "2+foo");
    click(app, "m+");
    assert_shown(app, "Refused: ");
    CHECK({"mr\n", "-1"});
}

APP_TEST(a_click_replaces_a_selected_line) {
    type(app, "1/0\n");
    click(app, "7 + 1 =");
    assert_display(app, "8");
    type(app, "foo\n");
    click(app, "* 2 =");
    assert_display(app, "16");
}

APP_TEST(a_digit_that_discards_a_functions_result_is_explained) {
    click(app, "5 = sin 3 0");
    assert_shown(app, "sin took the last number. For sin(30), press it again");
    click(app, "sin");
    assert_display(app, "0.5");
    click(app, "ac sin 3 0");
    assert_not_shown(app, "took");
}

APP_TEST(a_result_finished_by_a_function_goes_on_the_tape_once) {
    click(app, "9 sqrt");
    assert_tape(app, "sqrt(9)=|3 ");
    click(app, "+ 1 = 4 sq sq 2 sq = 1 + 3 sq ac");
    assert_tape(app, "sqrt(9)+1=|4 sq(sq(4))=|256 sq(2)=|4 ");
}

APP_TEST(backspace_goes_back_through_operators_and_functions) {
    click(app, "1 2 + 3 sqrt * 4");
    type(app, "\b\b\b\b\b4\n");
    assert_display(app, "124");
}

APP_TEST(data_are_entered_as_on_a_pocket_calculator) {
    click(app, "5 data - 3 data 9 sqrt data");
    type(app, "-1.5");
    click(app, "data");
    assert_tape(app, "5 data|5 -3 data|-3 sqrt(9) data|3 -1.5 data|-1.5 ");
    click(app, "2 + 3 data");
    assert_shown(app, "Refused: data");
    CHECK({"count\n", "4"}, {"sum\n", "3.5"});

    click(app, "cdata 1 data( 2 data");
    type(app, "3");
    click(app, "data(");
    type(app, "6");
    click(app, "data");
    CHECK({"count\n", "2"}, {"slope\n", "2"});
}

static void push_button_of(App *app, const char *name) {
    calculator_put_cursor(&app->session.calculator, key_named(name)->button);
    app_note_edit(app);
    type(app, " ");
}

APP_TEST(alt_with_an_arrow_shows_the_keypads_cursor) {
    stroke(app, STROKE_DOWN);
    assert_int_equal(calculator_cursor(app_shown(app)), -1);
    type(app, "2*");
    stroke(app, STROKE_DOWN | WITH_ALT);
    const int first = calculator_cursor(app_shown(app));
    stroke(app, STROKE_LEFT);
    assert_true(first >= 0 && calculator_cursor(app_shown(app)) != first);
    push_button_of(app, "7");
    type(app, " ");
    assert_line(app, "2*77");
    push_button_of(app, "=");
    assert_display(app, "154");
    type(app, "1 + 1");
    assert_line(app, "1 + 1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(alt_with_a_character_is_its_shortcut),
        app_test(with_the_setting_every_character_is_its_key_at_once),
        app_test(the_option_for_shortcuts_lasts_one_run),
        app_test(clicks_add_to_the_line_and_typing_takes_over_from_clicks),
        app_test(a_mode_key_leaves_the_line_and_a_memory_key_takes_it),
        app_test(a_click_replaces_a_selected_line),
        app_test(a_digit_that_discards_a_functions_result_is_explained),
        app_test(a_result_finished_by_a_function_goes_on_the_tape_once),
        app_test(backspace_goes_back_through_operators_and_functions),
        app_test(data_are_entered_as_on_a_pocket_calculator),
        app_test(alt_with_an_arrow_shows_the_keypads_cursor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
