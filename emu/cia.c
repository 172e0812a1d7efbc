#include "emu/cia.h"

enum { TIMERS = 2, SET_BITS = 0x80, ANY_INTERRUPT = 0x80, ALL_SOURCES = 0x1F };

// The control bits that make timer A or B count something other than cycles.
static const uint8_t other_input[TIMERS] = {0x20, 0x60};

static uint16_t count(const CiaTimer *timer, uint64_t now) {
    return timer->underflow_at == NEVER ? timer->held : (uint16_t)(timer->underflow_at - now - 1);
}

static void write_control(Cia *cia, unsigned which, uint8_t value, uint64_t now) {
    CiaTimer *timer = &cia->timers[which];
    bool runs = (value & CIA_START) && !(value & other_input[which]);
    timer->held = value & CIA_LOAD ? timer->latch : count(timer, now);
    timer->control = value & (uint8_t)~CIA_LOAD;
    timer->underflow_at = runs ? now + timer->held + 1 : NEVER;
}

static void write_latch(CiaTimer *timer, bool high, uint8_t value) {
    if (high) {
        timer->latch = (uint16_t)(value << 8 | (timer->latch & 0x00FF));
    } else {
        timer->latch = (uint16_t)((timer->latch & 0xFF00) | value);
    }
    if (high && !(timer->control & CIA_START)) {
        timer->held = timer->latch;
    }
}

void cia_reset(Cia *cia) {
    const CiaTimer idle = {.underflow_at = NEVER, .held = 0xFFFF, .latch = 0xFFFF};
    *cia = (Cia){.timers = {idle, idle}};
}

static void interrupt_if_enabled(Cia *cia) {
    cia->interrupting |= (cia->raised & cia->enabled) != 0;
}

static void underflow(Cia *cia, unsigned which) {
    CiaTimer *timer = &cia->timers[which];
    cia->raised |= (uint8_t)(1 << which);
    interrupt_if_enabled(cia);
    timer->held = timer->latch;
    if (timer->control & CIA_ONE_SHOT) {
        timer->control &= (uint8_t)~CIA_START;
        timer->underflow_at = NEVER;
    } else if (timer->underflow_at != NEVER) {
        timer->underflow_at += timer->latch + 1U;
    }
}

// CNT rests high, so the mode that counts underflows only while CNT is high counts them all.
static void pass_underflow_to_b(Cia *cia) {
    CiaTimer *b = &cia->timers[1];
    if ((b->control & CIA_START) && (b->control & CIA_COUNT_UNDERFLOWS) && b->held-- == 0) {
        underflow(cia, 1);
    }
}

void cia_catch_up(Cia *cia, uint64_t now) {
    while (cia->timers[0].underflow_at <= now) {
        underflow(cia, 0);
        pass_underflow_to_b(cia);
    }
    while (cia->timers[1].underflow_at <= now) {
        underflow(cia, 1);
    }
}

uint8_t cia_peek(const Cia *cia, unsigned index, uint64_t now) {
    switch (index) {
    case CIA_PORT_A:
    case CIA_PORT_B: // Inputs are pulled high.
        return cia->registers[index] | (uint8_t)~cia->registers[CIA_DIRECTION_A + index];
    case CIA_TIMER_A:
    case CIA_TIMER_A + 1:
    case CIA_TIMER_B:
    case CIA_TIMER_B + 1:
        return (uint8_t)(count(&cia->timers[index >= CIA_TIMER_B], now) >> (index % 2 * 8));
    case CIA_INTERRUPTS: return cia->raised | (cia->interrupting ? ANY_INTERRUPT : 0);
    case CIA_CONTROL_A:
    case CIA_CONTROL_B: return cia->timers[index - CIA_CONTROL_A].control;
    default: return cia->registers[index];
    }
}

uint8_t cia_read(Cia *cia, unsigned index, uint64_t now) {
    uint8_t value = cia_peek(cia, index, now);
    if (index == CIA_INTERRUPTS) {
        cia->raised = 0;
        cia->interrupting = false;
    }
    return value;
}

void cia_write(Cia *cia, unsigned index, uint8_t value, uint64_t now) {
    switch (index) {
    case CIA_TIMER_A:
    case CIA_TIMER_A + 1:
    case CIA_TIMER_B:
    case CIA_TIMER_B + 1: write_latch(&cia->timers[index >= CIA_TIMER_B], index % 2, value); break;
    case CIA_INTERRUPTS:
        cia->enabled =
            (value & SET_BITS ? cia->enabled | value : cia->enabled & ~value) & ALL_SOURCES;
        interrupt_if_enabled(cia);
        break;
    case CIA_CONTROL_A:
    case CIA_CONTROL_B: write_control(cia, index - CIA_CONTROL_A, value, now); break;
    default: cia->registers[index] = value;
    }
}

uint64_t cia_next_event(const Cia *cia) {
    uint64_t a = cia->timers[0].underflow_at;
    uint64_t b = cia->timers[1].underflow_at;
    return a < b ? a : b;
}
