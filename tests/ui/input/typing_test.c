// The input line: typing, editing, the preview, and what Enter does.
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/ui/support/user.h"

APP_TEST(a_formula_means_what_it_says) {
    CHECK({"2*pi\n", "6.28318531"}, {"1,234.56*2\n", "2469.12"}, {"1250+sqrt(4)\n", "1252"},
          {"2**10=", "1024"}, {"SQRT(16) + MAX(1,2)\n", "6"}, {"2e\n", "5.43656366"},
          {"1e-5\n", "1E-05"}, {"2sin²(30)\n", "0.5"}, {"2X3\n", "6"}, {"max(3²,4)\n", "9"},
          {"4⁰,5\n", "2"}, {"2+3 # a=b?\n", "5"}, {":2+3\n", "5"}, {"9+=", "18"},
          {"$D020+0x10\n", "53296"}, {"$19.99*3\n", "59.97"}, {"12°30'36\"\n", "12.51"});
}

APP_TEST(no_letter_is_a_command_or_a_shortcut) {
    CHECK({"u=3\na = 2\nt=5\nu+at\n", "13"}, {"q=2\ny=4\nq y\n", "8"}, {"q\n", "2"},
          {"g=9.8\nh=10\nsqrt(2gh)\n", "14"}, {"x=3\n2x\n", "6"}, {"1\nx=4\nx\n", "4"},
          {"forget x\n1\nx(t)=3t\nx(2)\n", "6"});
    const Settings before = settings_read(&app->session.calculator);
    static const char *const lines[] = {"10m\n", "2M\n", "5k\n", "30s\n", "10:2\n", "e=5\n"};
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        type(app, lines[i]);
        assert_shown(app, "Refused: ");
        assert_shown(app, "?SYNTAX");
    }
    const Settings after = settings_read(&app->session.calculator);
    assert_memory_equal(&after, &before, sizeof before);
    assert_false(app->is_finished);
}

APP_TEST(after_a_result_an_operator_or_a_lone_function_goes_on) {
    CHECK({"2+3\n*2\n", "10"}, {"2+3\n-1\n", "4"}, {"2+3\n+1=", "6"}, {"4+5\nsqrt\n", "3"},
          {"9\nsqrt*2\n", "6"}, {"9\nmod 7\n", "2"}, {"3\n!\n", "6"}, {"3\n²\n", "9"},
          {"5\n|2\n", "7"}, {"5\nms\n\033mr\n", "5"}, {"9`r+1\n", "4"}, {"2+3\n\n", "8"},
          {"255\nhex\n", "$FF"}, {"255\nto dec\n", "255"}, {"2/3\nfix 2\n", "0.67"},
          {"norm\n", "0"});
    CHECK({"2+3\nsqrt(16)\n", "4"}, {"2+3\nsin -30\n", "-0.5"}, {"2+3\n|3-5|\n", "2"},
          {"2+3\nmod(7;4)\n", "3"}, {"1+1\n%1010\n", "10"}, {"2+3\n\033-1\n", "-1"},
          {"5 data\n-3 data\nsum\n", "2"});
    type(app, "-1");
    assert_shown(app, " ans -1 ");
    type(app, "\0337\nms 4\n");
    assert_shown(app, "Refused: ");
}

APP_TEST(the_display_follows_but_not_into_half_a_word_or_an_error) {
    CHECK({"12", "12"}, {"12+3*", "3"}, {"2*3+", "6"}, {"2+sqrt(16)", "4"}, {"30s", "30"},
          {"30sq", "30"}, {"30sq ", "900"}, {"1e", "1"}, {"7\nsi", "7"}, {"6+foo+1", "6"},
          {"1/0+", "0"}, {"1/0.5+", "2"}, {"ln(0", "0"}, {"2*pi", "3.14159265"});
}

APP_TEST(nothing_changes_before_enter) {
    type(app, "1\n");
    char saved[4000];
    snprintf(saved, sizeof saved, "%s", read_text(state_path("state")));
    type(app, "rad hex 5 ms 6 data ");
    assert_shown(app, " deg norm    ");
    assert_string_equal(read_text(state_path("state")), saved);
    type(app, "\n");
    assert_shown(app, " rad hex ");
}

