// Finds the command among the arguments, and gives help.
#include <ctype.h>
#include <string.h>

#include "ui/cli/front_end.h"
#include "ui/command/command.h"
#include "ui/command/report.h"
#include "ui/workbench/workbench.h"

static const Command *const commands[] = {
    &gui_command,   &test_command, &keys_command, &units_command,
    &float_command, &call_command, &run_command,  &export_command,
};

enum { COMMAND_COUNT = sizeof commands / sizeof(const Command *) };

static const char rom_help[] = "  --roms DIR       use the BASIC and KERNAL images in a folder\n"
                               "  --basic FILE     use this BASIC image\n"
                               "  --kernal FILE    use this KERNAL image\n";

static void print_usage(const char *name, const char *synopsis, const char *summary) {
    char usage[64];
    snprintf(usage, sizeof usage, "%s %s", name, synopsis);
    printf("  %-23s %s\n", usage, summary);
}

static void print_options(const Command *command) {
    fputs("\nOptions:\n", stdout);
    fputs(command->options != NULL ? command->options : "", stdout);
    fputs(command->takes_roms ? rom_help : "", stdout);
    fputs("  -h, --help       show this help\n"
          "  --version        show the version\n",
          stdout);
}

static void print_help(const Command *command) {
    if (command != &calculate_command) {
        printf("Usage: c64calc %s [OPTION]...%s%s\n%s.\n", command->name,
               *command->synopsis != '\0' ? " " : "", command->synopsis, command->summary);
        print_options(command);
        return;
    }
    puts("A scientific calculator that is a Commodore 64 program.\n\nUsage:");
    print_usage("c64calc", "", "Open the calculator here, or read a pipe");
    print_usage("c64calc", "KEYS...", "Calculate, as in 'sqrt(2)*sin(30)' or 30 sin");
    print_usage("c64calc", "-f FILE", "Calculate each line of a script");
    print_usage("c64calc", "COMMAND ...", "Run one of the commands");
    puts("\nCommands:");
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        print_usage(commands[i]->name, commands[i]->synopsis, commands[i]->summary);
    }
    print_options(command);
    puts("\nExit status: 0; 1 after a calculator error or a failed check; 2 after bad usage\n"
         "or input. For more, see c64calc COMMAND --help and man c64calc.");
}

// Whether an option takes a value, according to the help text, which is the one place that lists
// every command's options. There the value's name follows the option after a single blank.
static bool lists_with_value(const char *help, const char *option) {
    char start[64];
    const size_t length = (size_t)snprintf(start, sizeof start, "  %s ", option);
    const char *line = help != NULL && length < sizeof start ? strstr(help, start) : NULL;
    return line != NULL && isupper((unsigned char)line[length]);
}

static bool takes_value(const char *argument) {
    bool does = lists_with_value(rom_help, argument) ||
                lists_with_value(calculate_command.options, argument);
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        does = does || lists_with_value(commands[i]->options, argument);
    }
    return does;
}

static bool has_option(Arguments arguments, const char *option) {
    for (int i = 0; i < arguments.count && strcmp(arguments.items[i], "--") != 0; i++) {
        if (strcmp(arguments.items[i], option) == 0) {
            return true;
        }
    }
    return false;
}

// Takes a word out of the arguments, if only options come before it.
static bool take_word(Arguments *arguments, const char *word) {
    char **items = arguments->items;
    int at = 0;
    while (at < arguments->count &&
           (argument_is_long_option(items[at]) || strcmp(items[at], "-h") == 0)) {
        at += takes_value(items[at]) ? 2 : 1;
    }
    if (at >= arguments->count || strcmp(items[at], word) != 0) {
        return false;
    }
    memmove(&items[at], &items[at + 1], (size_t)(arguments->count-- - at) * sizeof *items);
    return true;
}

// Whether the command's name is being assigned to, as in `c64calc units = 5`.
static bool is_assigned(Arguments arguments, const Command *command) {
    for (int i = 1; command->synopsis[0] == '\0' && i < arguments.count; i++) {
        if (strcmp(arguments.items[i - 1], command->name) == 0 && arguments.items[i][0] == '=') {
            return true;
        }
    }
    return false;
}

static const Command *take_command(Arguments *arguments) {
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (!is_assigned(*arguments, commands[i]) && take_word(arguments, commands[i]->name)) {
            return commands[i];
        }
    }
    return &calculate_command;
}

static int run(Arguments arguments) {
    const bool wants_help = take_word(&arguments, "help");
    const Command *command = take_command(&arguments);
    if (wants_help || has_option(arguments, "--help") || has_option(arguments, "-h")) {
        print_help(command);
        return STATUS_OK;
    }
    if (has_option(arguments, "--version")) {
        puts("c64calc " C64CALC_VERSION);
        return STATUS_OK;
    }
    return command->run(arguments);
}

int main(int argc, char **argv) {
    if (argc < 1) {
        return STATUS_BAD_INPUT;
    }
    // Line buffering makes each message one write, however many pieces it has.
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    front_end_remember_path(argv[0]);
    return output_finish(run((Arguments){argc - 1, argv + 1}));
}
