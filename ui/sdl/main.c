// c64calc-gui: the calculator in a window.
#include "ui/input/enter.h"
#include "ui/input/typing.h"
#include "ui/sdl/events.h"
#include "ui/sdl/images.h"
#include "ui/view/view.h"

enum { SCREENSHOT_SCALE = 2 };

static Window window;

// Stops at one that is refused, or ends in an error.
static bool run_lines(App *app, Arguments lines, Problem *problem) {
    for (int i = 0; i < lines.count; i++) {
        const bool is_typed = typing_insert(app, text_of(lines.items[i]), false);
        if (!is_typed || (!line_is_empty(&app->session.line) && !enter_line(app))) {
            return problem_set(problem, "line %d: %s", i + 1,
                               app->fault.cause.text[0] ? app->fault.cause.text
                                                        : app->message.text);
        }
        app_release(app);
    }
    return true;
}

// It needs no display.
static bool take_screenshot(App *app, int scale, Arguments lines, const char *path,
                            Problem *problem) {
    const Layout layout = layout_in(layout_size_at(scale ? scale : SCREENSHOT_SCALE));
    app->frame.arrangement = layout.arrangement;
    if (!run_lines(app, lines, problem)) {
        return false;
    }
    view_draw(app);
    picture_draw(&window.picture, app, &layout);
    return images_save(&window.picture, layout.window, path, problem);
}

static bool run_window(App *app, int scale, Problem *problem) {
    bool is_open = window_open(&window, scale, problem);
    if (is_open) {
        events_run(&window, app);
    }
    window_close(&window);
    return is_open;
}

int main(int argc, char **argv) {
    AppOptions chosen = {0};
    const char *scale_text = NULL;
    const char *screenshot = NULL;
    const Option options[] = {APP_OPTIONS(&chosen),
                              {"--scale", .value = &scale_text},
                              {"--screenshot", .value = &screenshot},
                              {0}};
    Problem problem;
    uint64_t scale = 0;
    Arguments lines = {argc - 1, argv + 1};
    if (!arguments_parse(&lines, options, &problem) ||
        (scale_text && !option_number("--scale", scale_text, 1, LARGEST_SCALE, &scale, &problem))) {
        return complain(&problem);
    }
    chosen.is_stateless |= lines.count > 0; // as in a script
    App *app = app_open(&chosen, &problem);
    if (!app) {
        return complain(&problem);
    }
    bool has_worked = screenshot ? take_screenshot(app, (int)scale, lines, screenshot, &problem)
                                 : run_window(app, (int)scale, &problem);
    app_close(app);
    return has_worked ? 0 : complain(&problem);
}
