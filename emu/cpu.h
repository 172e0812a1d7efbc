// The 6510: every documented opcode and the stable undocumented ones, with exact cycle counts,
// decimal mode, IRQ and NMI.
//
// The twelve halting opcodes stop the machine. So do the seven whose results differ from chip to
// chip ($8B $93 $9B $9C $9E $9F $AB), since any answer would be a guess.
//
// An instruction happens all at once: there are no dummy reads, and an interrupt is taken at the
// first boundary where it is due and not masked.
#ifndef EMU_CPU_H
#define EMU_CPU_H

#include <stdint.h>

enum {
    FLAG_CARRY = 0x01,
    FLAG_ZERO = 0x02,
    FLAG_NO_IRQ = 0x04,
    FLAG_DECIMAL = 0x08,
    FLAG_BREAK = 0x10, // Exists only in the copy that BRK and PHP push.
    FLAG_ALWAYS = 0x20,
    FLAG_OVERFLOW = 0x40,
    FLAG_NEGATIVE = 0x80,
};

enum {
    STACK_PAGE = 0x0100,
    VECTOR_NMI = 0xFFFA,
    VECTOR_RESET = 0xFFFC,
    VECTOR_IRQ = 0xFFFE,
};

typedef struct {
    uint16_t pc;
    uint8_t a, x, y, s, p;
} Cpu;

struct Machine;

enum { CPU_LONGEST_RUN = 2000 };

// Runs whole instructions, at least one, and starts none after `cycles` have passed. It returns
// sooner if something happens that machine_run() has to look at, and may for no reason.
void cpu_run(struct Machine *machine, int cycles);

// Runs an RTS.
void cpu_return(struct Machine *machine);

// Takes an interrupt through VECTOR_IRQ or VECTOR_NMI.
void cpu_interrupt(struct Machine *machine, uint16_t vector);

#endif
