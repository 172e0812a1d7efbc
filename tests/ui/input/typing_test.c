// Formulas and shortcuts, typed straight in.
#include <stdio.h>
#include <string.h>

#include "tests/support/formulas.h"
#include "tests/ui/support/user.h"
#include "ui/input/typing.h"

typedef struct {
    const char *typed, *display;
} Case;

static void check_all(App *app, const Case cases[]) {
    for (const Case *c = cases; c->typed != NULL; c++) {
        type(app, "\033");
        type(app, c->typed);
        const DisplayText display = calculator_display(&app->session.calculator);
        if (strcmp(display.text, c->display) != 0 || (app->message.text[0] && app->is_complaint)) {
            fail_msg("%s: expected %s, got %s %s", c->typed, c->display, display.text,
                     app->message.text);
        }
    }
}

#define CHECK(...) check_all(app, (const Case[]){__VA_ARGS__, {NULL, NULL}})

// Clicks the buttons with these names, which blanks part.
static void click(App *app, const char *names) {
    char name[sizeof(Name)];
    for (int length = 0; sscanf(names, "%23s%n", name, &length) == 1; names += length) {
        typing_press(app, key_named(name));
    }
}

static void assert_tape(const App *app, const char *expected) {
    char text[400] = "";
    const Tape *tape = &app->session.sync.tape;
    for (int i = 0; i < tape->count; i++) {
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s%s ",
                 tape->lines[i].calculation.text, tape->lines[i].result.text);
    }
    assert_string_equal(text, expected);
}

APP_TEST(a_formula_means_what_it_says) {
    CHECK({"2*pi\n", "6.28318531"}, {"1,234.56*2\n", "2469.12"}, {"1250+sqrt(4)\n", "1252"},
          {"2**10=", "1024"}, {"SQRT(16) + MAX(1,2)\n", "6"}, {"2e\n", "5.43656366"},
          {"1e-5\n", "1E-05"}, {"2sin²(30)\n", "0.5"}, {"2X3\n", "6"}, {"max(3²,4)\n", "9"},
          {"4⁰,5\n", "2"}, {"2+3 # apples\n", "5"}, {"2+3\nsqrt(16)\n", "4"},
          {"2+3\nsin -30\n", "-0.5"}, {"2+3\n*2\n", "10"}, {"4+5\nsqrt\n", "3"});
}

APP_TEST(so_do_other_bases_money_and_angles) {
    CHECK({"$D020+0x10\n", "53296"}, {"0b101+0o17\n", "20"}, {"1+1\n%1010\n", "10"},
          {"$19.99*3\n", "59.97"}, {"7M$10<<2>>1|1\n", "33"}, {"m", "7"}, {"not 0&5\n", "5"},
          {"12°30'36\"\n", "12.51"}, {"qword hex -2\n", "$FFFFFFFFFFFFFFFE"}, {"$10+1\n", "$11"},
          {"norm\n", "0"});
    click(app, "0x");
    type(app, "1f+$1");
    click(app, "0xa =");
    assert_display(app, "57");
}

APP_TEST(a_letter_on_its_own_is_its_shortcut) {
    CHECK({"30s", "0.5"}, {"16rr", "2"}, {"30s60c", "0.5"}, {"5n*3\n", "-15"}, {"r9\n", "3"},
          {"9+r\n", "12"}, {".5;s", "30"}, {"0hc", "1"}, {"3#", "27"}, {"2.5[", "2"},
          {"2xp\n", "6.28318531"}, {"1.5e", "1.5E"}, {"1en5\n", "1E-05"}, {"sqrt(30s*8)\n", "2"},
          {"p=", "3.14159265"}, {"5M\033m+1\n", "6"}, {"6*7\nMf1", "42.0"}, {"X3", "0.000E+00"},
          {"N3*4w2\nW2", "4"});
}

APP_TEST(a_name_wins_over_shortcuts_and_is_offered) {
    type(app, "30s");
    assert_shown(app, "sin sinh");
    type(app, "q");
    assert_display(app, "900");
    assert_shown(app, "sq sqrt");
    assert_not_shown(app, "sinh ");
}

