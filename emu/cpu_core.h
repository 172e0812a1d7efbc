// The CPU's working state, its view of the bus, and its addressing modes. Only cpu.c includes this.
//
// A Core is a local variable and every function on it is inlined, so the compiler keeps it in the
// host's registers.
#ifndef EMU_CPU_CORE_H
#define EMU_CPU_CORE_H

#include "emu/bus.h"
#include "emu/machine.h"

#ifdef __SANITIZE_ADDRESS__
#define INLINE static inline // With its checks in every opcode, gcc takes many minutes.
#else
#define INLINE static inline __attribute__((always_inline))
#endif

#define RARELY(test) __builtin_expect((test), 0)

typedef struct {
    Machine *machine;
    const uint32_t *map; // The PLA's current row.
    const uint8_t *code; // Memory as that row shows it in the block that pc is in.
    int64_t cycles_left; // Until machine->cycles, which holds the end of this run meanwhile.
    uint16_t pc;
    uint8_t a, x, y, s;
    // Most instructions set N and Z and few read them, so they are kept as the last result. Bit 8
    // also means negative, for the rare case of both flags at once.
    unsigned result;
    bool carry;
    bool overflow;
    uint8_t modes;  // FLAG_NO_IRQ and FLAG_DECIMAL.
    bool is_traced; // A constant wherever it is tested, so an untraced run pays nothing.
} Core;

// Flags

INLINE bool zero(const Core *c) {
    return (c->result & 0xFF) == 0;
}

INLINE bool negative(const Core *c) {
    return (c->result & 0x180) != 0;
}

INLINE uint8_t set_result(Core *c, unsigned value) {
    c->result = (uint8_t)value;
    return (uint8_t)value;
}

INLINE void set_negative_and_zero(Core *c, bool is_negative, bool is_zero) {
    c->result = (unsigned)is_negative << 8 | !is_zero;
}

INLINE uint8_t status(const Core *c) {
    return (uint8_t)(negative(c) * FLAG_NEGATIVE | c->overflow * FLAG_OVERFLOW | FLAG_ALWAYS |
                     c->modes | zero(c) * FLAG_ZERO | c->carry * FLAG_CARRY);
}

INLINE void set_status(Core *c, uint8_t p) {
    set_negative_and_zero(c, p & FLAG_NEGATIVE, p & FLAG_ZERO);
    c->carry = p & FLAG_CARRY;
    c->overflow = p & FLAG_OVERFLOW;
    c->modes = p & (FLAG_NO_IRQ | FLAG_DECIMAL);
}

// Looking the block up here, rather than for each byte, shortens the wait for the next opcode.
INLINE void set_pc(Core *c, uint16_t address) {
    c->pc = address;
    c->code = c->machine->memory + c->map[address / BLOCK_SIZE];
}

// Entering and leaving

INLINE Core core_open(Machine *machine, int64_t cycles) {
    const Cpu *cpu = &machine->cpu;
    Core core = {.machine = machine,
                 .map = pla_map(machine->ram[PORT_DATA]),
                 .cycles_left = cycles,
                 .a = cpu->a,
                 .x = cpu->x,
                 .y = cpu->y,
                 .s = cpu->s};
    set_pc(&core, cpu->pc);
    set_status(&core, cpu->p);
    machine->cycles += (uint64_t)cycles;
    return core;
}

// Makes this instruction the run's last, which also brings machine->cycles back to the present.
INLINE void end_run(Core *c) {
    c->machine->cycles -= (uint64_t)c->cycles_left;
    c->cycles_left = 0;
}

INLINE void stop(Core *c, Stop reason) {
    c->machine->stop = reason;
    end_run(c);
}

INLINE void core_close(Core *c) {
    end_run(c);
    c->machine->cpu =
        (Cpu){.pc = c->pc, .a = c->a, .x = c->x, .y = c->y, .s = c->s, .p = status(c)};
}

// The bus

INLINE bool reaches_io(const Core *c, uint16_t address) {
    return RARELY(address >> 12 == IO_START >> 12) && pla_shows_io(c->machine->ram[PORT_DATA]);
}

