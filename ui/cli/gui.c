// c64calc gui: the window.
#include "ui/cli/front_end.h"
#include "ui/cli/launch.h"
#include "ui/command/command.h"

static int gui(Arguments arguments) {
    RomOptions roms = {0};
    const char *seed = NULL;
    const char *scale = NULL;
    const char *screenshot = NULL;
    bool no_state = false;
    bool shortcuts = false;
    const Option table[] = {
        ROM_OPTIONS(&roms),
        {"--seed", .value = &seed},
        {"--scale", .value = &scale},
        {"--screenshot", .value = &screenshot},
        {"--shortcuts", .flag = &shortcuts},
        {"--no-state", .flag = &no_state},
        {0},
    };
    Problem problem;
    if (!arguments_parse(&arguments, table, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (arguments.count > 0 && screenshot == NULL) {
        return report_usage("gui takes only options, not '%s'", arguments.items[0]);
    }
    return front_end_start(WINDOW_PROGRAM, table, arguments);
}

const Command gui_command = {
    .name = "gui",
    .synopsis = "",
    .summary = "Open the calculator in a window",
    .options =
        "  --scale N        draw each of the C64's pixels N wide\n"
        "  --screenshot FILE [LINE...]\n"
        "                   run the lines, save a picture of the window, and exit\n" SEED_HELP
            NO_STATE_HELP SHORTCUTS_HELP,
    .takes_roms = true,
    .run = gui,
};
