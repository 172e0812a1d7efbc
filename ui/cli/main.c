// Finds the command among the arguments, and gives help.
#include <string.h>

#include "ui/cli/front_end.h"
#include "ui/command/command.h"
#include "ui/command/report.h"
#include "ui/workbench/workbench.h"

static const Command *const commands[] = {
    &gui_command,  &test_command, &keys_command,   &float_command,
    &call_command, &run_command,  &export_command,
};

enum { COMMAND_COUNT = sizeof commands / sizeof(const Command *) };

static void print_usage(const char *name, const char *synopsis, const char *summary) {
    char usage[64];
    snprintf(usage, sizeof usage, "%s %s", name, synopsis);
    printf("  %-23s %s\n", usage, summary);
}

static void print_options(const Command *command) {
    fputs("\nOptions:\n", stdout);
    fputs(command->options != NULL ? command->options : "", stdout);
    if (command->takes_roms) {
        fputs("  --roms DIR       use the BASIC and KERNAL images in a folder\n"
              "  --basic FILE     use this BASIC image\n"
              "  --kernal FILE    use this KERNAL image\n",
              stdout);
    }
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

static bool is_one_of(const char *argument, const char *const words[]) {
    while (*words != NULL && strcmp(argument, *words) != 0) {
        words++;
    }
    return *words != NULL;
}

static bool has_option(Arguments arguments, const char *option) {
    for (int i = 0; i < arguments.count && strcmp(arguments.items[i], "--") != 0; i++) {
        if (strcmp(arguments.items[i], option) == 0) {
            return true;
        }
    }
    return false;
}

// Takes the command's name out of the arguments. Options may come before it.
static const Command *take_command(Arguments *arguments) {
    static const char *const with_value[] = {"--roms", "--basic", "--kernal", "--seed", NULL};
    char **items = arguments->items;
    int at = 0;
    while (at < arguments->count && argument_is_long_option(items[at])) {
        at += is_one_of(items[at], with_value) ? 2 : 1;
    }
    for (size_t i = 0; at < arguments->count && i < COMMAND_COUNT; i++) {
        if (strcmp(items[at], commands[i]->name) == 0) {
            memmove(&items[at], &items[at + 1], (size_t)(arguments->count-- - at) * sizeof *items);
            return commands[i];
        }
    }
    return &calculate_command;
}

static int run(Arguments arguments) {
    const bool wants_help = arguments.count > 0 && strcmp(arguments.items[0], "help") == 0;
    if (wants_help) {
        arguments = (Arguments){arguments.count - 1, arguments.items + 1};
    }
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
    // A message is then one write, however many pieces it has.
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    front_end_remember_path(argv[0]);
    return output_finish(run((Arguments){argc - 1, argv + 1}));
}
