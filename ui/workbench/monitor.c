#include "ui/workbench/monitor.h"

#include <inttypes.h>
#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/routines.h"

enum { CLC = 0x18, JSR = 0x20, JMP = 0x4C, RTS = 0x60, JMP_INDIRECT = 0x6C, JUMP_SIZE = 3 };
enum { KERNAL_JUMP_TABLE = 0xFF81, FIRST_NON_ERROR = 0x80 };

#define COUNT(array) (sizeof(array) / sizeof *(array))

// What the built-in images offer besides the float routines and the KERNAL's jump table.
static const uint16_t services[] = {
    ROM_RAISE_ERROR, ROM_PRINT_STRING,    ROM_PRINT_UINT16, ROM_CLEAR_SCREEN,
    ROM_IRQ_DEFAULT, ROM_IRQ_ACKNOWLEDGE, ROM_IRQ_RETURN,
};

Monitor monitor_attach(Machine *machine) {
    Monitor monitor = {
        .machine = machine,
        .error_handler = machine_peek_word(machine, ROM_ERROR_VECTOR),
        .is_builtin = memcmp(&machine->roms, &builtin_roms, sizeof builtin_roms) == 0,
    };
    for (size_t i = 0; i < COUNT(monitor.vectors); i++) {
        monitor.vectors[i] = machine_peek_word(machine, (uint16_t)(ROM_ERROR_VECTOR + 2 * i));
    }
    for (unsigned offset = 0; offset < ROM_SIZE; offset++) {
        machine_watch(machine, (uint16_t)(BASIC_START + offset));
        machine_watch(machine, (uint16_t)(KERNAL_START + offset));
    }
    machine->stop_on_brk = true;
    machine->stop_on_exit = true;
    return monitor;
}

// Empties the routine behind CHROUT's vector rather than CHROUT, so a program may still hook that.
void monitor_print_to(Monitor *monitor, FILE *stream) {
    Machine *machine = monitor->machine;
    uint16_t routine = ROM_CHROUT;
    if (machine_peek(machine, routine) == JMP || machine_peek(machine, routine) == JMP_INDIRECT) {
        uint16_t target = machine_peek_word(machine, ROM_CHROUT + 1);
        if (machine_peek(machine, routine) == JMP_INDIRECT) {
            target = machine_peek_word(machine, target);
        }
        routine = target >= KERNAL_START && target < KERNAL_JUMP_TABLE ? target : routine;
    }
    machine->roms.kernal[routine - KERNAL_START] = CLC;
    machine->roms.kernal[routine - KERNAL_START + 1] = RTS;
    monitor->output_routine = routine;
    monitor->printer = (Printer){.stream = stream};
}

static bool is_in_rom(const Machine *machine, uint16_t address) {
    Bank bank = pla_bank(machine->ram[PORT_DATA], address);
    return bank == BANK_BASIC || bank == BANK_KERNAL;
}

static bool is_among(uint16_t address, const uint16_t *addresses, size_t count) {
    while (count > 0 && addresses[count - 1] != address) {
        count--;
    }
    return count > 0;
}

// Where Commodore has a routine, the built-in images may have a table or the middle of another.
static bool is_entry_point(const Monitor *monitor, uint16_t address) {
    return !monitor->is_builtin || address >= KERNAL_JUMP_TABLE || routine_at(address) ||
           is_among(address, services, COUNT(services)) ||
           is_among(address, monitor->vectors, COUNT(monitor->vectors));
}

// Whether the program itself, by a JSR or JMP that names the address, has just entered the ROM.
static bool was_called_from_ram(const Machine *machine) {
    uint16_t call = (uint16_t)(machine->came_from - JUMP_SIZE);
    uint8_t opcode = machine_peek(machine, call);
    return !is_in_rom(machine, call) && (opcode == JSR || opcode == JMP) &&
           machine_peek_word(machine, (uint16_t)(call + 1)) == machine->cpu.pc;
}

