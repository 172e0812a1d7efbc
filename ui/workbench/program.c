#include "ui/workbench/program.h"

// The KERNAL's interrupt handler keeps its variables and vectors between these.
enum { KERNAL_WORKSPACE = 0x0090, KERNAL_WORKSPACE_END = 0x0333 };
enum { SCREEN = 0x0400, SCREEN_END = 0x07E7 };

enum { VARIABLES = 0x2D, ARRAYS = 0x2F, ARRAYS_END = 0x31, LOAD_END = 0xAE };
enum { MESSAGE_MODE = 0x9D, LAST_DEVICE = 0xBA, FIRST_DRIVE = 8 };

static bool covers(Prg prg, unsigned first, unsigned last) {
    return prg.first <= last && prg.last >= first;
}

// The screen editor's variables, and CHROUT's vector.
static bool covers_editor(Prg prg) {
    return covers(prg, 0x0090, 0x00F6) || covers(prg, 0x0286, 0x0292) ||
           covers(prg, 0x0326, 0x0327);
}

static void set_unless_loaded(Machine *machine, Prg prg, unsigned address, unsigned value) {
    if (!covers(prg, address, address)) {
        machine->ram[address] = (uint8_t)value;
    }
}

static void point_past(Machine *machine, Prg prg, unsigned pointer) {
    set_unless_loaded(machine, prg, pointer, prg.last + 1U);
    set_unless_loaded(machine, prg, pointer + 1, (prg.last + 1U) >> 8);
}

// As LOAD from the first drive and then RUN leave them.
static void set_variables(Machine *machine, Prg prg) {
    point_past(machine, prg, LOAD_END);
    point_past(machine, prg, VARIABLES);
    if (prg.last < BASIC_START) { // Above that, BASIC would have no room left for a string.
        point_past(machine, prg, ARRAYS);
        point_past(machine, prg, ARRAYS_END);
    }
    set_unless_loaded(machine, prg, LAST_DEVICE, FIRST_DRIVE);
    set_unless_loaded(machine, prg, MESSAGE_MODE, 0);
}

bool program_load(Monitor *monitor, const uint8_t *bytes, size_t size, int32_t *start,
                  Problem *problem) {
    Machine *machine = monitor->machine;
    Prg prg;
    if (!prg_load(machine, bytes, size, &prg, problem)) {
        return false;
    }
    uint16_t address = (uint16_t)*start;
    if (*start == NO_ADDRESS && !prg_find_sys(machine, prg, &address)) {
        return problem_set(problem,
                           "no BASIC line with SYS and a plain address; it loads at $%04X, so try "
                           "--start 0x%04X",
                           prg.first, prg.first);
    }
    uint8_t port = machine->ram[PORT_DATA];
    if (pla_bank(port, address) != BANK_RAM && address >= prg.first && address <= prg.last) {
        return problem_set(problem,
                           "it starts at $%04X, where map $%02X hides RAM; start it from a few "
                           "bytes elsewhere that set $01 and jump there",
                           address, port);
    }
    *start = address;

    set_variables(machine, prg);
    bool upsets_interrupts = covers(prg, KERNAL_WORKSPACE, KERNAL_WORKSPACE_END);
    if (monitor->console.printer.stream &&
        (covers(prg, SCREEN, SCREEN_END) || covers_editor(prg))) {
        monitor->console.has_screen = false;
    }
    Cpu *cpu = &machine->cpu;
    *cpu = (Cpu){.pc = cpu->pc, .s = cpu->s, .p = upsets_interrupts ? FLAG_NO_IRQ : 0};
    return true;
}