APP_TEST(after_a_pause_a_letter_starts_a_new_word_unless_it_makes_a_name) {
    static const Case cases[] = {{"sqrt(4)", "1"}, {"in", "0.5"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        type(app, "30s");
        app->typed_at_ms = 0;
        type(app, cases[i].typed);
        type(app, "\n");
        assert_display(app, cases[i].display);
    }
}

APP_TEST(what_a_script_refuses_is_refused) {
    static const char *const lines[] = {
        "2*foo", "2cot(30)", "sine(30)",  "5 km",       "5 ml",    "2*[3+4]", "2+3)*4",
        "2+",    "1,234",    "sqrt(4;9)", "sqrt(4;pi)", "2 3",     "Width",   "DOG",
        "quux",  "units",    "2*y+1",     "rad 2*Mass", "max(p,2)"};
    type(app, "7M\n");
    const Settings before = settings_read(&app->session.calculator);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        type(app, lines[i]);
        type(app, "\n");
        assert_shown(app, "Refused: ");
        type(app, "\033");
        const Settings after = settings_read(&app->session.calculator);
        assert_memory_equal(&after, &before, sizeof before);
        assert_false(app->is_finished);
    }
    assert_tape(app, "7=7 ");
}

APP_TEST(variables_may_start_with_a_commands_letter) {
    CHECK({"1+1\nunits = 5\ny = 3\nq=4\nunits y q\n", "60"}, {"r = 2\npi r^2\n", "12.5663706"},
          {"m = 5\n2m+1\n", "11"}, {"x=3\n2x\n", "6"});
    assert_false(app->is_finished);
    assert_string_equal(app->session.sync.tape.lines[0].calculation.text, "1+1=");
    assert_string_equal(app->session.sync.tape.lines[1].calculation.text, "units=5=");
    type(app, "?");
    assert_shown(app, "units");
}

APP_TEST(q_quits_unless_a_word_follows) {
    type(app, "12+3q");
    app_release(app);
    assert_false(app->is_finished);
    assert_in_range(app_patience_ms(app), 0, WORD_PATIENCE_MS);
    app->held_letter.until_ms = app_now_ms();
    app_release(app);
    assert_true(app->is_finished);
}

APP_TEST(a_function_takes_the_operand_that_is_clicked_after_it) {
    click(app, "3 + sqrt 9 =");
    assert_display(app, "6");
    type(app, "sqrt(9");
    click(app, "+ 7 ) sq");
    type(app, "+1\n");
    assert_display(app, "17");
    type(app, "v = 2");
    click(app, "pi =");
    CHECK({"v\n", "6.28318531"});
}

APP_TEST(a_result_finished_by_a_function_goes_on_the_tape_once) {
    type(app, "9r");
    assert_tape(app, "sqrt(9)=3 ");
    type(app, "+1\n30s60c\n");
    assert_tape(app, "sqrt(9)+1=4 sin(30)=0.5 cos(60)=0.5 ");
    click(app, "ac 4 sq sq 2 sq = 1 + 3 sq ac");
    assert_tape(app, "sqrt(9)+1=4 sin(30)=0.5 cos(60)=0.5 sq(sq(4))=256 sq(2)=4 ");
}

APP_TEST(backspace_goes_back_through_operators_and_functions) {
    CHECK({"12+sqrt(\b\b\b\b\b\b3\n", "123"}, {"9r\b1\n", "91"}, {"1/0+\b\b2\n", "0.5"});
    click(app, "1 2 + 3 sqrt");
    type(app, "*4\b\b\b\b\b4\n");
    assert_display(app, "124");
}

APP_TEST(undo_has_a_redo) {
    type(app, "2+3\nuu");
    assert_tape(app, "");
    stroke(app, STROKE_REDO);
    stroke(app, STROKE_REDO);
    assert_tape(app, "2+3=5 ");
    stroke(app, STROKE_UNDO);
    type(app, "0");
    stroke(app, STROKE_REDO);
    assert_shown(app, "Nothing to redo");
    type(app, "\n");
    assert_display(app, "32");
}

APP_TEST(up_opens_the_last_calculation) {
    stroke(app, STROKE_UP);
    type(app, "10 + 3\n");
    assert_display(app, "13");
    click(app, "4 * 9 sqrt =");
    App *next = open_another();
    stroke(next, STROKE_UP);
    type(next, "+1\n");
    assert_display(next, "13");
    for (int i = 0; i < 3; i++) {
        stroke(next, STROKE_UP);
    }
    assert_shown(next, ":10 + 3");
    app_close(next);
}

