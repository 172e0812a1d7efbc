// c64calc run: a PRG with no window, for tests.
#include <inttypes.h>
#include <unistd.h>

#include "emu/boot.h"
#include "emu/file.h"
#include "ui/workbench/integer.h"
#include "ui/workbench/monitor.h"
#include "ui/workbench/program.h"
#include "ui/workbench/workbench.h"

enum { USUAL_MOST_CYCLES = 1000000000 }; // a quarter of an hour on a C64

typedef struct {
    const char *path;
    int32_t start;
    uint64_t most_cycles;
    bool traces, counts_cycles, shows_screen;
    RomOptions roms;
} Request;

static bool read_request(Arguments arguments, Request *request, Problem *problem) {
    const char *start = NULL;
    const char *most_cycles = NULL;
    *request = (Request){.start = NO_ADDRESS, .most_cycles = USUAL_MOST_CYCLES};
    const Option options[] = {
        {"--start", .value = &start},
        {"--max-cycles", .value = &most_cycles},
        {"--trace", .flag = &request->traces},
        {"--cycles", .flag = &request->counts_cycles},
        {"--screen", .flag = &request->shows_screen},
        ROM_OPTIONS(&request->roms),
        {0},
    };
    if (!arguments_parse(&arguments, options, problem)) {
        return false;
    }
    uint16_t address = 0;
    if (start && !address_read(start, &address)) {
        return problem_set(problem,
                           "--start takes an address such as 49152, 0xC000 or, in quotes, "
                           "'$C000', not '%s'",
                           start);
    }
    if (arguments.count != 1) {
        return problem_set(problem, "run takes one PRG file");
    }
    request->path = arguments.items[0];
    request->start = start ? address : NO_ADDRESS;
    return !most_cycles || option_number("--max-cycles", most_cycles, 1, UINT64_MAX,
                                         &request->most_cycles, problem);
}

static int run_loaded(Monitor *monitor, const Request *request) {
    Machine *machine = monitor->machine;
    if (request->traces) {
        tracer_listen(&monitor->tracer, machine, report_rom_call, NULL);
    }
    uint64_t start = machine->cycles;
    End end = monitor_call(monitor, (uint16_t)request->start, request->most_cycles);
    if (request->shows_screen) {
        petscii_print_screen(stdout, machine);
    } else if (monitor->console.printer.is_mid_line && isatty(STDOUT_FILENO)) {
        putchar('\n');
    }
    int status = end == END_RETURN ? STATUS_OK : STATUS_FAILED;
    status = end == END_EXIT ? machine->exit_status : status;
    if (status != STATUS_OK) {
        report("%s: %s%s", request->path, monitor->problem.text,
               end == END_TIMEOUT ? "; --max-cycles sets the limit" : "");
    }
    if (request->counts_cycles) {
        fflush(stdout);
        fprintf(stderr, "%" PRIu64 " cycles\n", machine->cycles - start);
    }
    return status;
}

static int run(Arguments arguments) {
    Request request;
    Problem problem;
    if (!read_request(arguments, &request, &problem)) {
        return report_usage("%s", problem.text);
    }
    static uint8_t bytes[PRG_LARGEST];
    static RomSet roms;
    static Machine machine;
    size_t size = 0;
    if (!file_read(request.path, bytes, sizeof bytes, &size, &problem) ||
        !rom_options_load(&request.roms, &roms, &problem) ||
        !machine_boot(&machine, &roms, &problem)) {
        return report("%s", problem.text);
    }
    if (size > sizeof bytes) {
        return report("%s: %zu bytes are more than a C64's memory holds", request.path, size);
    }
    Monitor monitor = monitor_attach(&machine);
    monitor.console = console_attach(&machine, request.shows_screen ? NULL : stdout);
    monitor.keyboard = keyboard_from(STDIN_FILENO);
    if (!program_load(&monitor, bytes, size, &request.start, &problem)) {
        return report("%s: %s", request.path, problem.text);
    }
    return run_loaded(&monitor, &request);
}

const Command run_command = {
    .name = "run",
    .synopsis = "PROG.prg",
    .summary = "Run a C64 program with no window",
    .options = "  --start ADDR     start there, rather than where its SYS line says\n"
               "  --max-cycles N   fail after N cycles (default 1000000000)\n"
               "  --screen         print the screen at the end, in place of CHROUT's text\n"
               "  --cycles         print the cycles that it took on standard error\n"
               "  --trace          print each ROM call on standard error\n",
    .takes_roms = true,
    .run = run,
};
