// Generated lines, good and bad, are typed with pauses and corrections. Enter must give what a
// script gives, or its refusal, and nothing may change before it.
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/script/scan.h"
#include "tests/support/formulas.h"
#include "tests/ui/support/user.h"
#include "ui/input/keyboard.h"
#include "ui/session/unicode.h"
#include "ui/state/merge.h"
#include "ui/view/view.h"

#define ONE_OF(random, choices)                                                                    \
    (choices)[random_between(random, 0, sizeof(choices) / sizeof *(choices)-1)]

// Short lines of letters that are names, variables, products, shortcuts or nothing at all.
static void write_homework(Random *random, Formula *line) {
    static const char *const operands[] = {
        "u",     "a",        "t",    "at",          "2gh",    "q",  "y",   "10m", "2M",  "5k",
        "30s",   "pi",       "e",    "3",           ".5",     "1e", "mr",  "ans", "sin", "t^2",
        "(u+1)", "sqrt(gh)", "f(2)", "solve(2k=t)", "cos 60", "0",  "$10", "1,5"};
    static const char *const joints[] = {"+", "-",   "*",     "/", " ", "",
                                         "^", " + ", " mod ", ":", ")"};
    char *end = stpcpy(line->text, ONE_OF(random, operands));
    for (int64_t more = random_between(random, 0, 3); more > 0; more--) {
        end = stpcpy(stpcpy(end, ONE_OF(random, joints)), ONE_OF(random, operands));
    }
}

static void mistype(Random *random, Formula *line) {
    static const char *const slips[] = {" cost ", "Mass", "q", "u", "y", "M", ")", "(",
                                        ";",      ".",    "*", " ", "|", "#", ">", "["};
    const Formula sound = *line;
    const char *place = unicode_previous(
        sound.text, sound.text + random_between(random, 1, (int64_t)strlen(sound.text)));
    snprintf(line->text + (place - sound.text), sizeof line->text - (size_t)(place - sound.text),
             "%s%s", ONE_OF(random, slips), place);
}

static Formula random_line(Random *random) {
    static const char *const starts[] = {
        "q=", "y = ", "u=", "f(t)=", "pi=", "rad ", "deg ", "fix 3 ", "norm "};
    static const char *const ends[] = {" ms", " m+", " sto 1", " data", " rad", "+"};
    Formula body = {0};
    if (random_between(random, 0, 1) == 0) {
        body = random_formula(random);
    } else {
        write_homework(random, &body);
    }
    if (random_between(random, 0, 3) == 0) {
        mistype(random, &body);
    }
    Formula line;
    snprintf(line.text, sizeof line.text, "%s%.800s%s",
             random_between(random, 0, 4) == 0 ? ONE_OF(random, starts) : "", body.text,
             random_between(random, 0, 7) == 0 ? ONE_OF(random, ends) : "");
    return line;
}

// In a pause a front end draws, and then lets the key's light go out.
static void type_slowly(App *app, Random *random, const char *text) {
    const Settings before = settings_read(&app->session.calculator);
    const int tape_length = app->session.sync.tape.count;
    while (*text != '\0') {
        keyboard_handle(app, unicode_next(&text));
        if (random_between(random, 0, 19) == 0 && !line_is_empty(&app->session.line)) {
            keyboard_handle(app, (Keystroke)random_between(random, 'a', 'z'));
            keyboard_handle(app, STROKE_BACKSPACE);
        }
        if (random_between(random, 0, 19) == 0) {
            view_draw(app);
            app_release(app);
            const Settings shown = settings_read(app_shown(app));
            assert_memory_equal(&shown, &before, sizeof before);
        }
    }
    const Settings after = settings_read(&app->session.calculator);
    assert_memory_equal(&after, &before, sizeof before);
    assert_int_equal(app->session.sync.tape.count, tape_length);
}

static bool agrees(const App *app, const Calculator *judge, LineOutcome outcome,
                   const Diagnostic *remark) {
    Settings settings = settings_read(&app->session.calculator);
    const Settings expected = settings_read(judge);
    const Settings got = settings;
    if (merge_all_changes(&settings, &got, &expected)) {
        return false;
    }
    if (outcome == LINE_MISTAKE) {
        return app->fault.is_mistake && strstr(app->fault.cause.text, remark->cause) != NULL;
    }
    return !app->fault.is_mistake &&
           (outcome != LINE_DONE || strstr(app->message.text, remark->cause) != NULL ||
            strcmp(calculator_warning(app_shown(app)).text, remark->cause) == 0) &&
           strcmp(calculator_display(app_shown(app)).text, calculator_display(judge).text) == 0;
}

// After a result these go on from it, as typing_test.c shows, and so differ from a script's line.
static bool may_go_on(const char *text) {
    return strchr("0123456789(.uqy", text[0]) == NULL;
}

// A dead ^ key gives such pairs, so typing turns them into powers.
static bool has_digit_after_superscript(const char *text) {
    for (uint32_t last = 0; *text != '\0';) {
        const uint32_t character = unicode_next(&text);
        if (superscript_lowered((int32_t)last) != 0 && character <= '9' && character >= ',') {
            return true;
        }
        last = character;
    }
    return false;
}

APP_TEST(each_line_gives_the_scripts_answer_or_its_refusal) {
    static Calculator judge;
    app->session.sync.folder = state_folder_in(NULL); // which would take most of the time
    for (const char *const *line = formula_definitions; *line != NULL; line++) {
        type(app, *line);
        type(app, "\n");
    }
    type(app, "u=3\na=2\nt=5\ng=9.8\nh=10\nq=4\ny=7\nf(t)=2t\n7 ms\n");
    Random random = random_stream(2);
    long counts[LINE_BROKE_DOWN + 1] = {0};
    for (long trial = random_trials(2500); trial > 0; trial--) {
        const Formula line = random_line(&random);
        if (has_digit_after_superscript(line.text)) {
            continue;
        }
        if (may_go_on(line.text)) {
            keyboard_handle(app, STROKE_ESCAPE);
        }
        judge = app->session.calculator;
        Diagnostic remark;
        const LineOutcome outcome =
            script_run(&judge, text_of(line.text), SCRIPT_CALCULATION, &remark);
        type_slowly(app, &random, line.text);
        keyboard_handle(app, STROKE_ENTER);
        if (!agrees(app, &judge, outcome, &remark) || app->is_finished) {
            fail_msg("%s should give %s %s, in\n%s", line.text, calculator_display(&judge).text,
                     remark.cause, frame_text(app));
        }
        counts[outcome]++;
    }
    printf("# %ld answers, %ld errors, %ld refusals\n", counts[LINE_DONE], counts[LINE_ERROR],
           counts[LINE_MISTAKE]);
    assert_true(counts[LINE_DONE] > 0 && counts[LINE_MISTAKE] > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(each_line_gives_the_scripts_answer_or_its_refusal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
