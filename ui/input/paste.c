#include "ui/input/paste.h"

#include <string.h>

#include "ui/input/column.h"
#include "ui/input/prompt.h"
#include "ui/input/typing.h"

static bool is_among(char byte, const char *bytes) {
    return byte && strchr(bytes, byte);
}

static Text trimmed(Text text, const char *bytes) {
    while (text.start < text.end && is_among(text.start[0], bytes)) {
        text.start++;
    }
    while (text.start < text.end && is_among(text.end[-1], bytes)) {
        text.end--;
    }
    return text;
}

static const char *objection_to(Text text) {
    if (text_length(text) > LONGEST_PASTE) {
        return "it is too long; the limit is 1 MiB";
    }
    if (text_length(trimmed(text, " \t\r\n")) == 0) {
        return "there is no text";
    }
    for (int32_t character = 0; (character = text_take(&text)) != NO_CHARACTER;) {
        if (character == BROKEN_CHARACTER) {
            return "it is not UTF-8 text";
        }
        if ((character < ' ' && !is_among((char)character, "\t\r\n")) ||
            (character >= 0x7F && character < 0xA0)) {
            return "it holds a control code";
        }
    }
    return NULL;
}

static bool holds(Text text, char byte) {
    return memchr(text.start, byte, text_length(text)) != NULL;
}

static void refuse(App *app, const char *objection) {
    Problem why;
    problem_set(&why, "Not pasted: %s", objection);
    app_complain(app, why.text);
}

typedef struct {
    App *app;
    size_t total, done; // data
    int64_t due_ms;     // for the next word of progress
} Progress;

static void notice_datum(void *context, const Step *step) {
    enum { INTERVAL_MS = 200 };
    Progress *progress = context;
    App *app = progress->app;
    if (step->key != KEY_DATA_CALL) {
        return;
    }
    if (progress->due_ms > 0 && app_now_ms() >= progress->due_ms && app->show != NULL) {
        problem_set(&app->message, "Adding the data: %zu of %zu", progress->done, progress->total);
        app->is_complaint = false;
        app->show(app, app->front_end);
    }
    if (app_now_ms() >= progress->due_ms) {
        progress->due_ms = app_now_ms() + INTERVAL_MS;
    }
    progress->done++;
}

static void tell_of_data(App *app, const Column *column) {
    const size_t count = column->cell_count / column->width;
    Problem news;
    problem_set(&news, "%zu %s%s pasted as the data; this is %s", count,
                column->width == 2 ? "pair" : "number", count == 1 ? "" : "s",
                column->width == 2 ? "the sum of x" : "their sum");
    if (text_length(column->heading) > 0) {
        const Problem start = news;
        problem_set(&news, "%s. '%s' is taken for a heading", start.text,
                    text_excerpt(column->heading).text);
    }
    app_tell(app, news.text);
}

static void paste_data(App *app, const Column *column) {
    Progress progress = {app, column->cell_count / column->width, 0, 0};
    Problem fault;
    const bool has_worked = session_paste_data(&app->session, text_of(column->script),
                                               &(StepObserver){notice_datum, &progress}, &fault);
    if (has_worked) {
        tell_of_data(app, column);
    }
    Problem why = fault;
    if (!has_worked && progress.done > 0) {
        column_blame(&column->cells[(progress.done - 1) * column->width], fault.text, &why);
    }
    if (!app_report(app, has_worked, &why)) {
        refuse(app, why.text);
    }
}

static bool paste_formula(App *app, Text line) {
    Problem why;
    if (text_length(line) > LONGEST_PASTED_FORMULA) {
        refuse(app, "it is too long for a formula");
    } else if (typing_can_pause(app) &&
               app_report(app, session_paste(&app->session, line, &why), &why)) {
        app_tell_warning(app);
        return true;
    }
    return false;
}

// One line is a formula, unless it is a row of numbers.
static void paste_into_calculator(App *app, Text text, Text line, bool is_one_line) {
    Column column;
    Problem why;
    const bool is_column =
        column_read(text, calculator_shows_whole_numbers(&app->session.calculator), &column, &why);
    if (is_column && (column.cell_count > 1 || !is_one_line)) {
        paste_data(app, &column);
    } else if (!is_one_line || (!paste_formula(app, line) && !is_column && holds(line, '\t'))) {
        refuse(app, why.text);
    }
    column_free(&column);
}

void paste_handle(App *app, Text text) {
    app_clear_message(app);
    app->held_letter.letter = 0;
    const char *objection = objection_to(text);
    const Text line = trimmed(text, " \t\r\n");
    const bool is_one_line = !holds(line, '\n') && !holds(line, '\r');
    if (objection != NULL) {
        refuse(app, objection);
    } else if (!app->is_prompting) {
        paste_into_calculator(app, text, line, is_one_line);
    } else if (is_one_line) {
        prompt_insert(app, trimmed(text, "\r\n"));
    } else {
        refuse(app, "it has more than one line; close the prompt to paste data");
    }
}
