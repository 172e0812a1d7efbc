#include "ui/web/speech.h"

#include "ui/session/unicode.h"
#include "ui/view/footer.h"
#include "ui/view/hints.h"

Problem speech_news(const App *app) {
    const Calculator *calculator = app_shown(app);
    const Key *item = desktop_has_open_menu(calculator) ? desktop_explained_key(calculator) : NULL;
    const Problem message = footer_message(app).words;
    Problem news = message;
    if (app->is_working) {
        problem_set(&news, "Working. Escape or a tap stops it."); // progress would be chatter
    } else if (item != NULL) {
        problem_set(&news, "%s: %s", item->name, item->help);
    } else if (app->picked_line != NO_LINE) {
        const TapeLine *line = &app->session.sync.tape.lines[app->picked_line];
        problem_set(&news, "%s %s", line->calculation.text, line->result.text);
    } else if (line_is_empty(&app->session.line) && !calculator_has_error(calculator)) {
        problem_set(&news, "%s%s%s%s", calculator_display(calculator).text,
                    message.text[0] != '\0' ? ". " : "", message.text,
                    hints_warn_unsaved(app) ? ". Not saved" : "");
    }
    return news;
}

const char *speech_pane(const App *app) {
    static char text[MOST_FRAME_ROWS * (MOST_FRAME_COLUMNS * LONGEST_UTF8 + 1) + 1];
    const Frame *frame = &app->frame;
    char *end = text;
    for (int row = frame->arrangement.pane_top; row < frame_hint_row(frame); row++) {
        for (int column = frame_pane_left(frame); column < frame->arrangement.columns; column++) {
            const Cell *cell = &frame->cells[row][column];
            if (!cell->is_screen && cell->character != SCROLL_THUMB) {
                end += unicode_encode(cell->character, end);
            }
        }
        *end++ = '\n';
    }
    *end = '\0';
    return text;
}