// Adds the program's last call into the ROM to the problem.
static End blame_last_call(Monitor *monitor, End end) {
    if (monitor->last_call != NO_ADDRESS) {
        uint16_t call = (uint16_t)monitor->last_call;
        uint16_t target = machine_peek_word(monitor->machine, (uint16_t)(call + 1));
        const Routine *routine = routine_at(target);
        Problem cause = monitor->problem;
        problem_set(&monitor->problem, "%s, after %s $%04X%s%s%s at $%04X", cause.text,
                    machine_peek(monitor->machine, call) == JSR ? "JSR" : "JMP", target,
                    routine ? " (" : "", routine ? routine->name : "", routine ? ")" : "", call);
    }
    return end;
}

static End missing_routine(Monitor *monitor) {
    problem_set(&monitor->problem, "the %sROM has no routine at $%04X",
                monitor->is_builtin ? "built-in " : "", monitor->machine->cpu.pc);
    return blame_last_call(monitor, END_CRASH);
}

static End rom_error(Monitor *monitor) {
    uint8_t number = monitor->machine->cpu.x;
    if (number >= FIRST_NON_ERROR) { // The usual way back to READY.
        return END_RETURN;
    }
    if (rom_error_text(number)) {
        problem_set(&monitor->problem, "%s", rom_error_text(number));
    } else {
        problem_set(&monitor->problem, "BASIC error %d", number);
    }
    return blame_last_call(monitor, END_ROM_ERROR);
}

// The likeliest cause of a crash in the RAM under a ROM is a call with that ROM mapped out.
static End crash(Monitor *monitor, Stop stop) {
    const Machine *machine = monitor->machine;
    uint16_t pc = machine->cpu.pc;
    if (is_in_rom(machine, pc)) {
        return missing_routine(monitor);
    }
    char hint[64] = "";
    if (routine_at(pc)) {
        snprintf(hint, sizeof hint, ", under %s: $01 is $%02X, which maps that ROM out",
                 routine_at(pc)->name, machine->ram[PORT_DATA]);
    }
    if (stop == STOP_BRK) {
        problem_set(&monitor->problem, "BRK at $%04X%s", pc, hint);
    } else {
        problem_set(&monitor->problem, "halting or unstable opcode $%02X at $%04X%s",
                    machine_peek(machine, pc), pc, hint);
    }
    return END_CRASH;
}

// Deals with a stop at a watch. Returns whether that is the end.
static bool ends_here(Monitor *monitor, End *end) {
    Machine *machine = monitor->machine;
    uint16_t pc = machine->cpu.pc;
    tracer_notice(&monitor->tracer, machine);
    if (!is_in_rom(machine, pc)) {
        return false;
    }
    if (was_called_from_ram(machine)) {
        monitor->last_call = (uint16_t)(machine->came_from - JUMP_SIZE);
        if (!is_entry_point(monitor, pc)) {
            *end = missing_routine(monitor);
            return true;
        }
    }
    if (pc == monitor->error_handler) {
        *end = rom_error(monitor);
        return true;
    }
    if (pc == monitor->output_routine && monitor->printer.stream) {
        printer_put(&monitor->printer, machine->cpu.a);
        *end = END_RETURN;
        return ferror(monitor->printer.stream); // Nobody is listening any more.
    }
    return false;
}

End monitor_call(Monitor *monitor, uint16_t address, uint64_t most_cycles) {
    Machine *machine = monitor->machine;
    uint64_t start = machine->cycles;
    monitor->last_call = NO_ADDRESS;
    machine_enter(machine, address);
    if (is_in_rom(machine, address) && !is_entry_point(monitor, address)) {
        return missing_routine(monitor);
    }
    for (uint64_t used = 0; used < most_cycles; used = machine->cycles - start) {
        End end = END_RETURN;
        Stop stop = machine_run(machine, most_cycles - used);
        switch (stop) {
        case STOP_BUDGET: break;
        case STOP_WATCH:
            if (ends_here(monitor, &end)) {
                return end;
            }
            break;
        case STOP_RETURN: // The program may have ended by jumping to a traced routine.
            tracer_notice(&monitor->tracer, machine);
            return END_RETURN;
        case STOP_EXIT: return END_EXIT;
        case STOP_HALT:
        case STOP_BRK: return crash(monitor, stop);
        }
    }
    problem_set(&monitor->problem, "still running at $%04X after %" PRIu64 " cycles",
                machine->cpu.pc, most_cycles);
    return END_TIMEOUT;
}
