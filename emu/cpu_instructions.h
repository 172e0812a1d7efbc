// What each instruction does, apart from how it finds its operand. Only cpu.c includes this.
// Plain moves and flag changes are short enough to stand in cpu_opcodes.def itself.
#ifndef EMU_CPU_INSTRUCTIONS_H
#define EMU_CPU_INSTRUCTIONS_H

#include "emu/cpu_core.h"

// Instructions that read a value

INLINE void lda(Core *c, uint8_t value) {
    c->a = set_result(c, value);
}

INLINE void ldx(Core *c, uint8_t value) {
    c->x = set_result(c, value);
}

INLINE void ldy(Core *c, uint8_t value) {
    c->y = set_result(c, value);
}

INLINE void ora(Core *c, uint8_t value) {
    lda(c, c->a | value);
}

// AND, under the name that fits its sibling ORA and is no macro in <iso646.h>.
INLINE void ana(Core *c, uint8_t value) {
    lda(c, c->a & value);
}

INLINE void eor(Core *c, uint8_t value) {
    lda(c, c->a ^ value);
}

INLINE void bit(Core *c, uint8_t value) {
    set_negative_and_zero(c, value & FLAG_NEGATIVE, (c->a & value) == 0);
    c->overflow = value & FLAG_OVERFLOW;
}

INLINE uint8_t compare(Core *c, uint8_t left, uint8_t right) {
    c->carry = left >= right;
    return set_result(c, (unsigned)(left - right));
}

INLINE void cmp(Core *c, uint8_t value) {
    compare(c, c->a, value);
}

INLINE void cpx(Core *c, uint8_t value) {
    compare(c, c->x, value);
}

INLINE void cpy(Core *c, uint8_t value) {
    compare(c, c->y, value);
}

INLINE bool sum_overflows(uint8_t left, uint8_t right, unsigned sum) {
    return (left ^ sum) & (right ^ sum) & 0x80;
}

INLINE void add_binary(Core *c, uint8_t value) {
    unsigned sum = (unsigned)(c->a + value + c->carry);
    c->overflow = sum_overflows(c->a, value, sum);
    c->carry = sum >> 8;
    c->a = set_result(c, sum);
}

// Z comes from the binary sum; N and V from the sum with only its low digit adjusted.
INLINE void add_decimal(Core *c, uint8_t value) {
    bool binary_zero = (uint8_t)(c->a + value + c->carry) == 0;
    unsigned low = (c->a & 0x0FU) + (value & 0x0FU) + c->carry;
    if (low > 9) {
        low = ((low + 6) & 0x0F) + 0x10;
    }
    unsigned sum = (c->a & 0xF0U) + (value & 0xF0U) + low;
    set_negative_and_zero(c, sum & 0x80, binary_zero);
    c->overflow = sum_overflows(c->a, value, sum);
    c->carry = sum >= 0xA0;
    c->a = (uint8_t)(c->carry ? sum + 0x60 : sum);
}

// Every flag comes from the binary difference.
INLINE void subtract_decimal(Core *c, uint8_t value) {
    int low = (c->a & 0x0F) - (value & 0x0F) - !c->carry;
    if (low < 0) {
        low = ((low - 6) & 0x0F) - 0x10;
    }
    int difference = (c->a & 0xF0) - (value & 0xF0) + low;
    add_binary(c, (uint8_t)~value);
    c->a = (uint8_t)(difference < 0 ? difference - 0x60 : difference);
}

INLINE void adc(Core *c, uint8_t value) {
    if (RARELY(c->modes & FLAG_DECIMAL)) {
        add_decimal(c, value);
    } else {
        add_binary(c, value);
    }
}

INLINE void sbc(Core *c, uint8_t value) {
    if (RARELY(c->modes & FLAG_DECIMAL)) {
        subtract_decimal(c, value);
    } else {
        add_binary(c, (uint8_t)~value);
    }
}

// Instructions that change a value

INLINE uint8_t inc(Core *c, uint8_t value) {
    return set_result(c, value + 1U);
}

INLINE uint8_t dec(Core *c, uint8_t value) {
    return set_result(c, value - 1U);
}

INLINE uint8_t asl(Core *c, uint8_t value) {
    c->carry = value >> 7;
    return set_result(c, (unsigned)value << 1);
}

