// The ROM's float routines: where each one is, what it takes and what it gives.
#ifndef CALC_DRIVER_ROUTINES_H
#define CALC_DRIVER_ROUTINES_H

#include <stddef.h>
#include <stdint.h>

#include "calc/driver/rom_operand.h"

enum { MOST_OPERANDS = 2 };

typedef struct {
    const char *name; // As in c64float.inc.
    uint16_t address;
    RomOperand takes[MOST_OPERANDS]; // In the order of the formula; the unused are OPERAND_NONE.
    RomOperand gives;
    const char *summary; // Such as "FAC = mem * FAC".
} Routine;

extern const Routine routines[];
extern const size_t routine_count;

// NULL if there is none. Case does not matter in a name.
const Routine *routine_named(const char *name);
const Routine *routine_at(uint16_t address);

// The text of the error whose number X holds at the jump through ($0300), such as "?OVERFLOW".
// NULL for one that no float routine raises.
const char *rom_error_text(uint8_t number);

#endif
