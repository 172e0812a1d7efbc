// The CPU's working state, its view of the bus, and its addressing modes.
#ifndef EMU_CPU_CORE_H
#define EMU_CPU_CORE_H

#include "emu/bus.h"
#include "emu/machine.h"

#define RARELY(test) __builtin_expect((test), 0)

#ifdef __SANITIZE_ADDRESS__
#define FLAT // With its checks in every instruction, gcc takes many minutes.
#else
#define FLAT __attribute__((flatten))
#endif

// The busiest part of the CPU's state, which the host keeps in its registers. The rest stays in
// the Machine.
typedef struct {
    Machine *machine;
    const uint8_t *code; // The program counter, as a pointer into Machine.memory.
    int cycles_left;     // Until machine->cycles, which holds the end of this run meanwhile.
    uint8_t a;
    // Most instructions set N and Z and few read them, so they are kept as the last result. Bit 8
    // also means negative, for the rare case of both flags at once.
    unsigned result;

    // On the fast path, which has ruled out the chips, tracing, decimal mode and the end of a
    // block. The tests for those then compile to nothing.
    bool is_fast;
    bool has_jumped; // Or has ended the run. Either way, the next instruction is not to follow.
    bool has_written_port;
} Core;

static inline Cpu *cpu(const Core *c) {
    return &c->machine->cpu;
}

// Flags. During a run, Cpu.p holds only D and I.

static inline bool zero(const Core *c) {
    return (c->result & 0xFF) == 0;
}

static inline bool negative(const Core *c) {
    return (c->result & 0x180) != 0;
}

static inline uint8_t carry(const Core *c) {
    return c->machine->carry;
}

static inline bool overflow(const Core *c) {
    return c->machine->overflow & 0x80;
}

static inline bool decimal(const Core *c) {
    return cpu(c)->p & FLAG_DECIMAL;
}

static inline uint8_t set_result(Core *c, unsigned value) {
    c->result = (uint8_t)value;
    return (uint8_t)value;
}

static inline void set_negative_and_zero(Core *c, bool is_negative, bool is_zero) {
    c->result = (unsigned)is_negative << 8 | !is_zero;
}

static inline void set_carry(Core *c, unsigned bit) {
    c->machine->carry = (uint8_t)bit;
}

static inline void set_overflow_to_bit_7(Core *c, unsigned bits) {
    c->machine->overflow = (uint8_t)bits;
}

static inline uint8_t status(const Core *c) {
    return (uint8_t)(negative(c) * FLAG_NEGATIVE | overflow(c) * FLAG_OVERFLOW | FLAG_ALWAYS |
                     cpu(c)->p | zero(c) * FLAG_ZERO | carry(c) * FLAG_CARRY);
}

static inline void set_status(Core *c, uint8_t p) {
    set_negative_and_zero(c, p & FLAG_NEGATIVE, p & FLAG_ZERO);
    set_carry(c, p & FLAG_CARRY);
    set_overflow_to_bit_7(c, p * 2U);
    cpu(c)->p = p & (FLAG_NO_IRQ | FLAG_DECIMAL);
}

// The program counter

// Its index in Machine.memory. The low 12 bits are those of its address.
static inline size_t place(const Core *c) {
    return (size_t)(c->code - c->machine->memory);
}

static inline size_t room_in_block(const Core *c) {
    return BLOCK_SIZE - place(c) % BLOCK_SIZE;
}

static inline uint16_t pc(const Core *c) {
    return (uint16_t)(place(c) - c->machine->code_offset);
}

// The PLA is asked here, rather than for each byte of code.
static inline void set_pc(Core *c, uint16_t address) {
    uint32_t offset = pla_offset(&c->machine->map, address);
    c->machine->code_offset = offset;
    c->code = c->machine->memory + ((size_t)address + offset);
    c->has_jumped = true;
}

// Entering and leaving

static inline Core core_open(Machine *machine, int cycles) {
    Core core = {.machine = machine, .cycles_left = cycles, .a = machine->cpu.a};
    set_pc(&core, machine->cpu.pc);
    set_status(&core, machine->cpu.p);
    machine->cycles += (uint64_t)cycles;
    return core;
}

// Makes this instruction the run's last, which also brings machine->cycles back to the present.
static inline void end_run(Core *c) {
    c->machine->cycles -= (uint64_t)c->cycles_left;
    c->cycles_left = 0;
    c->has_jumped = true;
}

static inline void stop(Core *c, Stop reason) {
    c->machine->stop = reason;
    end_run(c);
}

static inline void core_close(Core *c) {
    end_run(c);
    cpu(c)->pc = pc(c);
    cpu(c)->a = c->a;
    cpu(c)->p = status(c);
}

// The bus

typedef struct {
    uint16_t address;
    bool is_zero_page; // Known from the addressing mode, so that the PLA need not be asked.
} Operand;

static inline Operand in_zero_page(unsigned address) {
    return (Operand){(uint8_t)address, true};
}

static inline Operand anywhere(unsigned address) {
    return (Operand){(uint16_t)address, false};
}

static inline bool is_io(const Core *c, Operand operand) {
    return !operand.is_zero_page && RARELY(pla_reaches_io(&c->machine->map, operand.address));
}

// An access to a chip ends the run, since the chip needs the current time. This resumes it for the
// cycles that it had left, unless the chip has given machine_run() something to do before that.
static inline void resume_run(Core *c, int cycles_left) {
    Machine *machine = c->machine;
    const uint64_t end = machine->cycles + (uint64_t)cycles_left;
    const bool takes_irq = machine->irq_waiting && !(cpu(c)->p & FLAG_NO_IRQ);
    if (!takes_irq && !machine->nmi_waiting && machine->stop == STOP_BUDGET &&
        end <= machine->next_event) {
        machine->cycles = end;
        c->cycles_left = cycles_left;
    }
}

