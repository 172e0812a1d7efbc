#include "tests/ui/support/user.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "ui/input/keyboard.h"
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
        default: stroke(app, character);
        }
    }
}

void paste(App *app, const char *text) {
    paste_handle(app, text_of(text));
}

void resize(App *app, int columns, int rows) {
    app->frame.arrangement = arrangement_in(columns, rows);
    view_draw(app);
}

const char *frame_text(App *app) {
    static char text[MOST_FRAME_ROWS * (WIDE_COLUMNS + 1) + 1];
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
}

void click_on(App *app, const char *text) {
    point_at(app, MOUSE_PRESS, text);
    point_at(app, MOUSE_RELEASE, text);
}
