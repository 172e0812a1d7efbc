#include "calc/driver/rpn.h"

#include <string.h>

#include "calc/driver/desktop.h"

bool calculator_is_rpn(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_ENTRY_ORDER] == ENTRY_RPN;
}

bool calculator_is_at_stack(const Calculator *calculator) {
    return calculator_is_rpn(calculator) && !calculator_is_waiting(calculator);
}

static size_t address_of(int slot) {
    return PROGRAM_SLOTS + (size_t)slot * sizeof(Number);
}

static Complex read_slot(const uint8_t *ram, int slot) {
    Complex value = {0};
    memcpy(&value.real, &ram[address_of(slot)], sizeof(Number));
    if (ram[PROGRAM_SLOT_FLAGS + slot] & PROGRAM_IS_COMPLEX) {
        memcpy(&value.imaginary, &ram[address_of(slot + PROGRAM_TWIN_SLOT)], sizeof(Number));
    }
    return value;
}

static void write_slot(uint8_t *ram, int slot, Complex value) {
    memcpy(&ram[address_of(slot)], &value.real, sizeof(Number));
    memcpy(&ram[address_of(slot + PROGRAM_TWIN_SLOT)], &value.imaginary, sizeof(Number));
    ram[PROGRAM_SLOT_FLAGS + slot] = complex_is_exactly_real(value) ? 0 : PROGRAM_IS_COMPLEX;
}

void rpn_read(const Calculator *calculator, RpnStack *stack) {
    const uint8_t *ram = calculator->machine.ram;
    memset(stack, 0, sizeof *stack);
    if (calculator_is_rpn(calculator)) {
        stack->count = ram[PROGRAM_STACK_CEILING] - PROGRAM_STACK_BOTTOM;
        stack->last_x = read_slot(ram, PROGRAM_STACK_LAST_X);
    }
    for (int i = 0; i < stack->count; i++) {
        stack->values[i] = read_slot(ram, PROGRAM_STACK_BOTTOM + i);
    }
}

static bool has_already(const Calculator *calculator, EntryOrder order, const RpnStack *stack) {
    if (!calculator_is_rpn(calculator) || order != ENTRY_RPN) {
        return calculator_is_rpn(calculator) == (order == ENTRY_RPN);
    }
    RpnStack present;
    rpn_read(calculator, &present);
    return memcmp(&present, stack, sizeof present) == 0;
}

void rpn_write(Calculator *calculator, EntryOrder order, const RpnStack *stack) {
    uint8_t *ram = calculator->machine.ram;
    ram[PROGRAM_STACK_SHOWN_SLOT] = 0; // the caller may change the format too
    if (has_already(calculator, order, stack)) {
        return;
    }
    desktop_close_menu(calculator);
    calculator_type_ahead(calculator, KEY_AC);
    calculator_type_ahead(calculator, order == ENTRY_RPN ? KEY_RPN : KEY_ALGEBRAIC);
    if (order == ENTRY_RPN) {
        write_slot(ram, PROGRAM_STACK_LAST_X, stack->last_x);
        for (int i = 0; i < stack->count; i++) {
            write_slot(ram, PROGRAM_STACK_BOTTOM + i, stack->values[i]);
        }
        ram[PROGRAM_STACK_CEILING] = (uint8_t)(PROGRAM_STACK_BOTTOM + stack->count);
        calculator_type_ahead(calculator, KEY_RPN); // which puts the top on the display
    }
}

void rpn_set_taking(Calculator *calculator, uint8_t taking) {
    calculator->machine.ram[PROGRAM_TAKING] = taking;
}