APP_TEST(a_refused_line_stays_selected_with_its_cause_and_place) {
    type(app, "9 ms π+sine\n");
    const char *mistake = strstr(frame_text(app), "sine");
    assert_int_equal(mistake[WIDE_COLUMNS + 1], '^');
    assert_shown(app, "'sin'");
    type(app, "mr+1\n");
    assert_display(app, "1");

    type(app, "sqtr(16)=");
    assert_line(app, "sqtr(16)=");
    stroke(app, STROKE_HOME);
    assert_shown(app, "'sqrt'");
    for (int i = 0; i < 4; i++) {
        stroke(app, STROKE_DELETE);
    }
    type(app, "sqrt\n");
    assert_display(app, "4");
    CHECK({"10:2\n\b\b/2\n", "5"}, {"2+foo=1+1=", "2"});
    type(app, "top speed = 5\n");
    assert_line(app, "top speed = 5");
    assert_shown(app, "?SYNTAX");
}

APP_TEST(so_does_a_line_that_ended_in_an_error) {
    type(app, "6\n+1/0\n");
    assert_display(app, "?DIVISION BY ZERO");
    assert_line(app, "ans+1/0");
    type(app, "\b2\n");
    assert_display(app, "6.5");
    CHECK({"1/0\n2+2\n", "4"});
}

APP_TEST(the_line_can_be_edited_by_keys_and_by_mouse) {
    type(app, "one two thrée");
    stroke(app, STROKE_LEFT);
    type(app, "\be");
    stroke(app, CONTROL('E'));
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
    type(app, "\033123+456");
    click_on(app, "123+456");
    type(app, "k=1\n");
    assert_tape(app, "k = 1123+456|1579 ");
}

APP_TEST(a_long_line_scrolls) {
    type(app, "1111111111+2222222222+3333333333+4444444444+5555555555");
    assert_shown(app, "+4444444444+5555555555 ");
    assert_not_shown(app, "1111111111");
    stroke(app, STROKE_HOME);
    assert_shown(app, " 1111111111+2222222222+3333333333+444.. ");
    type(app, "foo\n");
    assert_shown(app, " foo1111111111");
}

APP_TEST(tab_completes_a_name_that_has_been_begun) {
    type(app, "width=3\n2*wi");
    assert_shown(app, "Tab width");
    type(app, "\t+avo\t*0+sq\t(4)");
    assert_line(app, "2*width+avogadro*0+sqrt(4)");
    type(app, "\t");
    assert_int_equal(app->page, PAGE_INSPECTOR);
}

APP_TEST(words_are_commands_unless_they_name_a_variable) {
    type(app, "1+1\n2+2\nundo\nundo\n");
    assert_tape(app, "");
    type(app, "redo\ncopy\n");
    assert_tape(app, "1+1=|2 ");
    assert_shown(app, "Copied 2");
    type(app, "exit = 7\nexit\nvars\n");
    assert_false(app->is_finished);
    assert_shown(app, "Variables");
    type(app, " Quit \n");
    assert_true(app->is_finished);
}

APP_TEST(a_name_in_another_case_does_not_replace_a_variable) {
    type(app, "g=9.8\nG=6.67e-11\n");
    assert_shown(app, "Refused: ");
    CHECK({"g\n", "9.8"}, {"g=10\n", "10"}, {"forget g\nG=2\nG\n", "2"});
}

APP_TEST(a_mode_that_a_line_switched_on_is_named) {
    type(app, "ratio 1/3\n");
    assert_shown(app, "ratio is on; norm goes back");
    type(app, "fix 2 rad 1\n");
    assert_shown(app, "fix 2 is on; ratio goes back. rad is on; deg goes back");
    type(app, "rad 2\n");
    assert_not_shown(app, "goes back");
}

