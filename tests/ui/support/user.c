#include "tests/ui/support/user.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "ui/input/keyboard.h"
#include "ui/input/keypad.h"
#include "ui/input/paste.h"
#include "ui/input/pointer.h"
#include "ui/session/unicode.h"
#include "ui/view/view.h"

static char home[64];

App *open_another(void) {
    Problem problem;
    App *app = app_open(&(AppOptions){0}, &problem);
    if (!app) {
        fail_msg("%s", problem.text);
    }
    return app;
}

int set_up_app(void **state) {
    snprintf(home, sizeof home, "/tmp/c64calc-test-XXXXXX");
    if (!mkdtemp(home) || setenv("XDG_STATE_HOME", home, 1) != 0) {
        return -1;
    }
    *state = open_another();
    return 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

int tear_down_app(void **state) {
    app_close(*state);
    return nftw(home, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

const char *state_path(const char *name) {
    static char path[128];
    snprintf(path, sizeof path, "%s/c64calc/%s", home, name);
    return path;
}

const char *read_text(const char *path) {
    static char text[1 << 18];
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

void write_text(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

void stroke(App *app, Keystroke key) {
    keyboard_handle(app, key);
    view_draw(app);
}

void type(App *app, const char *text) {
    while (*text) {
        uint32_t character = unicode_next(&text);
        switch (character) {
        case '\n': stroke(app, STROKE_ENTER); break;
        case '\b': stroke(app, STROKE_BACKSPACE); break;
        case '\t': stroke(app, STROKE_TAB); break;
        case '\033': stroke(app, STROKE_ESCAPE); break;
        case '`': stroke(app, unicode_next(&text) | WITH_ALT); break;
        default: stroke(app, character);
        }
    }
}

void paste(App *app, const char *text) {
    paste_handle(app, text_of(text));
    view_draw(app);
}

void type_repeated_sum(App *app, const char *sum, int count) {
    type(app, sum);
    type(app, " ");
    stroke(app, STROKE_LEFT); // at the line's end, an = would finish it
    while (count-- > 0) {
        keyboard_handle(app, '=');
    }
    stroke(app, STROKE_ENTER);
}

void click(App *app, const char *names) {
    char name[sizeof(Name)];
    for (int length = 0; sscanf(names, "%23s%n", name, &length) == 1; names += length) {
        assert_non_null(key_named(name));
        keypad_press(app, key_named(name));
        view_draw(app);
    }
}

void resize(App *app, int columns, int rows) {
    app->frame.arrangement = arrangement_in(columns, rows);
    view_draw(app);
}

const char *frame_text(App *app) {
    static char text[MOST_FRAME_ROWS * (MOST_FRAME_COLUMNS + 1) + 1];
    view_draw(app);
    char *end = text;
    for (int row = 0; row < app->frame.arrangement.rows; row++) {
        for (int column = 0; column < app->frame.arrangement.columns; column++) {
            *end++ = app->frame.cells[row][column].ascii;
        }
        *end++ = '\n';
    }
    *end = '\0';
    return text;
}

void assert_shown(App *app, const char *text) {
    if (!strstr(frame_text(app), text)) {
        fail_msg("'%s' is not in\n%s", text, frame_text(app));
    }
}

void assert_not_shown(App *app, const char *text) {
    if (strstr(frame_text(app), text)) {
        fail_msg("'%s' is in\n%s", text, frame_text(app));
    }
}

void point_at(App *app, MouseAct act, const char *text) {
    assert_shown(app, text);
    const char *frame = frame_text(app);
    int offset = (int)(strstr(frame, text) - frame);
    int row_length = app->frame.arrangement.columns + 1;
    pointer_handle(app, (Mouse){act, offset / row_length, offset % row_length, false});
    view_draw(app);
}

void click_on(App *app, const char *text) {
    point_at(app, MOUSE_PRESS, text);
    point_at(app, MOUSE_RELEASE, text);
}

void assert_tape(const App *app, const char *expected) {
    char text[400] = "";
    const Tape *tape = &app->session.sync.tape;
    for (int i = 0; i < tape->count; i++) {
        snprintf(text + strlen(text), sizeof text - strlen(text), "%s|%s ",
                 tape->lines[i].calculation.text, tape->lines[i].result.text);
    }
    assert_string_equal(text, expected);
}

void check_all(App *app, const Case cases[]) {
    for (const Case *c = cases; c->typed != NULL; c++) {
        type(app, "\033");
        type(app, c->typed);
        const DisplayText display = calculator_display(app_shown(app));
        if (strcmp(display.text, c->display) != 0 || app->fault.cause.text[0] ||
            (app->message.text[0] && app->is_complaint)) {
            fail_msg("%s: expected %s in\n%s", c->typed, c->display, frame_text(app));
        }
    }
}
