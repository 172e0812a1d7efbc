#include "ui/workbench/console.h"

#include "calc/driver/rom_symbols.h"
#include "ui/workbench/opcodes.h"

enum { PRINTING_CYCLES = 500000 }; // several times what scrolling takes

// Keeps the registers, whatever becomes of the call.
static void print_on_screen(Machine *machine, uint16_t routine, uint8_t code) {
    Cpu before = machine->cpu;
    machine->cpu.a = code;
    machine_call_timelessly(machine, routine, PRINTING_CYCLES);
    machine->cpu = before;
}

Console console_attach(Machine *machine, FILE *stream) {
    print_on_screen(machine, ROM_CHROUT, PETSCII_CLEAR);
    return (Console){.printer = {.stream = stream},
                     .routine = routine_behind(machine, ROM_CHROUT),
                     .has_screen = true};
}

bool console_is_called(const Console *console, const Machine *machine, bool is_from_program) {
    uint16_t pc = machine->cpu.pc;
    if (pc == ROM_SCREEN_PRINT) {
        return is_from_program || machine->last_instruction == ROM_CHROUT;
    }
    return pc == console->routine || (pc == ROM_CHROUT && !console->has_screen);
}

void console_print(Console *console, Machine *machine) {
    Cpu *cpu = &machine->cpu;
    if (console->printer.stream) {
        printer_put(&console->printer, cpu->a);
    }
    if (console->has_screen) {
        print_on_screen(machine, cpu->pc, cpu->a);
    }
    cpu->p &= (uint8_t) ~(FLAG_CARRY | FLAG_ZERO | FLAG_NEGATIVE);
    cpu->p |= cpu->a == 0 ? FLAG_ZERO : cpu->a & FLAG_NEGATIVE;
}