APP_TEST(the_tape_has_each_result_assignment_and_datum) {
    type(app, "1+1= 2×3= ms\nm=2\nv = 2m\n9.79 data\n(2*4) data\n");
    assert_tape(app, "1+1=|2 2*3=|6 m = 2|2 v = 2*m|4 9.79 data|9.79 8 data|8 ");
    assert_shown(app, " m = 2                                  \n");
    assert_shown(app, " 9.79 data                              \n");
}

APP_TEST(a_definition_is_on_the_tape_and_among_the_variables) {
    type(app, "f(x)=x²-1\nf(3)=");
    assert_display(app, "8");
    App *next = open_another();
    assert_tape(next, "f(x)=x²-1|f(x) f(3)=|8 ");
    click_on(next, "f(x)=x2-1     ");
    assert_line(next, "f(x)=x²-1");
    type(next, "\033vars\n");
    assert_shown(next, "Variables and functions");
    assert_shown(next, " f(x)=x2-1 ");
    app_close(next);
}

APP_TEST(the_equals_sign_of_an_equation_ends_nothing) {
    CHECK({"3+solve(x^2=4) ", "3"}, {"solve(x^2=4)=", "2"}, {"1\n+solve(2x=8)\n", "5"});
    assert_tape(app, "solve(x^2=4)=|2 1=|1 1+solve(2*x=8)=|5 ");
    stroke(app, STROKE_UP);
    assert_line(app, "1+solve(2*x=8)");
    type(app, "\033solve(x+sine(1)+y=2)\n");
    assert_line(app, "solve(x+sine(1)+y=2)");
    CHECK({"2*(3+=", "12"});
}

APP_TEST(the_history_keeps_earlier_lines_and_the_new_one) {
    type(app, "-1+1=2+2\n2+2=3");
    for (int i = 0; i < 3; i++) {
        stroke(app, STROKE_UP);
    }
    assert_line(app, "-1+1");
    assert_not_shown(app, "ans -");
    stroke(app, STROKE_DOWN);
    stroke(app, STROKE_DOWN);
    assert_line(app, "3");
    type(app, "\033");
    click(app, "4 * 9 sqrt =");
    App *next = open_another();
    stroke(next, STROKE_UP);
    type(next, "+1\n");
    assert_display(next, "13");
    app_close(next);
}

APP_TEST(up_and_enter_give_the_same_answer) {
    static const char *const texts[] = {
        "100/3\n*3\n",      "100/3\n*3-100\n", "100/3\n-33.33333\n",
        "2^40\nmod 1000\n", "2^40+1\n|2\n",    "2/3\n²*9\n",
        "1/3\n+1\n\n",      "\033-2^2\n",      "hex\n$DEADBEEFCAFE\n&$FFFF\n"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        type(app, texts[i]);
        const DisplayText answer = calculator_display(app_shown(app));
        stroke(app, STROKE_UP);
        type(app, "\n");
        assert_line(app, "");
        assert_display(app, answer.text);
    }
}

APP_TEST(a_complex_value_in_the_history_avoids_names_that_are_taken) {
    static const char *const texts[] = {"i=5\n3+4j\n*2\n", "j=6\n3+4*(1∠90)\n*2\n"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        type(app, texts[i]);
        stroke(app, STROKE_UP);
        type(app, "\n");
        assert_display(app, "6+8i");
    }
}

APP_TEST(a_value_in_the_history_keeps_its_bound) {
    type(app, "within(2.5; 0.004)\n*3\n");
    stroke(app, STROKE_UP);
    type(app, "+0.0001\n");
    assert_display(app, "7.5");
}

APP_TEST(undo_takes_back_edits_and_then_whole_lines) {
    type(app, "k=1\nk=k+4\n77`u");
    assert_line(app, "");
    type(app, "`u");
    assert_line(app, "k=k+4");
    assert_tape(app, "k = 1|1 ");
    stroke(app, STROKE_REDO);
    stroke(app, STROKE_REDO);
    assert_line(app, "77");
    type(app, "+k\033`u\n");
    assert_display(app, "82");
    stroke(app, STROKE_REDO);
    assert_shown(app, "Nothing to redo");
}

