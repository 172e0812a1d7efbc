#include "calc/failure.h"

#include "calc/builtin.h"
#include "calc/routines.h"

enum { JSR = 0x20, JSR_SIZE = 3, PROGRAM_FIRST = 0x0801 };

// The ROM routine that the program is in: the outermost whose JSR is on the stack.
static const Routine *routine_under_way(const Machine *machine) {
    for (int slot = 0xFE; slot > machine->cpu.s; slot--) {
        // A JSR pushes the address of its own last byte.
        int call = machine_peek_word(machine, (uint16_t)(STACK_PAGE + slot)) - (JSR_SIZE - 1);
        if (call >= PROGRAM_FIRST && call < PROGRAM_FIRST + (int)builtin_program.size &&
            machine->ram[call] == JSR) {
            const Routine *routine = routine_at(machine_peek_word(machine, (uint16_t)(call + 1)));
            if (routine) {
                return routine;
            }
        }
    }
    return NULL;
}

void failure_explain(const Machine *machine, Stop stop, Problem *problem) {
    const char *what = stop == STOP_HALT ? "halted" : "hung";
    const Routine *routine = routine_under_way(machine);
    if (routine) {
        problem_set(problem, "the ROM images lack a working %s at $%04X: the CPU %s at $%04X",
                    routine->name, routine->address, what, machine->cpu.pc);
    } else {
        problem_set(problem, "the ROM images cannot run the calculator: the CPU %s at $%04X", what,
                    machine->cpu.pc);
    }
}