static inline uint8_t read_chip(Core *c, uint16_t address) {
    const int cycles_left = c->cycles_left;
    end_run(c);
    const uint8_t value = bus_read_io(c->machine, address);
    resume_run(c, cycles_left);
    return value;
}

static inline void write_chip(Core *c, uint16_t address, uint8_t value) {
    const int cycles_left = c->cycles_left;
    end_run(c);
    bus_write_io(c->machine, address, value);
    resume_run(c, cycles_left);
}

static inline void trace_read(Core *c, uint16_t address) {
    Machine *machine = c->machine;
    bool runs_in_ram = machine->code_offset == OFFSET_RAM;
    if ((address == machine->watched_byte && machine->ram[address] == 0) ||
        (address >= BASIC_START && runs_in_ram && machine_shows_rom(machine, address))) {
        machine->last_read = address;
        stop(c, STOP_READ);
    }
}

static inline uint8_t load(Core *c, Operand operand) {
    Machine *machine = c->machine;
    if (!c->is_fast && machine->is_traced) {
        trace_read(c, operand.address);
    }
    if (operand.is_zero_page) {
        return machine->ram[operand.address];
    }
    if (!c->is_fast && is_io(c, operand)) {
        return read_chip(c, operand.address);
    }
    return machine->memory[pla_locate(&machine->map, operand.address)];
}

static inline void store(Core *c, Operand operand, uint8_t value) {
    if (RARELY(operand.address <= PORT_DATA)) {
        bus_latch_port(c->machine, operand.address, value);
        c->has_written_port = true;
    } else if (!c->is_fast && is_io(c, operand)) {
        write_chip(c, operand.address, value);
    } else {
        c->machine->ram[operand.address] = value;
    }
}

// Follows an instruction that has written the port, and so may have changed the code under it.
static inline void follow_port(Core *c) {
    bus_drive_port(c->machine);
    set_pc(c, pc(c));
    c->has_written_port = false;
}

// The chip writes the old value back before the new one; `asl $d019` relies on that.
static inline uint8_t load_to_modify(Core *c, Operand operand) {
    uint8_t value = load(c, operand);
    if (!c->is_fast && is_io(c, operand)) {
        write_chip(c, operand.address, value);
    }
    return value;
}

static inline uint16_t word(uint8_t low, uint8_t high) {
    return (uint16_t)(high << 8 | low);
}

// A pointer's high byte comes from the same page as its low byte, even at the end of the page.
static inline uint16_t load_pointer(Core *c, Operand operand) {
    if (c->is_fast && operand.is_zero_page && !RARELY(operand.address == 0xFF)) {
        const uint8_t *bytes = &c->machine->ram[operand.address]; // One load for the host.
        return word(bytes[0], bytes[1]);
    }
    uint8_t low = load(c, operand);
    operand.address = (uint16_t)((operand.address & 0xFF00) | (uint8_t)(operand.address + 1));
    return word(low, load(c, operand));
}

static inline uint8_t fetch(Core *c) {
    uint8_t byte = *c->code++;
    if (!c->is_fast && RARELY(place(c) % BLOCK_SIZE == 0)) {
        set_pc(c, pc(c));
    }
    return byte;
}

static inline uint16_t fetch_word(Core *c) {
    uint8_t low = fetch(c);
    return word(low, fetch(c));
}

static inline void push(Core *c, uint8_t value) {
    c->machine->ram[STACK_PAGE + cpu(c)->s--] = value;
}

static inline uint8_t pull(Core *c) {
    return c->machine->ram[STACK_PAGE + ++cpu(c)->s];
}

static inline void push_word(Core *c, uint16_t value) {
    push(c, (uint8_t)(value >> 8));
    push(c, (uint8_t)value);
}

static inline uint16_t pull_word(Core *c) {
    uint8_t low = pull(c);
    return word(low, pull(c));
}

// Addressing modes. Each fetches the rest of its instruction, and gives the operand.

// A read takes one more cycle when its index crosses a page. A write always takes that cycle, so
// the opcode table counts it.
typedef enum { TO_WRITE, TO_READ } Purpose;

static inline Operand indexed(Core *c, uint16_t base, uint8_t index, Purpose purpose) {
    Operand operand = anywhere(base + index);
    if (purpose == TO_READ) {
        c->cycles_left -= (uint8_t)operand.address < index;
    }
    return operand;
}

#define MODE(name) static inline Operand name(Core *c, __attribute__((unused)) Purpose purpose)

MODE(zero_page) {
    return in_zero_page(fetch(c));
}

MODE(zero_page_x) {
    return in_zero_page(fetch(c) + cpu(c)->x);
}

MODE(zero_page_y) {
    return in_zero_page(fetch(c) + cpu(c)->y);
}

MODE(absolute) {
    return anywhere(fetch_word(c));
}

MODE(absolute_x) {
    return indexed(c, fetch_word(c), cpu(c)->x, purpose);
}

MODE(absolute_y) {
    return indexed(c, fetch_word(c), cpu(c)->y, purpose);
}

MODE(indirect_x) {
    return anywhere(load_pointer(c, zero_page_x(c, purpose)));
}

MODE(indirect_y) {
    return indexed(c, load_pointer(c, zero_page(c, purpose)), cpu(c)->y, purpose);
}

#endif
