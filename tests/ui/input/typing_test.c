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

// Each text is typed after `before`, and must leave memory, variables, data and modes alone.
static void refuse_all(App *app, const char *before, const char *const texts[]) {
    for (const char *const *text = texts; *text != NULL; text++) {
        type(app, "\033");
        type(app, before);
        const Settings old = settings_read(&app->session.calculator);
        type(app, *text);
        type(app, "\n");
        if (strstr(frame_text(app), "Refused: ") == NULL) {
            fail_msg("%s gives %s", *text, calculator_display(&app->session.calculator).text);
        }
        type(app, "\033");
        const Settings present = settings_read(&app->session.calculator);
        assert_memory_equal(&present, &old, sizeof old);
        assert_false(app->is_finished);
    }
}

#define REFUSE(before, ...) refuse_all(app, before, (const char *const[]){__VA_ARGS__, NULL})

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
          {"2+sqtr:\b\brt 4\n", "4"}, {"12+3:k=56\n", "56"});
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

APP_TEST(a_commands_letter_that_starts_a_formula_is_a_name) {
    REFUSE("price=7\n", "u*2", "u + 1", "u(3)", "u²", "2*u", "2*u+1", "mu*2", "y*2", "y^2", "2y+1",
           "q*2", "q(2)");
    CHECK({"k=7\nu2=4\ny1 = 5\nq1=6\nk+u2+y1+q1\n", "22"}, {"u2*2\n", "8"}, {"y1*2\n", "10"},
          {"k=7\nu=3\nk u\n", "21"}, {"u*2\n", "6"}, {"price\n", "7"});
}

APP_TEST(u_still_undoes) {
    CHECK({"2+3\nu4\n", "36"}, {"2+34u*2\n", "8"}, {"2+3\nuu-1\n", "1"}, {"2+3\nu\n", "5"},
          {"2+3\ny7*2\n", "14"}, {"2+3\nu", "3"});
    app->held_letter.until_ms = app_now_ms();
    type(app, "*2\n");
    assert_display(app, "8");
}

APP_TEST(a_shortcut_without_an_operand_or_a_use_is_refused) {
    REFUSE("", "pi*r^2", "pi r^2", "2*pi*r", "2^n", "n*2", "r^2", "2*t-1", "2d+1", "2*N+1", "b*h",
           "5c2", "2+5c2", "p2", "2s(30)", "#$FF", "3>2", "3 < 2");
    REFUSE("9\n", "s(30)", "s30", "#$FF");
    CHECK({"5>6>m\n", "11"}, {"7M8w3\n", "8"}, {"mW3\b\b+W3\n", "15"}, {"30s60c\n", "0.5"},
          {"9\nr+1\n", "4"}, {"s(30)\n", "0.5"}, {"2^n1\n", "0.5"}, {"7d-2\n", "-1"},
          {"Z2*3=>4*5=>m", "26"}, {"30s2+3\n", "5"});
    assert_shown(app, "Note: 's'");
}

APP_TEST(a_colon_in_a_formula_is_refused) {
    REFUSE("", "10:2", "12:30", "10 : 2", "10:-2", "10:(1+1)", "pi:2", "(10:2)+1", "k=10:2",
           "max(10:2)", "8:sqrt(4)");
    type(app, "10:2\n");
    assert_shown(app, "write /");
    type(app, "\b\b/2\n");
    assert_display(app, "5");
    CHECK({"30s:7*8\n", "56"}, {"deg:7*8\n", "56"});
}

APP_TEST(up_and_enter_give_the_same_answer) {
    static const char *const texts[] = {"100/3\n*3\n",          "100/3\n*3-100\n",
                                        "-1e-30/7\n*7+1e-30\n", "100/3\n-33.3333333\n",
                                        "1/7\nM2+m*7-m\n",      "2^40\nmod 1000\n",
                                        "2^40+1\n|2\n",         "2/3\n²*9\n",
                                        "1/3\n+1\n\n",          "hex\n$DEADBEEFCAFE\n&$FFFF\n"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        type(app, texts[i]);
        const DisplayText answer = calculator_display(&app->session.calculator);
        type(app, "\033");
        stroke(app, STROKE_UP);
        type(app, "\n");
        assert_false(app->is_prompting);
        assert_display(app, answer.text);
    }
    click(app, "norm 2 / 3 = ms * 3 - mr * 3 =");
    stroke(app, STROKE_UP);
    type(app, "+1e-12\n");
    assert_display(app, "1E-12");
}

APP_TEST(left_opens_the_text_for_editing) {
    type(app, "123+456");
    stroke(app, STROKE_LEFT);
    stroke(app, STROKE_LEFT);
    stroke(app, STROKE_DELETE);
    type(app, "1\n");
    assert_display(app, "539");
    stroke(app, STROKE_LEFT);
    assert_true(calculator_cursor(&app->session.calculator) >= 0);
}

APP_TEST(data_are_entered_as_on_a_pocket_calculator) {
    click(app, "5 data - 3 data neg 4 data 1 neg data 9 sqrt data sum");
    assert_display(app, "0");
    click(app, "ac 2 + 3 data");
    assert_shown(app, "Refused: data");
    click(app, "ac count");
    assert_display(app, "5");
    click(app, "ac cdata 1 data( 2 data - 2 data( - 4 data 9 data( 9 data 9 data( 9 undata");
    click(app, "data( 3 ; 6 ) data( 4 ; 8 = slope");
    assert_display(app, "2");
    click(app, "ac 7 data");
    type(app, "*2\n");
    assert_display(app, "14");
    CHECK({"cdata data(1;2) data(2;4) data(3;7) slope\n", "2.5"},
          {"cdata 5 data -3 data sum\n", "2"});
    REFUSE("100\n", "data 4", "data -4", "ms 4", "2*data(4)");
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
        app_test(a_commands_letter_that_starts_a_formula_is_a_name),
        app_test(u_still_undoes),
        app_test(a_shortcut_without_an_operand_or_a_use_is_refused),
        app_test(a_colon_in_a_formula_is_refused),
        app_test(up_and_enter_give_the_same_answer),
        app_test(left_opens_the_text_for_editing),
        app_test(data_are_entered_as_on_a_pocket_calculator),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
