// What each instruction does, apart from how it finds its operand.
// Plain moves and flag changes are short enough to stand in cpu_opcodes.def itself.
#ifndef EMU_CPU_INSTRUCTIONS_H
#define EMU_CPU_INSTRUCTIONS_H

#include "emu/cpu_core.h"

// Instructions that read a value

static inline void lda(Core *c, uint8_t value) {
    c->a = set_result(c, value);
}

static inline void ldx(Core *c, uint8_t value) {
    cpu(c)->x = set_result(c, value);
}

static inline void ldy(Core *c, uint8_t value) {
    cpu(c)->y = set_result(c, value);
}

static inline void ora(Core *c, uint8_t value) {
    lda(c, c->a | value);
}

// AND, under the name that fits its sibling ORA and is no macro in <iso646.h>.
static inline void ana(Core *c, uint8_t value) {
    lda(c, c->a & value);
}

static inline void eor(Core *c, uint8_t value) {
    lda(c, c->a ^ value);
}

static inline void bit(Core *c, uint8_t value) {
    set_negative_and_zero(c, value & FLAG_NEGATIVE, (c->a & value) == 0);
    set_overflow_to_bit_7(c, value * 2U);
}

static inline uint8_t compare(Core *c, uint8_t left, uint8_t right) {
    set_carry(c, left >= right);
    return set_result(c, (unsigned)(left - right));
}

static inline void cmp(Core *c, uint8_t value) {
    compare(c, c->a, value);
}

static inline void cpx(Core *c, uint8_t value) {
    compare(c, cpu(c)->x, value);
}

static inline void cpy(Core *c, uint8_t value) {
    compare(c, cpu(c)->y, value);
}

static inline void set_overflow_of_sum(Core *c, uint8_t value, unsigned sum) {
    set_overflow_to_bit_7(c, (c->a ^ sum) & (value ^ sum));
}

static inline void add_binary(Core *c, uint8_t value) {
    unsigned sum = (unsigned)(c->a + value + carry(c));
    set_overflow_of_sum(c, value, sum);
    set_carry(c, sum >> 8);
    c->a = set_result(c, sum);
}

// Z comes from the binary sum; N and V from the sum with only its low digit adjusted.
static inline void add_decimal(Core *c, uint8_t value) {
    bool binary_zero = (uint8_t)(c->a + value + carry(c)) == 0;
    unsigned low = (c->a & 0x0FU) + (value & 0x0FU) + carry(c);
    if (low > 9) {
        low = ((low + 6) & 0x0F) + 0x10;
    }
    unsigned sum = (c->a & 0xF0U) + (value & 0xF0U) + low;
    set_negative_and_zero(c, sum & 0x80, binary_zero);
    set_overflow_of_sum(c, value, sum);
    set_carry(c, sum >= 0xA0);
    c->a = (uint8_t)(carry(c) ? sum + 0x60 : sum);
}

// Every flag comes from the binary difference.
static inline void subtract_decimal(Core *c, uint8_t value) {
    int low = (c->a & 0x0F) - (value & 0x0F) - !carry(c);
    if (low < 0) {
        low = ((low - 6) & 0x0F) - 0x10;
    }
    int difference = (c->a & 0xF0) - (value & 0xF0) + low;
    add_binary(c, (uint8_t)~value);
    c->a = (uint8_t)(difference < 0 ? difference - 0x60 : difference);
}

static inline void adc(Core *c, uint8_t value) {
    if (!c->is_fast && decimal(c)) {
        add_decimal(c, value);
    } else {
        add_binary(c, value);
    }
}

static inline void sbc(Core *c, uint8_t value) {
    if (!c->is_fast && decimal(c)) {
        subtract_decimal(c, value);
    } else {
        add_binary(c, (uint8_t)~value);
    }
}

// Instructions that change a value

static inline uint8_t inc(Core *c, uint8_t value) {
    return set_result(c, value + 1U);
}

static inline uint8_t dec(Core *c, uint8_t value) {
    return set_result(c, value - 1U);
}

static inline uint8_t asl(Core *c, uint8_t value) {
    set_carry(c, value >> 7);
    return set_result(c, (unsigned)value << 1);
}

static inline uint8_t lsr(Core *c, uint8_t value) {
    set_carry(c, value & 1);
    return set_result(c, value >> 1);
}

static inline uint8_t rol(Core *c, uint8_t value) {
    unsigned rotated = (unsigned)value << 1 | carry(c);
    set_carry(c, value >> 7);
    return set_result(c, rotated);
}

static inline uint8_t ror(Core *c, uint8_t value) {
    unsigned rotated = (unsigned)carry(c) << 7 | value >> 1;
    set_carry(c, value & 1);
    return set_result(c, rotated);
}

// Undocumented instructions. Most are two documented ones at once.

