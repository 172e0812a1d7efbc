#include "ui/workbench/monitor.h"

#include <inttypes.h>

#include "calc/driver/rom_symbols.h"
#include "calc/driver/routines.h"
#include "emu/boot.h"
#include "ui/workbench/opcodes.h"

enum { FIRST_NON_ERROR = 0x80, MAIN_VECTOR = ROM_ERROR_VECTOR + 2 };

Monitor monitor_attach(Machine *machine) {
    for (unsigned offset = 0; offset < ROM_SIZE; offset++) {
        machine_watch(machine, (uint16_t)(BASIC_START + offset));
        machine_watch(machine, (uint16_t)(KERNAL_START + offset));
    }
    machine->stop_on_brk = true;
    machine->stop_on_exit = true;
    machine->is_traced = true;
    machine->watched_byte = KEY_COUNT;
    return (Monitor){
        .machine = machine,
        .keyboard = {.file = NO_FILE},
        .guard = guard_for(&machine->roms),
        .error_handler = machine_peek_word(machine, ROM_ERROR_VECTOR),
        .brk_handler = machine_peek_word(machine, ROM_BRK_VECTOR),
        .get_key = routine_behind(machine, ROM_GETIN),
        .get_character = routine_behind(machine, ROM_CHRIN),
        .ways_to_ready = {ROM_READY, machine_peek_word(machine, MAIN_VECTOR),
                          machine_peek_word(machine, ROM_WARM_START_VECTOR),
                          machine_peek_word(machine, ROM_COLD_START_VECTOR),
                          machine_peek_word(machine, ROM_BRK_VECTOR),
                          machine_peek_word(machine, VECTOR_RESET)},
    };
}

