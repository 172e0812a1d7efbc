#include "ui/input/enter.h"

#include <string.h>

#include "calc/driver/causes.h"
#include "calc/script/scan.h"
#include "ui/input/editor.h"
#include "ui/input/meaning.h"
#include "ui/state/format.h"

typedef struct {
    bool finishes;
    Fault fault;
    Problem note;
} Entry;

static void leave_open(Reading *reading) {
    while (reading->count > 0 && step_closes_line(reading, reading->count - 1)) {
        reading->count--;
    }
}

static void add_mode_news(Problem *note, const char *mode, const char *way_back) {
    if (strcmp(mode, way_back) != 0) {
        const Problem start = *note;
        problem_set(note, "%s%s%s is on; %s goes back", start.text, start.text[0] ? ". " : "", mode,
                    way_back);
    }
}

static void note_new_modes(Problem *note, const Settings *before, const Settings *after) {
    add_mode_news(note, format_name(after).text, format_name(before).text);
    for (const Mode *mode = modes; mode->name != NULL; mode++) {
        add_mode_news(note, mode->choices[mode_of(after, mode)],
                      mode->choices[mode_of(before, mode)]);
    }
}

// A line that continues from a result goes into the history with that result's digits, so that it
// gives the same answer again.
static void finish(Trial *trial, const Meant *meant) {
    if (meant->added > 0 && !meant->only_sets) {
        trial_remember_calculation(trial);
    }
    trial->line = (InputLine){0};
}

// Writes the implied `ans` into the line, since the error has taken that result off the display.
// In RPN it drops the items before the failed one, which have already acted.
static void keep_after_error(Trial *trial, const char *text) {
    editor_insert(&trial->line, text_of(text));
    trial->line.is_selected = trial->line.starts_with_sign = true;
}

static StepEffect play(Trial *trial, const Meant *meant, Entry *entry) {
    const Settings before = settings_read(&trial->calculator);
    const Reading *reading = &meant->reading;
    Fault *fault = &entry->fault;
    Diagnostic remark = reading->remark;
    size_t begun = 0;

    // A script only warns that `G = 1` replaces g. Here the value would be gone from the saved
    // state.
    const LineOutcome outcome =
        reading->changes_case ? LINE_MISTAKE : trial_play(trial, reading, &remark, &begun);
    if (outcome == LINE_MISTAKE) {
        *fault = (Fault){.offset = remark.offset < meant->added ? 0 : remark.offset - meant->added,
                         .is_mistake = true};
        problem_set(&fault->cause, "Refused: %s%s", remark.cause,
                    reading->changes_case && !reading->has_mistake
                        ? "; take another name, or forget that one"
                        : "");
        return STEP_DROPPED;
    }
    if (outcome == LINE_ERROR) {
        const Step *failed = begun > 0 ? &reading->steps[begun - 1] : NULL;
        const bool has_acted = failed != NULL && failed->item != NULL && !reading->right_side;
        const char *kept = has_acted ? failed->item : meant->text;
        fault->offset = failed != NULL ? (size_t)(failed->source.start - kept) : 0;
        fault->cause = error_in_words(&trial->calculator);
        keep_after_error(trial, kept);
    } else if (outcome == LINE_CHECK_FAILED) {
        fault->offset = remark.offset;
        problem_set(&fault->cause, "%s", remark.cause);
        keep_after_error(trial, meant->text);
    } else {
        const Settings after = settings_read(&trial->calculator);
        if (remark.cause[0] &&
            strcmp(remark.cause, calculator_warning(&trial->calculator).text) != 0) {
            problem_set(&entry->note, "Note: %s", remark.cause); // the C64's own shows anyway
        }
        note_new_modes(&entry->note, &before, &after);
        finish(trial, meant);
    }
    return STEP_MAJOR;
}

// Removes the final =, which is in the way of editing, unless it takes the display as its operand,
// as in 9+=.
static InputLine without_equals(InputLine line) {
    const size_t length = strlen(line.text);
    if (length > 1 && line.text[length - 1] == '=' && !strchr("+-*/^=", line.text[length - 2])) {
        line.text[length - 1] = '\0';
    }
    return line;
}

static StepEffect run(Trial *trial, void *context, Problem *why) {
    (void)why;
    Entry *entry = context;
    *entry = (Entry){.finishes = entry->finishes};
    Meant meant;
    meaning_read(&trial->line, &trial->calculator, &meant);
    meaning_prepare(&meant, &trial->calculator);
    if (!entry->finishes) {
        leave_open(&meant.reading);
    }
    trial->cause = "Enter";
    trial_remember(trial, without_equals(trial->line).text);
    const StepEffect effect = play(trial, &meant, entry);
    reading_free(&meant.reading);
    return effect;
}

static bool run_line(App *app, bool finishes) {
    InputLine *line = &app->session.line;
    Entry entry = {.finishes = finishes};
    line->cursor = strlen(line->text);
    line->is_selected = true;
    app->history_age = 0;
    app_note_edit(app);
    if (!app_take(app, run, &entry)) {
        return false;
    }
    app->fault = entry.fault;
    if (entry.fault.is_mistake) {
        session_remember(&app->session, without_equals(*line).text);
    } else if (app->minus_has_zoomed) {
        app_complain(app, "The - before this line zoomed the plot, and is no sign");
    } else if (app->message.text[0] == '\0') {
        app_tell(app, "%s", entry.note.text);
    }
    app->minus_has_zoomed = false;
    return line_is_empty(line);
}

bool enter_unfinished(App *app) {
    return run_line(app, false);
}

static void show_help(App *app) {
    app_show_page(app, PAGE_HELP);
    app->scroll[PAGE_HELP] = 0;
}

static void quit(App *app) {
    app->is_finished = true;
}

static bool obey_command(App *app) {
    static const struct {
        const char *word;
        void (*obey)(App *app);
    } commands[] = {{"help", show_help}, {"vars", show_help}, {"undo", app_undo},
                    {"redo", app_redo},  {"copy", app_copy},  {"quit", quit},
                    {"exit", quit},      {"q", quit}};
    Session *session = &app->session;
    Text rest = text_of(session->line.text);
    scan_blanks(&rest);
    const char *start = rest.start;
    scan_word(&rest);
    const Name word = name_of((Text){start, rest.start});
    scan_blanks(&rest);
    if (text_length(rest) > 0 ||
        variable_lookup(&session->calculator.variables, word.text) != NO_VARIABLE) {
        return false;
    }
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        if (strcmp(word.text, commands[i].word) == 0) {
            session->line = session->settled_line = (InputLine){0}; // so that undo skips the word
            app->has_opened_line = false;
            app_note_edit(app);
            commands[i].obey(app);
            return true;
        }
    }
    return false;
}

bool enter_line(App *app) {
    return obey_command(app) || run_line(app, true);
}
