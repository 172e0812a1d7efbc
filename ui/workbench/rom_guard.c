#include "ui/workbench/rom_guard.h"

#include <string.h>

#include "calc/driver/builtin.h"
#include "calc/driver/rom_symbols.h"
#include "calc/driver/routines.h"
#include "ui/workbench/offers.h"
#include "ui/workbench/opcodes.h"

#define NO_DATA "the built-in ROM has no data at $%04X"

RomGuard guard_for(const RomSet *roms) {
    return (RomGuard){.is_builtin = memcmp(roms, &builtin_roms, sizeof *roms) == 0,
                      .read_by = NO_ADDRESS};
}

bool guard_name_routine(const RomGuard *guard, uint16_t address, Problem *problem) {
    return problem_set(problem, "the %sROM has no routine at $%04X",
                       guard->is_builtin ? "built-in " : "", address);
}

bool guard_is_programs(const Machine *machine, uint16_t instruction) {
    enum { BOTH_ROMS_IN = 0x37 };
    size_t in_rom = pla_locate(pla_map(BOTH_ROMS_IN), instruction);
    bool is_copy = in_rom != instruction && instruction <= RAM_SIZE - JUMP_SIZE &&
                   memcmp(&machine->ram[instruction], &machine->memory[in_rom], JUMP_SIZE) == 0;
    return !machine_shows_rom(machine, instruction) && !is_copy;
}

// Where the routine that the CPU has just entered will read.
static RomOperand pointer_taken(const Machine *machine) {
    switch (machine->cpu.pc) {
    case ROM_PRINT_STRING: return OPERAND_STRING;
    case ROM_PRINT_COUNTED: return machine->cpu.a ? OPERAND_COUNTED_TEXT : OPERAND_NONE;
    case ROM_PRINT_COUNTED_X: return machine->cpu.x ? OPERAND_COUNTED_TEXT : OPERAND_NONE;
    default: break;
    }
    const Routine *routine = routine_at(machine->cpu.pc);
    for (int i = 0; routine && i < MOST_OPERANDS; i++) {
        if (rom_operand_address(machine, routine->takes[i]) != NO_ADDRESS) {
            return routine->takes[i];
        }
    }
    return OPERAND_NONE;
}

bool guard_entry(const RomGuard *guard, const Machine *machine, Problem *problem) {
    if (!guard->is_builtin) {
        return true;
    }
    if (!offers_routine(machine->cpu.pc)) {
        return guard_name_routine(guard, machine->cpu.pc, problem);
    }
    int32_t data = rom_operand_address(machine, pointer_taken(machine));
    return data == NO_ADDRESS || !machine_shows_rom(machine, (uint16_t)data) ||
           offers_data((uint16_t)data, ROM_FLOAT_SIZE) ||
           problem_set(problem, NO_DATA, (unsigned)data);
}

bool guard_settle(RomGuard *guard, const Machine *machine, Problem *problem) {
    int32_t reader = guard->read_by;
    guard->read_by = NO_ADDRESS;
    return reader == NO_ADDRESS || machine->ram[guard->read_at] == guard->read_value ||
           problem_set(problem, NO_DATA ", which was read at $%04X", guard->read_at,
                       (unsigned)reader);
}

bool guard_read(RomGuard *guard, Machine *machine, Problem *problem) {
    // These two are used to skip the next instruction, whose bytes then look like an address.
    uint8_t opcode = machine_peek(machine, (uint16_t)machine->last_instruction);
    if (!guard->is_builtin || opcode == BIT_ABSOLUTE || opcode == NOP_ABSOLUTE ||
        offers_data(machine->last_read, 1) ||
        !guard_is_programs(machine, (uint16_t)machine->last_instruction)) {
        return true;
    }
    if (!guard_settle(guard, machine, problem)) {
        return false;
    }
    guard->read_by = machine->last_instruction;
    guard->read_at = machine->last_read;
    guard->read_value = machine_peek(machine, guard->read_at);

    // Either the program overwrites this, or it goes no further.
    machine->ram[guard->read_at] = (uint8_t)~guard->read_value;
    return true;
}
