#include "tests/roms/harness.h"

#include "calc/driver/float.h"
#include "emu/boot.h"
#include "emu/video.h"

#include <math.h>
#include <string.h>

enum {
    ERROR_TRAP = 0x2000,
    TIMER_CONTROL = 0xDC0E,
    EXPONENT_BIAS = 128,
    JSR_CYCLES = 6,
    MOST_CYCLES = 20000000,
    STACK_TOP = 0xF0,
};

static void poke_word(Machine *machine, uint16_t address, uint16_t value) {
    machine->ram[address] = (uint8_t)value;
    machine->ram[address + 1] = (uint8_t)(value >> 8);
}

bool rom_boot(Rom *rom, const RomSet *images, Problem *problem) {
    if (!machine_boot(&rom->machine, images, problem)) {
        return false;
    }
    machine_poke(&rom->machine, TIMER_CONTROL, 0);
    machine_run(&rom->machine, 2000); // An interrupt may be waiting.
    poke_word(&rom->machine, ROM_ERROR_VECTOR, ERROR_TRAP);
    machine_watch(&rom->machine, ERROR_TRAP);
    return true;
}

int rom_call(Rom *rom, uint16_t address) {
    Machine *machine = &rom->machine;
    uint64_t start = machine->cycles;
    uint16_t resting_pc = machine->cpu.pc;
    machine->cpu.s = STACK_TOP;
    Stop stop = machine_call(machine, address, MOST_CYCLES);
    rom->cycles = machine->cycles - start + JSR_CYCLES;
    machine->cpu.pc = resting_pc;
    if (stop == STOP_WATCH) {
        return machine->cpu.x;
    }
    return stop == STOP_RETURN ? RETURNED : CRASHED;
}

int rom_call_from(Rom *rom, uint16_t address, Cpu registers) {
    registers.pc = rom->machine.cpu.pc;
    rom->machine.cpu = registers;
    return rom_call(rom, address);
}

int rom_call_with(Rom *rom, uint16_t address, double operand) {
    rom_put_float(rom, OPERAND_AT, operand);
    rom->machine.cpu.a = OPERAND_AT & 0xFF;
    rom->machine.cpu.y = OPERAND_AT >> 8;
    return rom_call(rom, address);
}

int rom_call_with_arg(Rom *rom, uint16_t address, double arg) {
    rom_call_with(rom, ROM_MEMARG, arg);
    return rom_call(rom, address);
}

int rom_parse(Rom *rom, const char *text) {
    memcpy(&rom->machine.ram[TEXT_AT], text, strlen(text) + 1);
    poke_word(&rom->machine, ROM_TXTPTR, TEXT_AT);
    rom_call(rom, ROM_CHRGOT);
    return rom_call(rom, ROM_STRFAC);
}

const char *rom_text(const Rom *rom) {
    return (const char *)&rom->machine.ram[ROM_FACSTR_TEXT];
}

void rom_point_at_text(Rom *rom, const char *text) {
    memcpy(&rom->machine.ram[TEXT_AT], text, strlen(text) + 1);
    poke_word(&rom->machine, ROM_FLOAT_POINTER, TEXT_AT);
}

void rom_print(Rom *rom, const char *text) {
    for (; *text; text++) {
        rom_call_from(rom, ROM_CHROUT, (Cpu){.a = (uint8_t)*text});
    }
}

const char *rom_row(const Rom *rom, int row) {
    static char text[VIDEO_COLUMNS + 1];
    int length = 0;
    for (int column = 0; column < VIDEO_COLUMNS; column++) {
        uint8_t code = video_cell(&rom->machine, row, column).code;
        text[column] = (char)(code < ' ' ? code + '@' : code);
        length = code == ' ' ? length : column + 1;
    }
    text[length] = '\0';
    return text;
}

// Writes an exponent and four bytes of mantissa, and returns the byte after them.
static uint8_t unpack(double value, uint8_t *bytes) {
    int exponent = 0;
    uint64_t mantissa = (uint64_t)ldexp(frexp(fabs(value), &exponent), FAC_BITS);
    bytes[0] = value == 0 ? 0 : (uint8_t)(exponent + EXPONENT_BIAS);
    for (int i = 1; i < FLOAT_SIZE; i++) {
        bytes[i] = (uint8_t)(mantissa >> (FAC_BITS - 8 * i));
    }
    return (uint8_t)mantissa;
}

// NaN if the mantissa lacks its top bit.
static double accumulator(const uint8_t *bytes, uint8_t guard) {
    if (bytes[0] == 0) {
        return 0;
    }
    double mantissa = guard;
    for (int i = FLOAT_SIZE - 1; i > 0; i--) {
        mantissa = mantissa / 256 + bytes[i];
    }
    double size = bytes[1] & 0x80 ? ldexp(mantissa, bytes[0] - EXPONENT_BIAS - 8) : NAN;
    return bytes[FLOAT_SIZE] & 0x80 ? -size : size;
}

void rom_set_fac(Rom *rom, double value) {
    uint8_t *ram = rom->machine.ram;
    ram[ROM_FAC_GUARD] = unpack(value, &ram[ROM_FAC_EXPONENT]);
    // Only bit 7 is the sign. MEMFAC leaves the mantissa's bits below it.
    ram[ROM_FAC_SIGN] = (uint8_t)((ram[ROM_FAC_MANTISSA] & 0x7F) | (value < 0 ? 0x80 : 0));
}

double rom_fac(const Rom *rom) {
    return accumulator(&rom->machine.ram[ROM_FAC_EXPONENT], rom->machine.ram[ROM_FAC_GUARD]);
}

double rom_arg(const Rom *rom) {
    return accumulator(&rom->machine.ram[ROM_ARG_EXPONENT], 0);
}

void rom_put_float(Rom *rom, uint16_t address, double value) {
    uint8_t *bytes = &rom->machine.ram[address];
    unpack(value, bytes);
    bytes[1] &= value < 0 ? 0xFF : 0x7F;
}

double rom_float_at(const Rom *rom, uint16_t address) {
    return float_to_double(float_peek(&rom->machine, address));
}

double cut_off(double value, int bits) {
    int exponent = 0;
    double mantissa = trunc(ldexp(frexp(value, &exponent), bits));
    return ldexp(mantissa, exponent - bits);
}

double nearest_float(double value) {
    return round(value / last_bit(value)) * last_bit(value);
}

double last_bit(double value) {
    int exponent = 0;
    frexp(value, &exponent);
    return ldexp(1, exponent - FLOAT_BITS);
}
