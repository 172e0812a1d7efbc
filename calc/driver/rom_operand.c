#include "calc/driver/rom_operand.h"

#include "calc/driver/float.h"
#include "calc/driver/rom_symbols.h"

#include <stdio.h>

int32_t rom_operand_address(const Machine *machine, RomOperand operand) {
    switch (operand) {
    case OPERAND_MEMORY:
    case OPERAND_POLYNOMIAL:
    case OPERAND_STRING: return machine->cpu.y << 8 | machine->cpu.a;
    case OPERAND_TXTPTR: return machine_peek_word(machine, ROM_TXTPTR);
    case OPERAND_POINTED:
    case OPERAND_COUNTED_TEXT: return machine_peek_word(machine, ROM_FLOAT_POINTER);
    default: return NO_ADDRESS;
    }
}

static RomOperandText float_text(Float value) {
    RomOperandText shown;
    snprintf(shown.text, sizeof shown.text, "%s", float_digits(value).text);
    return shown;
}

static RomOperandText integer_text(const char *label, long long value) {
    RomOperandText shown;
    snprintf(shown.text, sizeof shown.text, "%s%lld", label, value);
    return shown;
}

// Stops at the first byte that is not printable, and marks text that had to be cut short.
static RomOperandText quoted_text(const Machine *machine, uint16_t address, size_t most) {
    RomOperandText shown = {"\""};
    size_t length = 1;
    uint8_t byte = machine_peek(machine, address);
    while (byte >= ' ' && byte <= 'Z' && length <= most &&
           length < sizeof shown.text - sizeof "\"..") {
        shown.text[length++] = (char)byte;
        byte = machine_peek(machine, ++address);
    }
    bool is_cut = byte >= ' ' && byte <= 'Z' && length <= most;
    snprintf(shown.text + length, sizeof shown.text - length, "\"%s", is_cut ? ".." : "");
    return shown;
}

static uint32_t mantissa_bytes(const Machine *machine, int count) {
    uint32_t value = 0;
    for (int i = 0; i < count; i++) {
        value = value << 8 | machine->ram[ROM_FAC_MANTISSA + i];
    }
    return value;
}

RomOperandText rom_operand_text(const Machine *machine, RomOperand operand) {
    const Cpu *cpu = &machine->cpu;
    const uint16_t address = (uint16_t)rom_operand_address(machine, operand);
    switch (operand) {
    case OPERAND_NONE: break;
    case OPERAND_FAC: return float_text(float_in_fac(machine));
    case OPERAND_ARG: return float_text(float_in_arg(machine));
    case OPERAND_MEMORY:
    case OPERAND_POINTED: return float_text(float_peek(machine, address));
    case OPERAND_POLYNOMIAL: return integer_text("degree ", machine_peek(machine, address));
    case OPERAND_STRING:
    case OPERAND_TXTPTR: return quoted_text(machine, address, SIZE_MAX);
    case OPERAND_COUNTED_TEXT: return quoted_text(machine, address, cpu->a);
    case OPERAND_INT8_A: return integer_text("", (int8_t)cpu->a);
    case OPERAND_UINT8_Y: return integer_text("", cpu->y);
    case OPERAND_INT16_AY: return integer_text("", (int16_t)(cpu->a << 8 | cpu->y));
    case OPERAND_UINT16_AY: return integer_text("", cpu->a << 8 | cpu->y);
    case OPERAND_UINT24_YXA: return integer_text("", cpu->y << 16 | cpu->x << 8 | cpu->a);
    case OPERAND_INT16_MANTISSA: return integer_text("", (int16_t)mantissa_bytes(machine, 2));
    case OPERAND_UINT16_MANTISSA: return integer_text("", mantissa_bytes(machine, 2));
    case OPERAND_INT32_MANTISSA: return integer_text("", (int32_t)mantissa_bytes(machine, 4));
    }
    return (RomOperandText){""};
}
