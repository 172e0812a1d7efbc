#include "ui/workbench/invoke.h"

#include <ctype.h>
#include <string.h>

#include "calc/driver/rom_symbols.h"

enum { OPERAND_BUFFER = 0xC000, RESULT_BUFFER = 0xC100, JSR_CYCLES = 6 };
enum { SIGN_BIT = 0x80, EXPONENT_OF_16_BITS = 0x90, EXPONENT_OF_32_BITS = 0xA0 };

// FAC and ARG have the same form: the float with its top bit set, and then the sign.
static void unpack(uint8_t *accumulator, Float value) {
    memcpy(accumulator, value.bytes, FLOAT_SIZE);
    accumulator[1] |= SIGN_BIT;
    accumulator[FLOAT_SIZE] = value.bytes[1];
}

static void put_mantissa(Machine *machine, int64_t integer, int size) {
    for (int i = 0; i < size; i++) {
        machine->ram[ROM_FAC_MANTISSA + i] = (uint8_t)((uint64_t)integer >> 8 * (size - 1 - i));
    }
}

static void set_registers(Cpu *cpu, uint64_t a, uint64_t x, uint64_t y) {
    cpu->a = (uint8_t)a;
    cpu->x = (uint8_t)x;
    cpu->y = (uint8_t)y;
}

static void put_in_memory(Machine *machine, RomOperand place, const Operand *operand) {
    uint8_t *buffer = &machine->ram[OPERAND_BUFFER];
    if (place == OPERAND_POLYNOMIAL) {
        *buffer++ = (uint8_t)(operand->float_count - 1);
    }
    memcpy(buffer, operand->floats, (size_t)operand->float_count * FLOAT_SIZE);
    set_registers(&machine->cpu, OPERAND_BUFFER, 0, OPERAND_BUFFER >> 8);
}

static void point_at_operand(Machine *machine, uint8_t pointer) {
    machine->ram[pointer] = (uint8_t)OPERAND_BUFFER;
    machine->ram[pointer + 1] = OPERAND_BUFFER >> 8;
}

static void put_text(Monitor *monitor, RomOperand place, const char *text) {
    Machine *machine = monitor->machine;
    for (size_t i = 0; i <= strlen(text); i++) {
        machine->ram[OPERAND_BUFFER + i] = (uint8_t)toupper((unsigned char)text[i]);
    }
    if (place == OPERAND_COUNTED_TEXT) {
        point_at_operand(machine, ROM_FLOAT_POINTER);
        machine->cpu.a = (uint8_t)strlen(text);
        machine->cpu.p = *text ? FLAG_NO_IRQ : FLAG_NO_IRQ | FLAG_ZERO;
    } else { // STRFAC expects the registers that CHRGOT leaves.
        point_at_operand(machine, ROM_TXTPTR);
        monitor_call(monitor, ROM_CHRGOT, INVOKE_CYCLES);
    }
}

static void put_integer(Machine *machine, RomOperand place, int64_t integer) {
    Cpu *cpu = &machine->cpu;
    uint64_t bits = (uint64_t)integer;
    cpu->p = integer < 0 ? FLAG_NO_IRQ : FLAG_NO_IRQ | FLAG_CARRY;
    switch (place) {
    case OPERAND_INT8_A: set_registers(cpu, bits, 0, 0); break;
    case OPERAND_UINT24_YXA: set_registers(cpu, bits, bits >> 8, bits >> 16); break;
    case OPERAND_INT16_MANTISSA:
    case OPERAND_UINT16_MANTISSA:
        put_mantissa(machine, integer, 2);
        set_registers(cpu, 0, EXPONENT_OF_16_BITS, 0);
        break;
    case OPERAND_INT32_MANTISSA:
        put_mantissa(machine, integer, 4);
        machine->ram[ROM_FAC_EXPONENT] = EXPONENT_OF_32_BITS;
        machine->ram[ROM_FAC_SIGN] = 0;
        set_registers(cpu, 0, EXPONENT_OF_32_BITS, 0);
        break;
    default: set_registers(cpu, bits >> 8, 0, bits);
    }
}

