#include "ui/view/footer.h"

#include "calc/driver/causes.h"
#include "ui/session/unicode.h"
#include "ui/view/hints.h"
#include "ui/view/sheet.h"
#include "ui/view/styles.h"

enum { MOST_MESSAGE_ROWS = 6 };

// In order of priority: the last message, an error in the line, and an error on the display.
Message footer_message(const App *app) {
    const Calculator *calculator = app_shown(app);
    const WarningText warning = calculator_warning(calculator);
    if (app->message.text[0] != '\0') {
        return (Message){app->message, app->is_complaint ? STYLE_COMPLAINT : STYLE_NEWS};
    }
    if (desktop_explained_key(calculator) != NULL || app->picked_line != NO_LINE) {
        return (Message){{""}, STYLE_HINT};
    }
    if (app->fault.cause.text[0] != '\0') {
        return (Message){app->fault.cause, STYLE_COMPLAINT};
    }
    if (calculator_has_error(calculator) && line_is_empty(&app->session.line)) {
        return (Message){error_in_words(calculator), STYLE_COMPLAINT};
    }
    Message message = {.style = STYLE_WARNING};
    if (warning.text[0] != '\0') {
        problem_set(&message.words, WARNING_MARK " %s", warning.text);
    }
    return message;
}

// A short message takes the place of some hints, so that it covers nothing else.
static bool is_short(const App *app, const Message *message) {
    return unicode_count(message->words.text) <= hints_room_for_message(app);
}

static void write_message(Sheet *sheet, const Message *message) {
    sheet_row(sheet, message->style)->target = (Target){TARGET_MESSAGE, 0};
    sheet_wrap(sheet, 0, message->words.text);
}

int footer_top(const App *app) {
    const Message message = footer_message(app);
    Sheet sheet = sheet_in_pane(&app->frame, 0);
    if (!is_short(app, &message)) {
        write_message(&sheet, &message);
    }
    return frame_hint_row(&app->frame) - clamp(sheet.row_count, 0, MOST_MESSAGE_ROWS);
}

void footer_draw(App *app) {
    const Message message = footer_message(app);
    Frame *frame = &app->frame;
    Sheet sheet = sheet_in_pane(frame, footer_top(app));
    sheet.frame = frame;
    sheet.height = frame_hint_row(frame) - sheet.top;
    for (int row = sheet.top; row < frame_hint_row(frame); row++) {
        Pen pen = {frame,
                   row,
                   frame_pane_left(frame),
                   frame->arrangement.columns,
                   message.style,
                   {TARGET_MESSAGE, 0}};
        pen_pad_to(&pen, pen.end);
    }
    write_message(&sheet, &message);
    hints_draw(app, is_short(app, &message) ? message.words.text : "", message.style);
}
