// Runs the script on standard input, and prints the superinstructions that suit the 6502 code that
// ran. As in byte-pair encoding, it starts from single opcodes and keeps joining the two that are
// most often neighbours.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/script/runner.h"
#include "emu/cpu_fast.h"
#include "emu/cpu_opcodes.h"

// More are a little faster, and take longer to compile.
enum { WANTED = 1400 };
enum { LONGEST_STRETCH = 64, SLOTS = 1 << 15 };

// Below 1, so that much code that is warm counts for more than one loop that is hot.
static const double heat_exponent = 0.8;

// Opcodes that ran one after another, with no jump between them, as a string. A BRK is left out.
typedef struct {
    char opcodes[LONGEST_STRETCH + 1];
    double weight;
} Stretch;

typedef struct {
    Stretch slots[SLOTS];
} Tally;

static Tally ran;
static Tally chosen;
static Tally joined;

static Stretch *entry(Tally *tally, const char *opcodes, size_t length) {
    size_t hash = 0;
    for (size_t i = 0; i < length; i++) {
        hash = hash * 259 + (uint8_t)opcodes[i];
    }
    for (size_t probe = 0; probe < SLOTS; probe++) {
        Stretch *slot = &tally->slots[(hash + probe * probe) % SLOTS];
        if (slot->weight == 0) {
            *slot = (Stretch){0};
            memcpy(slot->opcodes, opcodes, length);
        }
        if (strncmp(slot->opcodes, opcodes, length) == 0 && slot->opcodes[length] == '\0') {
            return slot;
        }
    }
    fputs("the script runs too much different code\n", stderr);
    exit(1);
}

// The linker takes this in place of the emulator's.
void cpu_run_fast(Machine *machine, int cycles) {
    static char opcodes[LONGEST_STRETCH];
    static size_t length;
    Core core = core_open(machine, cycles);
    do {
        opcodes[length++] = (char)*core.code;
        core.has_jumped = false;
        cpu_step(&core);
        if (core.has_jumped || length == LONGEST_STRETCH) {
            entry(&ran, opcodes, length)->weight++;
            length = 0;
        }
    } while (core.cycles_left > 0);
    core_close(&core);
}

static bool run_script(void) {
    static Calculator calculator;
    Problem problem;
    if (!calculator_start(&calculator, NULL, &problem)) {
        return false;
    }
    for (char line[256]; fgets(line, sizeof line, stdin);) {
        line[strcspn(line, "\n")] = '\0';
        Diagnostic diagnostic;
        if (script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic) > LINE_BLANK) {
            fprintf(stderr, "%s: %s\n", line, diagnostic.cause);
            return false;
        }
    }
    return true;
}

// Cuts a stretch up as the emulator would, and tallies what joining each two neighbours would save.
static void tally_neighbours(const Stretch *stretch, Tally *used) {
    const double weight = pow(stretch->weight, heat_exponent);
    size_t previous = 0;
    for (const char *rest = stretch->opcodes; *rest != '\0'; rest += previous) {
        size_t length = strnlen(rest, LONGEST_SUPERINSTRUCTION);
        while (length > 1 && entry(&chosen, rest, length)->weight == 0) {
            length--;
        }
        entry(used, rest, length)->weight = 1;
        entry(used, rest, 1)->weight = 1;
        if (previous > 0 && previous + length <= LONGEST_SUPERINSTRUCTION) {
            entry(&joined, rest - previous, previous + length)->weight += weight;
        }
        previous = length;
    }
}

// Drops those that longer ones have put out of use, and returns how many are left.
static int tally_all_neighbours(void) {
    static Tally used;
    memset(&used, 0, sizeof used);
    memset(&joined, 0, sizeof joined);
    for (size_t i = 0; i < SLOTS; i++) {
        if (ran.slots[i].weight > 0) {
            tally_neighbours(&ran.slots[i], &used);
        }
    }
    int count = 0;
    for (size_t i = 0; i < SLOTS; i++) {
        count += used.slots[i].weight > 0;
    }
    chosen = used;
    return count;
}

static bool choose_heaviest_join(void) {
    const Stretch *best = joined.slots;
    for (size_t i = 0; i < SLOTS; i++) {
        best = joined.slots[i].weight > best->weight ? &joined.slots[i] : best;
    }
    entry(&chosen, best->opcodes, strlen(best->opcodes))->weight = 1;
    return best->weight > 0;
}

static int by_opcodes(const void *one, const void *other) {
    return strcmp(((const Stretch *)one)->opcodes, ((const Stretch *)other)->opcodes);
}

static void print_chosen(void) {
    puts("// The opcodes of each superinstruction, in ascending order. Any list gives the same\n"
         "// results; this one is chosen for speed, by the command in docs/performance.md.");
    qsort(chosen.slots, SLOTS, sizeof *chosen.slots, by_opcodes);
    for (const Stretch *row = chosen.slots; row < chosen.slots + SLOTS; row++) {
        for (int i = 0; row->weight > 0 && i < LONGEST_SUPERINSTRUCTION; i++) {
            printf("%s0x%02X%s", i == 0 ? "SUPERINSTRUCTION(" : "", (uint8_t)row->opcodes[i],
                   i + 1 < LONGEST_SUPERINSTRUCTION ? ", " : ")\n");
        }
    }
}

int main(void) {
    if (!run_script()) {
        return 1;
    }
    while (tally_all_neighbours() < WANTED) {
        if (!choose_heaviest_join()) {
            fputs("the script runs too little different code\n", stderr);
            return 1;
        }
    }
    print_chosen();
    return 0;
}