APP_TEST(the_prompt_keeps_a_calculation_under_way) {
    CHECK({"12+:sqrt 9\n", "15"}, {"12+3:*2\n", "18"}, {"2+:deg\n3\n", "5"},
          {"2+sqtr:\b\brt 4\n", "4"}, {"12+3:7*8\n", "56"});
    stroke(app, STROKE_UP);
    stroke(app, STROKE_UP);
    type(app, "\n");
    assert_display(app, "15");
}

APP_TEST(memory_changed_elsewhere_is_seen_and_kept) {
    App *other = open_another();
    type(app, "5>+");
    type(other, "10>");
    type(app, "m");
    assert_display(app, "15");
    type(app, "\n");
    assert_display(app, "20");
    CHECK({"m", "15"});
    app_close(other);
}

// A word or a symbol goes into the formula, or a character is dropped.
static void mistype(Random *random, char *text, size_t size) {
    static const char *const slips[] = {" cost ", "Mass", " quay ", " unit ", ")", "(",
                                        ";",      ".",    "*",      " ",      "|"};
    char *place = text + random_between(random, 0, (int64_t)strlen(text));
    if (place > text && (place[-1] < '(' || place[-1] > '9')) {
        return; // to break a name would leave letters on their own
    }
    const Formula rest = *(Formula *)memcpy(&(Formula){0}, place, strlen(place) + 1);
    snprintf(place, size - (size_t)(place - text), "%s%s",
             slips[random_between(random, 0, sizeof slips / sizeof *slips - 1)], rest.text);
}

APP_TEST(any_formula_gives_the_scripts_answer_or_a_refusal) {
    static Calculator judge;
    app->session.sync.folder = state_folder_in(NULL); // which would be most of the time
    for (const char *const *line = formula_definitions; *line != NULL; line++) {
        type(app, *line);
        type(app, "\n");
    }
    type(app, "7M\033");
    Random random = random_stream(2);
    for (long trial = random_trials(400); trial > 0; trial--) {
        Formula formula = random_formula(&random);
        const bool is_mistyped = random_between(&random, 0, 2) == 0;
        if (is_mistyped) {
            mistype(&random, formula.text, sizeof formula.text);
        }
        judge = app->session.calculator;
        Diagnostic diagnostic;
        const bool is_sound = script_run(&judge, text_of(formula.text), SCRIPT_CALCULATION,
                                         &diagnostic) != LINE_MISTAKE;

        type(app, formula.text);
        type(app, "\n");
        const DisplayText typed = calculator_display(&app->session.calculator);
        const bool is_refused = strstr(frame_text(app), "Refused: ") != NULL;
        if (is_refused ? !is_mistyped
                       : !is_sound || strcmp(typed.text, calculator_display(&judge).text) != 0) {
            fail_msg("%s gives %s %s", formula.text, typed.text, app->message.text);
        }
        type(app, "\033");
        Settings settings = settings_read(&app->session.calculator);
        const Settings expected = settings_read(&judge);
        settings.answer = expected.answer;
        assert_memory_equal(&settings, &expected, sizeof expected);
        assert_false(app->is_finished);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_formula_means_what_it_says),
        app_test(so_do_other_bases_money_and_angles),
        app_test(a_letter_on_its_own_is_its_shortcut),
        app_test(a_name_wins_over_shortcuts_and_is_offered),
        app_test(after_a_pause_a_letter_starts_a_new_word_unless_it_makes_a_name),
        app_test(what_a_script_refuses_is_refused),
        app_test(variables_may_start_with_a_commands_letter),
        app_test(q_quits_unless_a_word_follows),
        app_test(a_function_takes_the_operand_that_is_clicked_after_it),
        app_test(a_result_finished_by_a_function_goes_on_the_tape_once),
        app_test(backspace_goes_back_through_operators_and_functions),
        app_test(undo_has_a_redo),
        app_test(up_opens_the_last_calculation),
        app_test(the_prompt_keeps_a_calculation_under_way),
        app_test(memory_changed_elsewhere_is_seen_and_kept),
        app_test(any_formula_gives_the_scripts_answer_or_a_refusal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
