// c64calc-tui: the calculator in a terminal.
#include <unistd.h>

#include "ui/input/keyboard.h"
#include "ui/input/paste.h"
#include "ui/input/pointer.h"
#include "ui/tui/colours.h"
#include "ui/tui/draw.h"
#include "ui/tui/input.h"
#include "ui/tui/tty.h"

static void handle_key(App *app, Keystroke stroke) {
    const bool has_line = !line_is_empty(&app->session.line) || app->has_opened_line;
    if (stroke == CONTROL('C') || (stroke == CONTROL('D') && line_is_empty(&app->session.line))) {
        stroke = has_line ? STROKE_ESCAPE : STROKE_QUIT;
    }
    switch (stroke) {
    case CONTROL('Q'):
    case CONTROL('\\'): keyboard_handle(app, STROKE_QUIT); break;
    case CONTROL('_'): keyboard_handle(app, STROKE_UNDO); break;
    case CONTROL('Y'):
    case CONTROL('R'): keyboard_handle(app, STROKE_REDO); break;
    case CONTROL('Z'): tty_suspend(); break;
    case CONTROL('L'): draw_afresh(); break;
    case CONTROL('V'): app_complain(app, "Use the terminal's paste, often Ctrl-Shift-V"); break;
    default: keyboard_handle(app, stroke);
    }
}

static void handle(App *app, const Input *input) {
    switch (input->kind) {
    case INPUT_KEY: handle_key(app, input->stroke); break;
    case INPUT_PASTE: paste_handle(app, (Text){input->text, input->text + input->length}); break;
    case INPUT_FOCUS: app_refresh(app); break;
    case INPUT_IGNORED: break;
    case INPUT_MOUSE:
        draw(app); // keys that came in the same burst may have moved what there is to hit
        pointer_handle(app, mouse_in_frame(app, input->mouse));
        break;
    }
    if (app->has_copy) {
        app->has_copy = false;
        tty_copy(app_copied_text(app));
    }
}

// Bytes that have been read and not yet queued. The queue must not move during a step, which may be
// reading a paste in it.
typedef struct {
    char bytes[INPUT_CHUNK];
    size_t length;
} Arrivals;

static bool read_more(App *app, Arrivals *arrivals) {
    const ssize_t length = read(STDIN_FILENO, arrivals->bytes + arrivals->length,
                                sizeof arrivals->bytes - arrivals->length);
    app->is_finished |= length <= 0;
    arrivals->length += length > 0 ? (size_t)length : 0;
    return length > 0;
}

static void handle_arrivals(App *app, Arrivals *arrivals, InputQueue *queue) {
    while (arrivals->length > 0 && !app->is_finished) {
        input_feed(queue, arrivals->bytes, arrivals->length);
        arrivals->length = 0;
        for (Input input; !app->is_finished && input_next(queue, &input);) {
            handle(app, &input);
        }
    }
}

// The callback during long work. Stopping drops what was typed ahead, as in a shell.
static bool attend(App *app, void *front_end) {
    Arrivals *arrivals = front_end;
    draw(app);
    const TtyEvent event = tty_wait(0);
    if (event != TTY_READABLE) {
        return event != TTY_GONE;
    }
    if (arrivals->length == sizeof arrivals->bytes) {
        arrivals->length = 0; // a flood, as of mouse reports, must not block the keys that stop it
    }
    if (read_more(app, arrivals) && !input_asks_to_stop(arrivals->bytes, arrivals->length)) {
        return true;
    }
    arrivals->length = 0;
    return false;
}

static void run(App *app) {
    static InputQueue queue;
    static Arrivals arrivals;
    app->attend = attend;
    app->front_end = &arrivals;
    while (!app->is_finished) {
        draw(app);
        int patience_ms = input_patience_ms(&queue);
        bool awaits_rest = patience_ms >= 0;
        TtyEvent event = tty_wait(awaits_rest ? patience_ms : app_patience_ms(app));
        if (event == TTY_READABLE) {
            read_more(app, &arrivals);
        } else if (event == TTY_QUIET && awaits_rest) {
            Input input = input_give_up(&queue);
            handle(app, &input);
        } else if (event == TTY_QUIET) {
            app_release(app);
        } else if (event == TTY_GONE) {
            return;
        }
        handle_arrivals(app, &arrivals, &queue);
    }
}

int main(int argc, char **argv) {
    AppOptions chosen = {0};
    const Option options[] = {APP_OPTIONS(&chosen), {0}};
    Problem problem;
    App *app = options_parse(argc, argv, options, &problem) ? app_open(&chosen, &problem) : NULL;
    if (!app) {
        return complain(&problem);
    }
    if (!tty_open(&problem)) {
        app_close(app);
        return complain(&problem);
    }
    colours_start();
    run(app);
    tty_close();
    app_close(app);
    return 0;
}
