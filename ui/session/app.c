#include "ui/session/app.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "calc/driver/viewer.h"
#include "ui/session/table_text.h"

enum { KEY_LIGHT_MS = 160, QUIET_WORK_MS = 300, PROGRESS_MS = 100 };

int64_t app_now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void set_message(App *app, bool is_complaint, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

static void set_message(App *app, bool is_complaint, const char *format, va_list arguments) {
    vsnprintf(app->message.text, sizeof app->message.text, format, arguments);
    app->is_complaint = is_complaint;
}

void app_tell(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(app, false, format, arguments);
    va_end(arguments);
}

void app_complain(App *app, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(app, true, format, arguments);
    va_end(arguments);
}

void app_clear_message(App *app) {
    app->message.text[0] = '\0';
}

// Reports trouble with the saved state once, though every step meets it again.
static void tell_new_trouble(App *app) {
    if (strcmp(app->session.trouble.text, app->warning.text) != 0) {
        app->warning = app->session.trouble;
        app_complain(app, "%s", app->warning.text);
    }
}

static bool attend(void *context, const char *progress) {
    App *app = context;
    if (app->attend == NULL || app_now_ms() < app->attend_at_ms) {
        return true;
    }
    app->is_working = true;
    app_tell(app, "%s", progress);
    const bool keeps_going = app->attend(app, app->front_end);
    app_clear_message(app);
    app->is_working = false;
    app->attend_at_ms = app_now_ms() + PROGRESS_MS;
    return keeps_going;
}

// The option is for this run alone, so it must not count as a change to be saved.
static void start_with_shortcuts(Session *session) {
    session->sync.own_saved.letters = LETTERS_SHORTCUTS;
    settings_write(&session->calculator, &session->sync.own_saved);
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
    app->session.attendant = (Attendant){attend, app};
    if (!session_open(&app->session, &roms, seed, is_saved ? folder : NULL, problem)) {
        free(app);
        return NULL;
    }
    app->frame.arrangement = arrangement_in(WIDE_COLUMNS, SCREEN_ROWS);
    app->picked_line = NO_LINE;
    app->mouse.row = -1;
    if (options->wants_shortcuts) {
        start_with_shortcuts(&app->session);
    }
    if (!is_saved) {
        app->session.trouble = trouble;
    }
    tell_new_trouble(app);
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
        complain(&app->warning); // on the screen, the next key hid it
    }
    session_close(&app->session);
    free(app->table);
    free(app);
}

const Calculator *app_shown(const App *app) {
    return app->preview.is_shown ? &app->preview.calculator : &app->session.calculator;
}

Calculator *app_screen(App *app) {
    return app->preview.is_shown ? &app->preview.calculator : &app->session.calculator;
}

bool app_takes_shortcuts(const App *app) {
    return settings_read(&app->session.calculator).letters == LETTERS_SHORTCUTS &&
           (line_is_empty(&app->session.line) || app->session.line.is_selected) &&
           !app->has_opened_line;
}

static void drop_preview(App *app) {
    app->preview.is_current = app->preview.is_shown = false;
}

void app_note_edit(App *app) {
    app->fault = (Fault){0};
    drop_preview(app);
}

void app_light_key(App *app) {
    app->lit_until_ms = app_now_ms() + KEY_LIGHT_MS;
}

static bool finish_step(App *app, bool has_worked, const Problem *why) {
    const Session *session = &app->session;
    if (!has_worked) {
        app_complain(app, "%s", why->text);
    }
    tell_new_trouble(app);
    drop_preview(app);
    if (!session->line.is_selected) {
        app_note_edit(app);
    }
    if (line_is_empty(&session->line)) {
        app->history_age = 0;
    }
    app->has_opened_line = false;
    app->picked_line = NO_LINE;
    app->datum_use = DATUM_NONE;
    app->scroll[PAGE_INSPECTOR] = 0;
    if (session->trial.results.added.count > 0) {
        app->scroll[PAGE_TAPE] = 0;
    }
    app_light_key(app);
    app_point_again(app);
    return has_worked;
}

ViewKind app_view_in_use(const App *app) {
    const bool is_typing = !line_is_empty(&app->session.line) || app->has_opened_line;
    return is_typing ? VIEW_NOTHING : viewer_kind(&app->session.calculator);
}