#define COMBINED(name, change, use)                                                                \
    static inline uint8_t name(Core *c, uint8_t value) {                                           \
        value = change(c, value);                                                                  \
        use(c, value);                                                                             \
        return value;                                                                              \
    }

COMBINED(slo, asl, ora)
COMBINED(rla, rol, ana)
COMBINED(sre, lsr, eor)
COMBINED(rra, ror, adc)
COMBINED(dcp, dec, cmp)
COMBINED(isc, inc, sbc)

static inline void nop(Core *c, uint8_t value) {
    (void)c;
    (void)value;
}

static inline void lax(Core *c, uint8_t value) {
    c->a = cpu(c)->x = set_result(c, value);
}

static inline void las(Core *c, uint8_t value) {
    cpu(c)->s &= value;
    lax(c, cpu(c)->s);
}

static inline void sbx(Core *c, uint8_t value) {
    cpu(c)->x = compare(c, c->a & cpu(c)->x, value);
}

static inline void anc(Core *c, uint8_t value) {
    ana(c, value);
    set_carry(c, negative(c));
}

static inline void alr(Core *c, uint8_t value) {
    c->a = lsr(c, c->a & value);
}

// AND, then ROR by way of the adder, which sets V and C and adjusts digits in decimal mode.
static inline void arr(Core *c, uint8_t value) {
    uint8_t both = c->a & value;
    c->a = ror(c, both);
    set_overflow_to_bit_7(c, (both ^ c->a) * 2U);
    set_carry(c, both >> 7);
    if (decimal(c)) {
        if ((both & 0x0F) >= 0x05) {
            c->a = (uint8_t)((c->a & 0xF0) | ((c->a + 6) & 0x0F));
        }
        set_carry(c, both >= 0x50);
        c->a = (uint8_t)(c->a + carry(c) * 0x60);
    }
}

// Control

static inline void branch(Core *c, bool taken) {
    int8_t distance = (int8_t)fetch(c);
    if (!taken) {
        return;
    }
    size_t target = place(c) + (size_t)distance;
    bool leaves_page = (target ^ place(c)) > 0xFF;
    if (RARELY(leaves_page)) {
        c->cycles_left -= 2;
        set_pc(c, (uint16_t)(pc(c) + distance));
    } else {
        c->cycles_left -= 1;
        c->code = c->machine->memory + target;
        c->has_jumped = true;
    }
}

static inline void jump(Core *c, uint16_t address) {
    if (RARELY(machine_is_watched(c->machine, address))) {
        stop(c, STOP_WATCH);
    }
    set_pc(c, address);
}

// The target's high byte is fetched last, after the pushes.
static inline void jsr(Core *c) {
    uint8_t low = fetch(c);
    push_word(c, pc(c));
    jump(c, word(low, fetch(c)));
}

static inline void rts(Core *c) {
    uint16_t address = (uint16_t)(pull_word(c) + 1);
    jump(c, address);
    if (RARELY(address == c->machine->caller.pc) && cpu(c)->s == c->machine->caller.s) {
        c->machine->caller.pc = NO_ADDRESS;
        stop(c, STOP_RETURN);
    }
}

// Follows whatever may clear I, so that a waiting IRQ is taken next.
static inline void admit_irq(Core *c) {
    if (RARELY(c->machine->irq_waiting)) {
        end_run(c);
    }
}

static inline void cli(Core *c) {
    cpu(c)->p &= (uint8_t)~FLAG_NO_IRQ;
    admit_irq(c);
}

// Decimal mode ends the run, here and in plp(), since the fast path does not test for it.
static inline void sed(Core *c) {
    cpu(c)->p |= FLAG_DECIMAL;
    end_run(c);
}

static inline void plp(Core *c) {
    set_status(c, pull(c));
    admit_irq(c);
    if (RARELY(decimal(c))) {
        end_run(c);
    }
}

static inline void rti(Core *c) {
    plp(c);
    jump(c, pull_word(c));
}

static inline void interrupt(Core *c, uint16_t vector, uint8_t pushed_status) {
    c->cycles_left -= 7;
    push_word(c, pc(c));
    push(c, pushed_status);
    cpu(c)->p |= FLAG_NO_IRQ;
    jump(c, load_pointer(c, anywhere(vector)));
}

// Leaves PC on the opcode, to tell where it happened.
static inline void refuse(Core *c, Stop reason) {
    set_pc(c, (uint16_t)(pc(c) - 1));
    stop(c, reason);
}

static inline void brk_or_stop(Core *c) {
    if (c->machine->stop_on_brk) {
        refuse(c, STOP_BRK);
    } else {
        fetch(c);
        interrupt(c, VECTOR_IRQ, status(c) | FLAG_BREAK);
    }
}

#endif
