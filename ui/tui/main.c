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
    bool is_end_of_file =
        stroke == CONTROL('D') && (!app->is_prompting || app->editor.line.length == 0);
    if (is_end_of_file || stroke == CONTROL('C')) {
        stroke = app->is_prompting ? STROKE_ESCAPE : STROKE_QUIT;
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
        tty_copy(calculator_display(&app->session.calculator).text);
    }
}

static void read_input(App *app, InputQueue *queue) {
    char bytes[INPUT_CHUNK];
    ssize_t length = read(STDIN_FILENO, bytes, sizeof bytes);
    if (length <= 0) {
        app->is_finished = true;
        return;
    }
    input_feed(queue, bytes, (size_t)length);
    for (Input input; !app->is_finished && input_next(queue, &input);) {
        handle(app, &input);
    }
}

static void show(App *app, void *front_end) {
    (void)front_end;
    draw(app);
}

static void run(App *app) {
    static InputQueue queue;
    app->show = show;
    while (!app->is_finished) {
        draw(app);
        int patience_ms = input_patience_ms(&queue);
        bool awaits_rest = patience_ms >= 0;
        TtyEvent event = tty_wait(awaits_rest ? patience_ms : app_patience_ms(app));
        if (event == TTY_READABLE) {
            read_input(app, &queue);
        } else if (event == TTY_QUIET && awaits_rest) {
            Input input = input_give_up(&queue);
            handle(app, &input);
        } else if (event == TTY_QUIET) {
            app_release(app);
        } else if (event == TTY_GONE) {
            return;
        }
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
