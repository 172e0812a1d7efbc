// Uses the app as a front end would, and reads its frame as text. Its saved state is in a folder of
// the test's own.
#ifndef TESTS_UI_SUPPORT_USER_H
#define TESTS_UI_SUPPORT_USER_H

#include "tests/support/test.h"
#include "ui/session/app.h"

// Opens a test that has `app` open, on an empty folder.
#define APP_TEST(name)                                                                             \
    static void name##_with(App *app);                                                             \
    static void name(void **state) {                                                               \
        name##_with(*state);                                                                       \
    }                                                                                              \
    static void name##_with(App *app)
#define app_test(name) cmocka_unit_test_setup_teardown(name, set_up_app, tear_down_app)

int set_up_app(void **state);
int tear_down_app(void **state);

// Another calculator on the same folder.
App *open_another(void);

// A file in the folder of the saved state. The path lasts until the next call.
const char *state_path(const char *name);

// The text lasts until the next call.
const char *read_text(const char *path);
void write_text(const char *path, const char *text);

// In the text, \n is Enter, \b Backspace, \t Tab and \033 Escape. A ` holds Alt for the next
// character.
void type(App *app, const char *text);
void stroke(App *app, Keystroke key);
void paste(App *app, const char *text);
void resize(App *app, int columns, int rows);

// Enters one line that has this many = after the sum, so that each is a line of the tape.
void type_repeated_sum(App *app, const char *sum, int count);

// Clicks the buttons with these names, which blanks part.
void click(App *app, const char *names);

// These find the first place where the frame shows the text.
void point_at(App *app, MouseAct act, const char *text);
void click_on(App *app, const char *text);

// The rows, in ASCII. The text lasts until the next call.
const char *frame_text(App *app);

void assert_shown(App *app, const char *text);
void assert_not_shown(App *app, const char *text);

// Each line of the tape as "calculation|result ".
void assert_tape(const App *app, const char *expected);

typedef struct {
    const char *typed, *display;
} Case;

// Types each after Escape. It must give its display, and no complaint.
void check_all(App *app, const Case cases[]);
#define CHECK(...) check_all(app, (const Case[]){__VA_ARGS__, {NULL, NULL}})

#define assert_line(app, expected) assert_string_equal((app)->session.line.text, expected)

#define assert_display(app, expected)                                                              \
    assert_string_equal(calculator_display(app_shown(app)).text, expected)

#endif
