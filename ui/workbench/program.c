#include "ui/workbench/program.h"

// The KERNAL's interrupt handler keeps its variables and vectors between these.
enum { KERNAL_WORKSPACE = 0x0090, KERNAL_WORKSPACE_END = 0x0333 };

bool program_load(Machine *machine, const uint8_t *bytes, size_t size, int32_t *start,
                  Problem *problem) {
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

    bool upsets_interrupts = prg.first <= KERNAL_WORKSPACE_END && prg.last >= KERNAL_WORKSPACE;
    Cpu *cpu = &machine->cpu;
    *cpu = (Cpu){.pc = cpu->pc, .s = cpu->s, .p = upsets_interrupts ? FLAG_NO_IRQ : 0};
    return true;
}