APP_TEST(memory_changed_elsewhere_is_seen_and_kept) {
    App *other = open_another();
    type(app, "5 m+ ");
    type(other, "10 m+\n");
    type(app, "+mr\n");
    assert_display(app, "20");
    app_close(other);
}

// Another calculator can save meanwhile only if this one holds no lock. A process's own lock would
// not keep it out, so that one is a child.
static void save_elsewhere(const char *typed) {
    if (fork() == 0) {
        App *other = open_another();
        type(other, typed);
        _exit(other->session.sync.is_due);
    }
    int status = -1;
    wait(&status);
    assert_int_equal(status, 0);
}

static bool stop_at_once(App *app, void *front_end) {
    (void)front_end;
    assert_shown(app, "working");
    assert_shown(app, "Esc stop");
    save_elsewhere("k=7\n");
    return false;
}

APP_TEST(long_work_waits_for_enter_holds_no_lock_and_can_be_stopped) {
    app->attend = stop_at_once;
    type(app, "f(n) = if(n<1; 1; f(n-1)+f(n-1)+f(n-1)+f(n-1))\n");
    type(app, "j = 5 ms + f(15) + 1");
    assert_not_shown(app, "BREAK");
    type(app, "\n");
    assert_shown(app, "Nothing changed: ?BREAK");
    assert_line(app, "j = 5 ms + f(15) + 1");
    CHECK({"k + mr\n", "7"});
    assert_int_equal(variable_lookup(&app->session.calculator.variables, "j"), NO_VARIABLE);
}

static bool save_once(void *has_saved, const char *progress) {
    (void)progress;
    if (!*(bool *)has_saved) {
        save_elsewhere("k=7\n");
    }
    return *(bool *)has_saved = true;
}

// The short line is worked out again, and the long one is merged.
APP_TEST(what_is_saved_elsewhere_during_the_work_is_kept) {
    static const Case cases[] = {{"j = k + 1\n", "78"}, {"j = k + f(21)\n", "11017"}};
    type(app, "f(n) = if(n<2; n; f(n-1)+f(n-2))\n");
    static bool has_saved = true;
    app->session.attendant = (Attendant){save_once, &has_saved};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        type(app, "k=1\n");
        has_saved = false;
        type(app, cases[i].typed);
        CHECK({"10k + j\n", cases[i].display});
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_formula_means_what_it_says),
        app_test(no_letter_is_a_command_or_a_shortcut),
        app_test(after_a_result_an_operator_or_a_lone_function_goes_on),
        app_test(the_display_follows_but_not_into_half_a_word_or_an_error),
        app_test(nothing_changes_before_enter),
        app_test(a_refused_line_stays_selected_with_its_cause_and_place),
        app_test(so_does_a_line_that_ended_in_an_error),
        app_test(the_line_can_be_edited_by_keys_and_by_mouse),
        app_test(a_long_line_scrolls),
        app_test(tab_completes_a_name_that_has_been_begun),
        app_test(words_are_commands_unless_they_name_a_variable),
        app_test(a_name_in_another_case_does_not_replace_a_variable),
        app_test(a_mode_that_a_line_switched_on_is_named),
        app_test(the_tape_has_each_result_assignment_and_datum),
        app_test(a_definition_is_on_the_tape_and_among_the_variables),
        app_test(the_equals_sign_of_an_equation_ends_nothing),
        app_test(the_history_keeps_earlier_lines_and_the_new_one),
        app_test(up_and_enter_give_the_same_answer),
        app_test(a_complex_value_in_the_history_avoids_names_that_are_taken),
        app_test(a_value_in_the_history_keeps_its_bound),
        app_test(undo_takes_back_edits_and_then_whole_lines),
        app_test(memory_changed_elsewhere_is_seen_and_kept),
        app_test(long_work_waits_for_enter_holds_no_lock_and_can_be_stopped),
        app_test(what_is_saved_elsewhere_during_the_work_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
