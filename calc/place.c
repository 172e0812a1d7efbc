#include "calc/place.h"

#include "calc/float.h"
#include "calc/rom_symbols.h"

#include <stdio.h>

static uint16_t pointer_in_ay(const Machine *machine) {
    return (uint16_t)(machine->cpu.y << 8 | machine->cpu.a);
}

static PlaceText float_text(Float value) {
    PlaceText shown;
    snprintf(shown.text, sizeof shown.text, "%s", float_digits(value).text);
    return shown;
}

static PlaceText integer_text(const char *label, long long value) {
    PlaceText shown;
    snprintf(shown.text, sizeof shown.text, "%s%lld", label, value);
    return shown;
}

// Stops at the first byte that is not printable, and marks text that had to be cut short.
static PlaceText quoted_text(const Machine *machine, uint16_t address) {
    PlaceText shown = {"\""};
    size_t length = 1;
    uint8_t byte = machine_peek(machine, address);
    while (byte >= ' ' && byte <= 'Z' && length < sizeof shown.text - sizeof "\"..") {
        shown.text[length++] = (char)byte;
        byte = machine_peek(machine, ++address);
    }
    bool is_cut = byte >= ' ' && byte <= 'Z';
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

PlaceText place_text(const Machine *machine, Place place) {
    const Cpu *cpu = &machine->cpu;
    switch (place) {
    case PLACE_NONE: break;
    case PLACE_FAC: return float_text(float_in_fac(machine));
    case PLACE_ARG: return float_text(float_in_arg(machine));
    case PLACE_MEMORY: return float_text(float_peek(machine, pointer_in_ay(machine)));
    case PLACE_POLYNOMIAL:
        return integer_text("degree ", machine_peek(machine, pointer_in_ay(machine)));
    case PLACE_STRING: return quoted_text(machine, pointer_in_ay(machine));
    case PLACE_TXTPTR: return quoted_text(machine, machine_peek_word(machine, ROM_TXTPTR));
    case PLACE_INT8_A: return integer_text("", (int8_t)cpu->a);
    case PLACE_UINT8_Y: return integer_text("", cpu->y);
    case PLACE_INT16_AY: return integer_text("", (int16_t)(cpu->a << 8 | cpu->y));
    case PLACE_UINT16_AY: return integer_text("", cpu->a << 8 | cpu->y);
    case PLACE_UINT24_YXA: return integer_text("", cpu->y << 16 | cpu->x << 8 | cpu->a);
    case PLACE_INT16_MANTISSA: return integer_text("", (int16_t)mantissa_bytes(machine, 2));
    case PLACE_UINT16_MANTISSA: return integer_text("", mantissa_bytes(machine, 2));
    case PLACE_INT32_MANTISSA: return integer_text("", (int32_t)mantissa_bytes(machine, 4));
    }
    return (PlaceText){""};
}