// Adds the program's last jump into the ROM to the problem.
static End blame_last_call(Monitor *monitor, End end) {
    if (monitor->last_call == NO_ADDRESS) {
        return end;
    }
    uint16_t call = (uint16_t)monitor->last_call;
    uint16_t operand = operand_at(monitor->machine, call);
    uint8_t opcode = machine_peek(monitor->machine, call);
    const Routine *routine = routine_at(operand);
    char jump[48] = "RTS";
    if (opcode == JMP_INDIRECT) {
        snprintf(jump, sizeof jump, "JMP ($%04X)", operand);
    } else if (opcode != RTS) {
        snprintf(jump, sizeof jump, "%s $%04X%s%s%s", opcode == JSR ? "JSR" : "JMP", operand,
                 routine ? " (" : "", routine ? routine->name : "", routine ? ")" : "");
    }
    Problem cause = monitor->problem;
    problem_set(&monitor->problem, "%s, after %s at $%04X", cause.text, jump, call);
    return end;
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
    if (machine_shows_rom(machine, pc)) {
        guard_name_routine(&monitor->guard, pc, &monitor->problem);
        return blame_last_call(monitor, END_CRASH);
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

// The RAM under the KERNAL starts as zeros, which lead to no handler.
static bool handles_brk(const Monitor *monitor) {
    const Machine *machine = monitor->machine;
    if (machine_shows_rom(machine, machine->cpu.pc)) {
        return false;
    }
    return machine_shows_rom(machine, VECTOR_IRQ)
               ? machine_peek_word(machine, ROM_BRK_VECTOR) != monitor->brk_handler
               : machine_peek_word(machine, VECTOR_IRQ) != 0;
}

static End take_brk(Monitor *monitor) {
    Machine *machine = monitor->machine;
    monitor->last_brk = machine->cpu.pc;
    machine->stop_on_brk = false;
    monitor->own_stop = machine_step(machine);
    machine->stop_on_brk = true;
    return GOES_ON;
}

// Whether the program has just chosen to enter the ROM, rather than returned there.
static bool is_called_by_program(const Machine *machine) {
    if (machine->last_instruction == NO_ADDRESS ||
        !guard_is_programs(machine, (uint16_t)machine->last_instruction)) {
        return false;
    }
    switch (machine_peek(machine, (uint16_t)machine->last_instruction)) {
    case JSR:
    case JMP:
    case JMP_INDIRECT: return true;
    case RTS: return machine_peek(machine, (uint16_t)(machine->cpu.pc - JUMP_SIZE)) != JSR;
    default: return false;
    }
}

static End ask_for_key(Monitor *monitor) {
    Machine *machine = monitor->machine;
    return machine->ram[KEY_COUNT] != 0 ||
                   keyboard_ask(&monitor->keyboard, machine, &monitor->problem)
               ? GOES_ON
               : END_NO_KEY;
}

static End enter_rom(Monitor *monitor) {
    uint16_t pc = monitor->machine->cpu.pc;
    if (pc == monitor->error_handler) {
        return rom_error(monitor);
    }
    if (pc == monitor->brk_handler && monitor->last_brk != NO_ADDRESS) { // passed on by a handler
        problem_set(&monitor->problem, "BRK at $%04X", (unsigned)monitor->last_brk);
        return END_CRASH;
    }
    for (int i = 0; i < WAYS_TO_READY; i++) {
        if (pc == monitor->ways_to_ready[i]) {
            return END_RETURN;
        }
    }
    if (pc == monitor->get_key || pc == monitor->get_character) {
        monitor->keyboard.is_reading_line = pc == monitor->get_character;
    }
    // A key that is typed before GETIN looks reaches even a program that calls it only once.
    return pc == monitor->get_key ? ask_for_key(monitor) : GOES_ON;
}

static End print(Monitor *monitor) {
    Machine *machine = monitor->machine;
    if (!guard_settle(&monitor->guard, machine, &monitor->problem)) {
        return END_CRASH;
    }
    console_print(&monitor->console, machine);
    keyboard_note_progress(&monitor->keyboard, machine);
    FILE *stream = monitor->console.printer.stream;
    if (stream && ferror(stream)) { // The output has been closed.
        return END_RETURN;
    }
    monitor->own_stop = machine_return(machine);
    return GOES_ON;
}

static End at_watch(Monitor *monitor) {
    Machine *machine = monitor->machine;
    tracer_notice(&monitor->tracer, machine);
    if (!machine_shows_rom(machine, machine->cpu.pc)) {
        return GOES_ON;
    }
    bool is_call = is_called_by_program(machine);
    if (is_call) {
        monitor->last_call = machine->last_instruction;
        if (!guard_entry(&monitor->guard, machine, &monitor->problem)) {
            return blame_last_call(monitor, END_CRASH);
        }
    }
    bool prints =
        monitor->console.routine && console_is_called(&monitor->console, machine, is_call);
    return prints ? print(monitor) : enter_rom(monitor);
}

static End at_read(Monitor *monitor) {
    Machine *machine = monitor->machine;
    if (machine->last_read == KEY_COUNT) {
        return ask_for_key(monitor);
    }
    return guard_read(&monitor->guard, machine, &monitor->problem) ? GOES_ON : END_CRASH;
}

static End deal_with(Monitor *monitor, Stop stop) {
    Machine *machine = monitor->machine;
    switch (stop) {
    case STOP_BUDGET: break;
    case STOP_WATCH: return at_watch(monitor);
    case STOP_READ: return at_read(monitor);
    case STOP_RETURN: // The program may have ended by jumping to a traced routine.
        tracer_notice(&monitor->tracer, machine);
        return END_RETURN;
    case STOP_EXIT:
        problem_set(&monitor->problem, "exit status %d, written to $%04X at $%04X",
                    machine->exit_status, EXIT_ADDRESS, (unsigned)machine->last_instruction);
        return END_EXIT;
    case STOP_BRK: return handles_brk(monitor) ? take_brk(monitor) : crash(monitor, stop);
    case STOP_HALT: return crash(monitor, stop);
    }
    return GOES_ON;
}

static End time_out(Monitor *monitor, uint64_t cycles) {
    const Machine *machine = monitor->machine;
    problem_set(&monitor->problem, "still running at $%04X after %" PRIu64 " cycles%s",
                machine->cpu.pc, cycles,
                keyboard_is_missed(&monitor->keyboard, machine)
                    ? ", and looking for a key though standard input has ended"
                    : "");
    return END_TIMEOUT;
}

End monitor_call(Monitor *monitor, uint16_t address, uint64_t most_cycles) {
    Machine *machine = monitor->machine;
    uint64_t start = machine->cycles;
    monitor->last_call = monitor->last_brk = NO_ADDRESS;
    machine_enter(machine, address);
    if (machine_shows_rom(machine, address) &&
        !guard_entry(&monitor->guard, machine, &monitor->problem)) {
        return END_CRASH;
    }
    End end = GOES_ON;
    while (end == GOES_ON) {
        uint64_t used = machine->cycles - start;
        Stop stop = monitor->own_stop;
        monitor->own_stop = STOP_BUDGET;
        if (stop != STOP_RETURN && used >= most_cycles) {
            end = time_out(monitor, most_cycles);
        } else {
            end = deal_with(monitor,
                            stop != STOP_BUDGET ? stop : machine_run(machine, most_cycles - used));
        }
    }
    return guard_settle(&monitor->guard, machine, &monitor->problem) ? end : END_CRASH;
}
