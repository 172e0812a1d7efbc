// Loads any bytes as a PRG, and runs whatever loads for a moment, with the tracer on.
#include <stdlib.h>

#include "calc/driver/builtin.h"
#include "emu/boot.h"
#include "ui/workbench/monitor.h"
#include "ui/workbench/program.h"

enum { MOST_CYCLES = 20000 };

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void check_call(void *context, const RomCall *call) {
    (void)context;
    if (!call->routine || call->cycles > 2UL * MOST_CYCLES) {
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static Machine booted;
    static Machine machine;
    static Monitor attached;
    Problem problem;
    if (!attached.machine) {
        FILE *nowhere = fopen("/dev/null", "w");
        if (!nowhere || !machine_boot(&booted, &builtin_roms, &problem)) {
            abort();
        }
        attached = monitor_attach(&booted);
        attached.console = console_attach(&booted, nowhere);
    }
    machine = booted;
    Monitor monitor = attached;
    monitor.machine = &machine;

    // A program with no SYS line starts at its first byte.
    int32_t start = NO_ADDRESS;
    if (!program_load(&monitor, bytes, size, &start, &problem)) {
        start = size >= 2 ? bytes[1] << 8 | bytes[0] : 0;
        if (!program_load(&monitor, bytes, size, &start, &problem)) {
            return 0;
        }
    }
    tracer_listen(&monitor.tracer, &machine, check_call, NULL);
    End end = monitor_call(&monitor, (uint16_t)start, MOST_CYCLES);
    bool is_explained = end == END_RETURN || end == END_EXIT || monitor.problem.text[0] != '\0';
    if (!is_explained || machine.cycles - booted.cycles > MOST_CYCLES + 16) {
        abort();
    }
    return 0;
}
