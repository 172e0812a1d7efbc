// Times one 6502 program on our machine and on cc65's sim65, turn about, and prints the ratio.
// Usage: emulator SIM65 PROGRAM
#include "emu/file.h"
#include "emu/machine.h"

#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TURNS = 5, HEADER_SIZE = 12, START = 0x1000, SIM65_EXIT = 0xFFF9, FAILED = -1 };

typedef struct {
    double seconds;
    int checksum;
} Run;

// Processor time, which other work on the computer disturbs less than it does the clock.
static double seconds_used(int who) {
    struct rusage usage;
    getrusage(who, &usage);
    return (double)usage.ru_utime.tv_sec + (double)usage.ru_utime.tv_usec / 1e6;
}

static Run run_ours(Machine *machine, const uint8_t *code, size_t size) {
    double start = seconds_used(RUSAGE_SELF);
    machine_power_on(machine, &machine->roms);
    memcpy(&machine->ram[START], code, size);
    machine_watch(machine, SIM65_EXIT);
    bool finished = machine_call(machine, START, UINT32_MAX) == STOP_WATCH;
    return (Run){seconds_used(RUSAGE_SELF) - start, finished ? machine->cpu.a : FAILED};
}

static Run run_sim65(const char *sim65, const char *program) {
    double start = seconds_used(RUSAGE_CHILDREN);
    pid_t child = fork();
    if (child == 0) {
        execlp(sim65, sim65, program, (char *)NULL);
        perror(sim65);
        _exit(127);
    }
    int status = 0;
    bool finished = child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status);
    return (Run){seconds_used(RUSAGE_CHILDREN) - start, finished ? WEXITSTATUS(status) : FAILED};
}

static Run faster(Run one, Run other) {
    return one.seconds < other.seconds ? one : other;
}

int main(int argc, char **argv) {
    static Machine machine;
    static uint8_t file[0x1000];
    size_t size = 0;
    Problem problem = {"usage: emulator SIM65 PROGRAM"};
    if (argc != 3 || !file_read(argv[2], file, sizeof file, &size, &problem) ||
        size <= HEADER_SIZE || size > sizeof file) {
        fprintf(stderr, "%s\n", problem.text);
        return 2;
    }
    Run ours = {.seconds = 1e9};
    Run theirs = ours;
    for (int turn = 0; turn < TURNS; turn++) {
        ours = faster(ours, run_ours(&machine, file + HEADER_SIZE, size - HEADER_SIZE));
        theirs = faster(theirs, run_sim65(argv[1], argv[2]));
    }
    if (ours.checksum == FAILED || ours.checksum != theirs.checksum) {
        fprintf(stderr, "the checksums differ: ours is %d, sim65's %d\n", ours.checksum,
                theirs.checksum);
        return 1;
    }
    double millions = (double)machine.cycles / 1e6;
    printf("%.0f million cycles, best of %d turns\n", millions, TURNS);
    printf("c64calc %5.0f million cycles a second\n", millions / ours.seconds);
    printf("sim65   %5.0f million cycles a second\n", millions / theirs.seconds);
    printf("c64calc is %.2f times as fast\n", theirs.seconds / ours.seconds);
    return 0;
}
