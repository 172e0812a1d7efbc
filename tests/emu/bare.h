// A machine with no operating system, for testing one chip at a time.
#ifndef TESTS_EMU_BARE_H
#define TESTS_EMU_BARE_H

#include "emu/machine.h"
#include "tests/support/test.h"

enum { CODE = 0x1000, IRQ_HANDLER = 0x2000, NMI_HANDLER = 0x3000 };
enum { BASIC_FILL = 0xBA, KERNAL_FILL = 0xCE };

// The opcodes that the tests spell out.
enum {
    BRK = 0x00,
    HALT = 0x02,
    ASL_ABSOLUTE = 0x0E,
    JSR = 0x20,
    PLP = 0x28,
    RTI = 0x40,
    JMP = 0x4C,
    CLI = 0x58,
    RTS = 0x60,
    STA_ABSOLUTE = 0x8D,
    LDA_IMMEDIATE = 0xA9,
    LDA_ABSOLUTE = 0xAD,
    DEC_ZERO_PAGE = 0xC6,
    INY = 0xC8,
    BNE = 0xD0,
    INX = 0xE8,
    NOP = 0xEA,
};

#define WORD(address) (address) & 0xFF, (address) >> 8

// Powers on the one test machine in map $37, with interrupts on and PC at CODE. Each ROM is filled
// with its own byte, but for the vectors to the two handlers.
Machine *bare_machine(void);

#define PUT(machine, address, ...)                                                                 \
    bare_put(machine, address, (const uint8_t[]){__VA_ARGS__},                                     \
             sizeof((const uint8_t[]){__VA_ARGS__}))

void bare_put(Machine *machine, uint16_t address, const uint8_t *bytes, size_t size);

// Reads and writes by running an instruction, rather than from outside the CPU.
uint8_t bare_load(Machine *machine, uint16_t address);
void bare_store(Machine *machine, uint16_t address, uint8_t value);

// Lets time pass in a loop of JMPs, with interrupts masked.
void bare_wait(Machine *machine, uint64_t cycles);

#endif
