#include "ui/session/app.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { KEY_LIGHT_MS = 160 };

int64_t app_now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void app_tell(App *app, const char *text) {
    problem_set(&app->message, "%s", text);
    app->is_complaint = false;
}

void app_tell_warning(App *app) {
    const DraftReport *report = &app->session.report;
    if (report->outcome == LINE_DONE && report->remark.cause[0] && !app->message.text[0]) {
        problem_set(&app->message, "Note: %s", report->remark.cause);
        app->is_complaint = false;
    }
}

void app_complain(App *app, const char *text) {
    app_tell(app, text);
    app->is_complaint = true;
}

void app_clear_message(App *app) {
    app->message.text[0] = '\0';
    app->mistake = NO_MISTAKE;
}

// The same trouble meets every key, and is told once.
static void tell_new_trouble(App *app, const Problem *trouble) {
    if (trouble->text[0] && strcmp(trouble->text, app->warning.text) != 0) {
        app->warning = *trouble;
        app_complain(app, trouble->text);
    }
}

App *app_open(const AppOptions *options, Problem *problem) {
    RomSet roms;
    uint32_t seed = 0;
    if (!options_seed(options, &seed, problem) ||
        !rom_options_load(&options->roms, &roms, problem)) {
        return NULL;
    }
    signal(SIGXFSZ, SIG_IGN); // a limit on file size is then just a failed write
    App *app = calloc(1, sizeof(App));
    if (!app) {
        problem_set(problem, "out of memory");
        return NULL;
    }
    char folder[PATH_MAX];
    Problem trouble = {""};
    bool is_saved = !options->is_stateless && state_folder_find(folder, &trouble);
    if (!session_open(&app->session, &roms, seed, is_saved ? folder : NULL, problem)) {
        free(app);
        return NULL;
    }
    app->frame.arrangement = arrangement_in(WIDE_COLUMNS, SCREEN_ROWS);
    app->picked_line = NO_LINE;
    app->mouse.row = -1;
    app_clear_message(app);
    tell_new_trouble(app, is_saved ? &app->session.sync.folder.trouble : &trouble);
    return app;
}

void app_close(App *app) {
    const StateSync *sync = &app->session.sync;
    if (sync->is_due) {
        app->picked_line = NO_LINE;
        app_refresh(app); // a last try
    }
    bool has_recovered =
        sync->folder.path[0] && !sync->folder.trouble.text[0] && !sync->folder.has_set_aside;
    if (app->warning.text[0] && !has_recovered) {
        complain(&app->warning); // on the screen, the next key put it away
    }
    session_close(&app->session);
    free(app);
}

bool app_report(App *app, bool has_worked, const Problem *why) {
    if (!has_worked) {
        app_complain(app, why->text);
    }
    tell_new_trouble(app, &app->session.sync.folder.trouble);
    app->lit_until_ms = app_now_ms() + KEY_LIGHT_MS;
    app->picked_line = NO_LINE;
    if (app_under_mouse(app).kind == TARGET_SCREEN ||
        desktop_explained_key(&app->session.calculator)) {
        app_point(app); // the step may have put back a machine that had the mouse elsewhere
    }
    app->scroll[PAGE_INSPECTOR] = 0;
    if (app->session.results.lines.count > 0) {
        app->scroll[PAGE_TAPE] = 0;
    }
    return has_worked;
}

bool app_press(App *app, const Key *key) {
    Problem why;
    return app_report(app, session_press(&app->session, key, &why), &why);
}

static bool is_quitting(const App *app) {
    return app->held_letter.letter == 'q';
}

int app_patience_ms(const App *app) {
    if (app->lit_until_ms == 0 && !is_quitting(app)) {
        return -1;
    }
    int64_t left =
        (app->lit_until_ms ? app->lit_until_ms : app->held_letter.until_ms) - app_now_ms();
    return left > 0 ? (int)left : 0;
}

void app_release(App *app) {
    session_release(&app->session);
    app->lit_until_ms = 0;
    app->is_finished |= is_quitting(app) && app_now_ms() >= app->held_letter.until_ms;
}

void app_refresh(App *app) {
    if (app->picked_line == NO_LINE) {
        session_refresh(&app->session);
        tell_new_trouble(app, &app->session.sync.folder.trouble);
    }
}

bool app_undo(App *app) {
    Problem why;
    return app_report(app, session_undo(&app->session, &why), &why);
}

bool app_redo(App *app) {
    Problem why;
    return app_report(app, session_redo(&app->session, &why), &why);
}

void app_copy(App *app) {
    problem_set(&app->message, "Copied %s", calculator_display(&app->session.calculator).text);
    app->is_complaint = false;
    app->has_copy = true;
}

void app_clear_tape(App *app) {
    Problem why;
    if (app_report(app, session_clear_tape(&app->session, &why), &why) && !app->message.text[0]) {
        app_tell(app, "Tape cleared; u undoes");
    }
}

Page app_page_shown(const App *app) {
    bool has_pane = !app->frame.arrangement.pane_covers_keypad || app->picked_line != NO_LINE;
    return app->page == PAGE_HOME && has_pane ? PAGE_TAPE : app->page;
}

void app_show_page(App *app, Page page) {
    if (page == PAGE_HELP && app->page != PAGE_HELP) {
        app->page_under_help = app->page;
    }
    app->page = page;
    app->picked_line = NO_LINE;
}

// The view knows how long a page is, and brings the position back within it.
void app_scroll(App *app, int rows) {
    Page page = app_page_shown(app);
    int *scroll = &app->scroll[page];
    *scroll += page == PAGE_TAPE ? -rows : rows;
    *scroll = *scroll < 0 ? 0 : *scroll;
    app->picked_line = NO_LINE;
}

void app_scroll_to(App *app, int first_row) {
    const Page page = app_page_shown(app);
    app->scroll[page] = page == PAGE_TAPE ? app->scroll_bar.hidden : 0;
    app_scroll(app, first_row);
}

Target app_under_mouse(const App *app) {
    Mouse mouse = app->mouse;
    if (mouse.is_on_screen) {
        return target_on_screen(mouse.row, mouse.column);
    }
    const Arrangement *arrangement = &app->frame.arrangement;
    bool is_inside = mouse.row >= 0 && mouse.row < arrangement->rows && mouse.column >= 0 &&
                     mouse.column < arrangement->columns;
    return is_inside ? app->frame.cells[mouse.row][mouse.column].target : NO_TARGET;
}

const Key *app_point(App *app) {
    const Target target = app_under_mouse(app);
    Pointer pointer = {OFF_SCREEN, OFF_SCREEN, .is_down = app->held.kind == TARGET_SCREEN};
    if (target.kind == TARGET_SCREEN && (pointer.is_down || app->held.kind == TARGET_NONE)) {
        pointer.column = (uint8_t)(target.index % SCREEN_COLUMNS);
        pointer.half_row = (uint8_t)(target.index / SCREEN_COLUMNS);
    }
    return session_point(&app->session, pointer);
}

Target app_hovered(const App *app) {
    Target target = app_under_mouse(app);
    return app->held.kind == TARGET_NONE || same_target(app->held, target) ? target : NO_TARGET;
}

bool app_is_pressing(const App *app, Target target) {
    return target.kind != TARGET_NONE && same_target(app->held, target) &&
           same_target(app_under_mouse(app), target);
}
