// A Commodore 64, as far as a text-mode program needs one: the 6510, the PLA, both CIAs and the
// VIC-II's registers, and the control ports. No sprites are drawn, and there is no sound, keyboard
// matrix or drive. The character ROM is blank.
//
// A Machine holds no pointers, so a copy is a snapshot. It is about 100 KiB.
#ifndef EMU_MACHINE_H
#define EMU_MACHINE_H

#include "emu/cia.h"
#include "emu/control_port.h"
#include "emu/cpu.h"
#include "emu/pla.h"
#include "emu/rom_set.h"
#include "emu/vic.h"

// Why the machine stopped. Running it again goes on from there.
typedef enum {
    STOP_BUDGET, // The cycles ran out.
    STOP_WATCH,  // cpu.pc is a watched address, whose instruction has not run yet.
    STOP_READ,   // The last instruction read last_read, and is_traced is set.
    STOP_RETURN, // The routine given to machine_enter() or machine_call() has returned.
    STOP_HALT,   // cpu.pc is on a halting or unstable opcode, and stays there.
    STOP_BRK,    // cpu.pc is on a BRK, and stop_on_brk is set.
    STOP_EXIT,   // exit_status was written to EXIT_ADDRESS, and stop_on_exit is set.
} Stop;

enum { EXIT_ADDRESS = 0xD7FF, NO_ADDRESS = -1 };

// Where machine_enter() left off.
typedef struct {
    int32_t pc;
    uint8_t s;
} Caller;

typedef struct Machine {
    Cpu cpu;

    // The CPU's own. What it uses most comes first, where the host's instructions are shortest.
    uint8_t carry;        // 0 or 1.
    uint8_t overflow;     // In bit 7.
    uint32_t code_offset; // The map's offset for the block that the CPU is running in.
    MemoryMap map;        // The one that the port selects.

    union {
        struct {
            // Free to read and write, whatever is mapped over it. Its first two bytes are the port
            // as the CPU reads it: change those with machine_poke().
            uint8_t ram[RAM_SIZE];
            RomSet roms;
            uint8_t blank[2 * BLOCK_SIZE];
        };
        uint8_t memory[MEMORY_SIZE]; // The same, for pla_locate().
    };

    uint64_t cycles;                          // Since power-on.
    ControlPort control_ports[CONTROL_PORTS]; // Free to change. Both start empty.
    bool stop_on_brk;
    bool stop_on_exit;
    uint8_t exit_status;

    // A traced machine is slower. It notes each instruction's address, and stops after one
    // that finds 0 in watched_byte, or that runs in RAM and reads the BASIC or KERNAL image.
    bool is_traced;
    uint16_t watched_byte, last_read;
    int32_t last_instruction; // NO_ADDRESS after an interrupt.

    // The machine's own bookkeeping.
    Stop stop;
    uint64_t next_event; // When a chip next changes by itself.
    bool irq_forced, irq_waiting, nmi_line, nmi_waiting;
    uint8_t port_output;
    int32_t interrupted_watch; // A watch that was reported, and that an RTI is yet to return to.
    Caller caller;

    Cia cia1, cia2;
    Vic vic;
    uint8_t colour_ram[0x400];
    uint32_t watches[RAM_SIZE / 32];
} Machine;

// Clears everything, copies the images in and points the CPU at the reset routine. Nothing has run
// yet: see machine_boot() in boot.h.
void machine_power_on(Machine *machine, const RomSet *roms);

// Runs whole instructions until `most_cycles` have passed, or something else stops it first.
Stop machine_run(Machine *machine, uint64_t most_cycles);

// Runs one instruction, or takes one interrupt.
Stop machine_step(Machine *machine);

// Enters a routine as a JSR at cpu.pc would, but at no cost in cycles. When it returns,
// machine_run() gives STOP_RETURN with cpu.pc as it was. Calls do not nest.
void machine_enter(Machine *machine, uint16_t address);

// machine_enter(), then machine_run().
Stop machine_call(Machine *machine, uint16_t address, uint64_t most_cycles);

// The same, but with no interrupts or watches, and without time passing for the chips.
Stop machine_call_timelessly(Machine *machine, uint16_t address, uint64_t most_cycles);

// Runs an RTS in place of the instruction at cpu.pc.
Stop machine_return(Machine *machine);

// The CPU takes the interrupt before its next instruction; an IRQ waits until it is not masked.
void machine_force_irq(Machine *machine);
void machine_force_nmi(Machine *machine);

// A watch stops the machine when a JSR, JMP, RTS, RTI or interrupt lands on its address, in any
// map. Branching or running into it does not. An arrival is reported once, even if an interrupt
// comes between the stop and the watched instruction.
void machine_watch(Machine *machine, uint16_t address);
void machine_unwatch(Machine *machine, uint16_t address);

static inline bool machine_is_watched(const Machine *machine, size_t address) {
    return machine->watches[address / 32] >> (address % 32) & 1;
}

// Whether the current map has the BASIC or KERNAL image there.
bool machine_shows_rom(const Machine *machine, uint16_t address);

// What the CPU would read in the current map, without a read's side effects. A word is low byte
// first.
uint8_t machine_peek(const Machine *machine, uint16_t address);
uint16_t machine_peek_word(const Machine *machine, uint16_t address);

// Writes as the CPU would: to the port, to a chip, or to the RAM under a ROM.
void machine_poke(Machine *machine, uint16_t address, uint8_t value);

// Where an RTS would go now. At a routine's first instruction, that is just after its JSR.
uint16_t machine_return_address(const Machine *machine);

#endif
