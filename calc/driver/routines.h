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

// What books and other libraries call a routine, where that differs.
typedef struct {
    const char *name;
    uint16_t address;
} UsualName;

extern const UsualName usual_names[];
extern const size_t usual_name_count;

// NULL if there is none. Either kind of name will do, in either case.
const Routine *routine_named(const char *name);
const Routine *routine_at(uint16_t address);

// The text of the error whose number X holds at the jump through ($0300), such as "?OVERFLOW".
// NULL if BASIC has no such error.
const char *rom_error_text(uint8_t number);

#endif