static void put_operand(Monitor *monitor, RomOperand place, const Operand *operand) {
    Machine *machine = monitor->machine;
    switch (place) {
    case OPERAND_NONE: break;
    case OPERAND_FAC: unpack(&machine->ram[ROM_FAC_EXPONENT], operand->floats[0]); break;
    case OPERAND_ARG: unpack(&machine->ram[ROM_ARG_EXPONENT], operand->floats[0]); break;
    case OPERAND_POINTED:
        put_in_memory(machine, place, operand);
        point_at_operand(machine, ROM_FLOAT_POINTER);
        break;
    case OPERAND_MEMORY:
    case OPERAND_POLYNOMIAL: put_in_memory(machine, place, operand); break;
    case OPERAND_STRING:
    case OPERAND_COUNTED_TEXT:
    case OPERAND_TXTPTR: put_text(monitor, place, operand->text); break;
    default: put_integer(machine, place, operand->integer);
    }
}

// As after LDA FAC_EXPONENT, which the routines on ARG need, and with somewhere for FACMEM to
// store.
static void set_usual_registers(Machine *machine) {
    uint8_t exponent = machine->ram[ROM_FAC_EXPONENT];
    set_registers(&machine->cpu, exponent, RESULT_BUFFER, RESULT_BUFFER >> 8);
    machine->cpu.p =
        (uint8_t)(FLAG_NO_IRQ | (exponent & FLAG_NEGATIVE) | (exponent ? 0 : FLAG_ZERO));
}

static bool is_accumulator(RomOperand place) {
    return place == OPERAND_FAC || place == OPERAND_ARG;
}

static void put_operands(Monitor *monitor, const Routine *routine, const Operand operands[]) {
    uint8_t *ram = monitor->machine->ram;
    for (int i = 0; i < MOST_OPERANDS; i++) {
        if (is_accumulator(routine->takes[i])) {
            put_operand(monitor, routine->takes[i], &operands[i]);
        }
    }
    ram[ROM_SIGNS_DIFFER] = ram[ROM_FAC_SIGN] ^ ram[ROM_ARG_SIGN];
    ram[ROM_FAC_GUARD] = 0;
    set_usual_registers(monitor->machine);
    for (int i = 0; i < MOST_OPERANDS; i++) {
        if (!is_accumulator(routine->takes[i])) {
            put_operand(monitor, routine->takes[i], &operands[i]);
        }
    }
}

Invocation invoke(Machine *machine, const Routine *routine, const Operand operands[]) {
    Monitor monitor = monitor_attach(machine);
    put_operands(&monitor, routine, operands);
    uint8_t before[ZERO_PAGE_SIZE];
    memcpy(before, machine->ram, sizeof before);
    uint64_t start = machine->cycles;

    Invocation invocation = {.end = monitor_call(&monitor, routine->address, INVOKE_CYCLES)};
    invocation.problem = monitor.problem;
    invocation.cycles = JSR_CYCLES + machine->cycles - start;
    for (size_t i = 0; i < sizeof before; i++) {
        invocation.changed[i] = machine->ram[i] != before[i];
    }
    return invocation;
}

RomOperandText invoke_facstr(Machine *machine) {
    RomOperandText shown = rom_operand_text(machine, OPERAND_FAC); // In case the ROM has no FACSTR.
    Monitor monitor = monitor_attach(machine);
    machine->cpu.p = FLAG_NO_IRQ;
    if (monitor_call(&monitor, ROM_FACSTR, INVOKE_CYCLES) == END_RETURN) {
        sscanf(rom_operand_text(machine, OPERAND_STRING).text, "\" %47[^\"]", shown.text);
    }
    return shown;
}