INLINE void trace_read(Core *c, uint16_t address) {
    Machine *machine = c->machine;
    bool is_rom = pla_locate(c->map, address) - RAM_SIZE < sizeof(RomSet);
    bool runs_in_ram = c->code == machine->memory;
    if (RARELY(address == machine->watched_byte && machine->ram[address] == 0) ||
        RARELY(address >= BASIC_START && is_rom && runs_in_ram)) {
        machine->last_read = address;
        stop(c, STOP_READ);
    }
}

INLINE uint8_t load(Core *c, uint16_t address) {
    if (c->is_traced) {
        trace_read(c, address);
    }
    if (address < 0x100) { // Settled at compile time in the zero-page modes.
        return c->machine->ram[address];
    }
    if (reaches_io(c, address)) {
        end_run(c); // A chip needs the time, and may change its next interrupt.
        return bus_read_io(c->machine, address);
    }
    return c->machine->memory[pla_locate(c->map, address)];
}

INLINE void store(Core *c, uint16_t address, uint8_t value) {
    if (RARELY(address <= PORT_DATA)) {
        c->map = pla_map(bus_write_port(c->machine, address, value));
        set_pc(c, c->pc);
    } else if (reaches_io(c, address)) {
        end_run(c);
        bus_write_io(c->machine, address, value);
    } else {
        c->machine->ram[address] = value;
    }
}

// The chip writes the old value back before the new one; `asl $d019` relies on that.
INLINE uint8_t load_to_modify(Core *c, uint16_t address) {
    uint8_t value = load(c, address);
    if (reaches_io(c, address)) {
        bus_write_io(c->machine, address, value);
    }
    return value;
}

INLINE uint16_t word(uint8_t low, uint8_t high) {
    return (uint16_t)(high << 8 | low);
}

// A pointer's high byte comes from the same page as its low byte, even at the end of the page.
INLINE uint16_t load_pointer(Core *c, uint16_t address) {
    uint8_t low = load(c, address);
    return word(low, load(c, (uint16_t)((address & 0xFF00) | (uint8_t)(address + 1))));
}

INLINE uint8_t fetch(Core *c) {
    uint8_t byte = c->code[c->pc++];
    if (RARELY(c->pc % BLOCK_SIZE == 0)) {
        set_pc(c, c->pc);
    }
    return byte;
}

INLINE uint16_t fetch_word(Core *c) {
    uint8_t low = fetch(c);
    return word(low, fetch(c));
}

INLINE void push(Core *c, uint8_t value) {
    c->machine->ram[STACK_PAGE + c->s--] = value;
}

INLINE uint8_t pull(Core *c) {
    return c->machine->ram[STACK_PAGE + ++c->s];
}

INLINE void push_word(Core *c, uint16_t value) {
    push(c, (uint8_t)(value >> 8));
    push(c, (uint8_t)value);
}

INLINE uint16_t pull_word(Core *c) {
    uint8_t low = pull(c);
    return word(low, pull(c));
}

// Addressing modes. Each fetches its operand and gives an address.

// A read takes one more cycle when its index crosses a page. A write always takes that cycle, so
// the opcode table counts it.
typedef enum { TO_WRITE, TO_READ } Purpose;

INLINE uint16_t indexed(Core *c, uint16_t base, uint8_t index, Purpose purpose) {
    if (purpose == TO_READ) {
        c->cycles_left -= ((base & 0xFF) + index) >> 8;
    }
    return (uint16_t)(base + index);
}

#define MODE(name) INLINE uint16_t name(Core *c, __attribute__((unused)) Purpose purpose)

MODE(zero_page) {
    return fetch(c);
}

MODE(zero_page_x) {
    return (uint8_t)(fetch(c) + c->x);
}

MODE(zero_page_y) {
    return (uint8_t)(fetch(c) + c->y);
}

MODE(absolute) {
    return fetch_word(c);
}

MODE(absolute_x) {
    return indexed(c, fetch_word(c), c->x, purpose);
}

MODE(absolute_y) {
    return indexed(c, fetch_word(c), c->y, purpose);
}

MODE(indirect) {
    return load_pointer(c, fetch_word(c));
}

MODE(indirect_x) {
    return load_pointer(c, (uint8_t)(fetch(c) + c->x));
}

MODE(indirect_y) {
    return indexed(c, load_pointer(c, fetch(c)), c->y, purpose);
}

#endif