INLINE uint8_t lsr(Core *c, uint8_t value) {
    c->carry = value & 1;
    return set_result(c, value >> 1);
}

INLINE uint8_t rol(Core *c, uint8_t value) {
    unsigned rotated = (unsigned)value << 1 | c->carry;
    c->carry = value >> 7;
    return set_result(c, rotated);
}

INLINE uint8_t ror(Core *c, uint8_t value) {
    unsigned rotated = (unsigned)c->carry << 7 | value >> 1;
    c->carry = value & 1;
    return set_result(c, rotated);
}

// Undocumented instructions. Most are two documented ones at once.

#define COMBINED(name, change, use)                                                                \
    INLINE uint8_t name(Core *c, uint8_t value) {                                                  \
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

INLINE void nop(Core *c, uint8_t value) {
    (void)c;
    (void)value;
}

INLINE void lax(Core *c, uint8_t value) {
    c->a = c->x = set_result(c, value);
}

INLINE void las(Core *c, uint8_t value) {
    c->s &= value;
    lax(c, c->s);
}

INLINE void sbx(Core *c, uint8_t value) {
    c->x = compare(c, c->a & c->x, value);
}

INLINE void anc(Core *c, uint8_t value) {
    ana(c, value);
    c->carry = negative(c);
}

INLINE void alr(Core *c, uint8_t value) {
    c->a = lsr(c, c->a & value);
}

// AND, then ROR by way of the adder, which sets V and C and adjusts digits in decimal mode.
INLINE void arr(Core *c, uint8_t value) {
    uint8_t both = c->a & value;
    c->a = ror(c, both);
    c->overflow = (both ^ c->a) & 0x40;
    c->carry = both >> 7;
    if (c->modes & FLAG_DECIMAL) {
        if ((both & 0x0F) >= 0x05) {
            c->a = (uint8_t)((c->a & 0xF0) | ((c->a + 6) & 0x0F));
        }
        c->carry = both >= 0x50;
        c->a = (uint8_t)(c->a + c->carry * 0x60);
    }
}

// Control

INLINE void branch(Core *c, bool taken) {
    int8_t distance = (int8_t)fetch(c);
    if (taken) {
        uint16_t target = (uint16_t)(c->pc + distance);
        c->cycles_left -= (target ^ c->pc) >> 8 ? 2 : 1;
        set_pc(c, target);
    }
}

INLINE void jump(Core *c, uint16_t address) {
    if (RARELY(machine_is_watched(c->machine, address))) {
        stop(c, STOP_WATCH);
    }
    set_pc(c, address);
}

// The target's high byte is fetched last, after the pushes.
INLINE void jsr(Core *c) {
    uint8_t low = fetch(c);
    push_word(c, c->pc);
    jump(c, word(low, fetch(c)));
}

INLINE void rts(Core *c) {
    jump(c, (uint16_t)(pull_word(c) + 1));
    if (RARELY(c->pc == c->machine->caller.pc) && c->s == c->machine->caller.s) {
        c->machine->caller.pc = NO_ADDRESS;
        stop(c, STOP_RETURN);
    }
}

// Follows whatever may clear I, so that a waiting IRQ is taken next.
INLINE void admit_irq(Core *c) {
    if (RARELY(c->machine->irq_waiting)) {
        end_run(c);
    }
}

INLINE void cli(Core *c) {
    c->modes &= (uint8_t)~FLAG_NO_IRQ;
    admit_irq(c);
}

INLINE void plp(Core *c) {
    set_status(c, pull(c));
    admit_irq(c);
}

INLINE void rti(Core *c) {
    plp(c);
    jump(c, pull_word(c));
}

INLINE void interrupt(Core *c, uint16_t vector, uint8_t pushed_status) {
    c->cycles_left -= 7;
    push_word(c, c->pc);
    push(c, pushed_status);
    c->modes |= FLAG_NO_IRQ;
    jump(c, load_pointer(c, vector));
}

// Leaves PC on the opcode, to tell where it happened.
INLINE void refuse(Core *c, Stop reason) {
    c->pc--;
    stop(c, reason);
}

INLINE void brk_or_stop(Core *c) {
    if (c->machine->stop_on_brk) {
        refuse(c, STOP_BRK);
    } else {
        c->pc++;
        interrupt(c, VECTOR_IRQ, status(c) | FLAG_BREAK);
    }
}

#endif
