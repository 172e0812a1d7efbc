// The 6526 CIA: two ports, and two timers with their interrupts. Timer B can count A's underflows.
// A timer that counts pulses on CNT stands still, and so does the clock. No serial port, and no
// timer output on port B.
//
// Nothing ticks. A running timer is the moment of its next underflow, and `now` is the machine's
// cycle count.
#ifndef EMU_CIA_H
#define EMU_CIA_H

#include <stdbool.h>
#include <stdint.h>

#define NEVER UINT64_MAX

enum {
    CIA_PORT_A = 0x0,
    CIA_PORT_B = 0x1,
    CIA_DIRECTION_A = 0x2,
    CIA_DIRECTION_B = 0x3,
    CIA_TIMER_A = 0x4, // Low byte, then high.
    CIA_TIMER_B = 0x6,
    CIA_INTERRUPTS = 0xD,
    CIA_CONTROL_A = 0xE,
    CIA_CONTROL_B = 0xF,
    CIA_REGISTERS = 0x10,
};

enum { CIA_START = 0x01, CIA_ONE_SHOT = 0x08, CIA_LOAD = 0x10, CIA_COUNT_UNDERFLOWS = 0x40 };

typedef struct {
    uint64_t underflow_at; // NEVER unless it is counting cycles.
    uint16_t held;         // The count while it is not.
    uint16_t latch;
    uint8_t control;
} CiaTimer;

typedef struct {
    CiaTimer timers[2];
    uint8_t registers[CIA_REGISTERS]; // As last written.
    uint8_t raised, enabled;          // Interrupts: bit 0 for timer A, bit 1 for B.
    bool interrupting; // Until the flags are read, even if the source is masked meanwhile.
} Cia;

void cia_reset(Cia *cia);

// Applies every underflow up to `now`. The functions below expect that this has been done.
void cia_catch_up(Cia *cia, uint64_t now);

uint8_t cia_peek(const Cia *cia, unsigned index, uint64_t now);
uint8_t cia_read(Cia *cia, unsigned index, uint64_t now);
void cia_write(Cia *cia, unsigned index, uint8_t value, uint64_t now);

uint64_t cia_next_event(const Cia *cia);

#endif