// Uncovers a new plot if the pane hides it, and shows a new table in the pane.
static void present_view(App *app) {
    if (viewer_kind(&app->session.calculator) == VIEW_TABLE) {
        free(app->table);
        app->table = table_text(&app->session.calculator, app->session.attendant);
        app->scroll[PAGE_TABLE] = 0;
        app_show_page(app, app->table != NULL ? PAGE_TABLE : PAGE_HOME);
        if (app->table == NULL) {
            app_complain(app, "?BREAK: the table was not read to its end");
        }
    } else if (app->frame.arrangement.pane_covers_keypad) {
        app_show_page(app, PAGE_HOME);
    }
}

bool app_take(App *app, Action *action, void *context) {
    const uint64_t start = calculator_cycles(&app->session.calculator);
    Problem why;
    app->attend_at_ms = app_now_ms() + QUIET_WORK_MS;
    const bool has_worked =
        finish_step(app, session_take(&app->session, action, context, &why), &why);
    const Calculator *calculator = &app->session.calculator;
    const Key *last = app->session.trial.cause != NULL ? calculator_last_key(calculator) : NULL;
    if (has_worked && viewer_kind(calculator) != VIEW_NOTHING && last != NULL &&
        calculator_cycles(calculator) != start) {
        present_view(app);
    } else if (app->session.trial.results.added.count > 0 && app->page == PAGE_TABLE) {
        app_show_page(app, PAGE_HOME);
    }
    return has_worked;
}

void app_undo(App *app) {
    Problem why;
    app_note_edit(app);
    finish_step(app, session_undo(&app->session, &why), &why);
}

void app_redo(App *app) {
    Problem why;
    app_note_edit(app);
    finish_step(app, session_redo(&app->session, &why), &why);
}

const char *app_copied_text(const App *app) {
    static DisplayText display;
    display = calculator_display(app_shown(app));
    const bool has_table = app->page == PAGE_TABLE || viewer_kind(app_shown(app)) == VIEW_TABLE;
    return has_table && app->table != NULL ? app->table : display.text;
}

void app_copy(App *app) {
    const char *text = app_copied_text(app);
    app_tell(app, "Copied %s", text == app->table ? "the table" : text);
    app->has_copy = true;
}

int app_patience_ms(const App *app) {
    if (app->lit_until_ms == 0) {
        return -1;
    }
    const int64_t left = app->lit_until_ms - app_now_ms();
    return left > 0 ? (int)left : 0;
}

// Keeps a change that is not an undo step, or drops it if the machine failed, as other ROMs may at
// any time.
static void keep_unless_failed(App *app, const Calculator *changed) {
    if (!changed->has_failed) {
        *app_screen(app) = *changed;
    }
}

void app_release(App *app) {
    Calculator calculator = *app_shown(app);
    calculator_release(&calculator);
    keep_unless_failed(app, &calculator);
    app->lit_until_ms = 0;
}

void app_refresh(App *app) {
    if (app->picked_line == NO_LINE) {
        session_refresh(&app->session);
        tell_new_trouble(app);
    }
}

Target app_under_mouse(const App *app) {
    Mouse mouse = app->mouse;
    if (mouse.is_on_screen) {
        const bool is_in_panel = mouse.row >= 0 && mouse.row / 2 < SCREEN_KEYPAD_TOP;
        const Target cell =
            is_in_panel ? app->frame.cells[mouse.row / 2][mouse.column].target : NO_TARGET;
        return cell.kind == TARGET_LINE ? cell : target_on_screen(mouse.row, mouse.column);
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
    Calculator calculator = *app_shown(app);
    const Key *key = desktop_point(&calculator, pointer);
    keep_unless_failed(app, &calculator);
    return key;
}

void app_point_again(App *app) {
    if (app_under_mouse(app).kind == TARGET_SCREEN || desktop_explained_key(app_shown(app))) {
        app_point(app);
    }
}

Target app_hovered(const App *app) {
    Target target = app_under_mouse(app);
    return app->held.kind == TARGET_NONE || same_target(app->held, target) ? target : NO_TARGET;
}

bool app_is_pressing(const App *app, Target target) {
    return target.kind != TARGET_NONE && same_target(app->held, target) &&
           same_target(app_under_mouse(app), target);
}
