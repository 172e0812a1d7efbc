// Calls the float routines of any pair of ROM images, for the tests and the benchmark.
//
// Numbers travel as doubles, which hold FAC's 40 bits exactly.
#ifndef TESTS_ROMS_HARNESS_H
#define TESTS_ROMS_HARNESS_H

#include "calc/driver/rom_symbols.h"
#include "emu/machine.h"

enum { FLOAT_BITS = 32, FAC_BITS = 40 };

// Where the harness keeps operands. Each crosses a page.
enum { OPERAND_AT = 0x20FD, RESULT_AT = 0x21FD, TEXT_AT = 0x22FA };

// How a call ends, unless it is with the number of a ROM error.
enum { RETURNED = 0, CRASHED = -1 };

#define SMALLEST_FLOAT 0x1p-128
#define LARGEST_FLOAT  0x1.FFFFFFFEp126

typedef struct {
    Machine machine;
    uint64_t cycles; // Of the latest call, with its JSR.
} Rom;

// Boots the images and stops the timer, so that calls take the same time every time.
bool rom_boot(Rom *rom, const RomSet *images, Problem *problem);

// Calls a routine with the registers as they are.
int rom_call(Rom *rom, uint16_t address);

// The same, with these registers.
int rom_call_from(Rom *rom, uint16_t address, Cpu registers);

// Calls a routine with A and Y pointing to a float.
int rom_call_with(Rom *rom, uint16_t address, double operand);

// Calls an entry that takes ARG, as a caller that has just used MEMARG does.
int rom_call_with_arg(Rom *rom, uint16_t address, double arg);

// Calls STRFAC.
int rom_parse(Rom *rom, const char *text);

// What FACSTR wrote.
const char *rom_text(const Rom *rom);

// Puts text at TEXT_AT, and points FLOAT_POINTER there.
void rom_point_at_text(Rom *rom, const char *text);

// Prints PETSCII through CHROUT.
void rom_print(Rom *rom, const char *text);

// A row of the screen as upper-case text, without its last blanks. It lasts until the next call.
const char *rom_row(const Rom *rom, int row);

// FAC with its guard byte, and ARG.
void rom_set_fac(Rom *rom, double value);
double rom_fac(const Rom *rom);
double rom_arg(const Rom *rom);

void rom_put_float(Rom *rom, uint16_t address, double value);
double rom_float_at(const Rom *rom, uint16_t address);

// A number's first `bits` significant bits.
double cut_off(double value, int bits);

// The nearest number of 32 bits, ties away from zero, whatever its size.
double nearest_float(double value);

// What the last bit of a float of this size is worth.
double last_bit(double value);

#endif
