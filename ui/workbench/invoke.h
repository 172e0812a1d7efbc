// Calls one ROM routine as a program would, with its operands where it expects them.
#ifndef UI_WORKBENCH_INVOKE_H
#define UI_WORKBENCH_INVOKE_H

#include "calc/driver/float.h"
#include "calc/driver/routines.h"
#include "ui/workbench/decimal.h"
#include "ui/workbench/monitor.h"

enum { MOST_COEFFICIENTS = 50, ZERO_PAGE_SIZE = 0x100 };
enum { INVOKE_CYCLES = 10000000 }; // far more than any routine needs

// Its place says which member counts.
typedef struct {
    Float floats[MOST_COEFFICIENTS]; // one, but for a polynomial
    int float_count;
    int64_t integer;
    char text[LONGEST_NUMBER + 1];
} Operand;

typedef struct {
    End end;
    Problem problem;              // unless it returned
    uint64_t cycles;              // with those of the JSR
    bool changed[ZERO_PAGE_SIZE]; // which bytes differ afterwards
} Invocation;

// The machine has booted. Interrupts stay masked, so the cycles and changes are the routine's own.
Invocation invoke(Machine *machine, const Routine *routine, const Operand operands[]);

// FAC as this machine's FACSTR prints it, without the leading blank. It leaves FAC undefined.
RomOperandText invoke_facstr(Machine *machine);

#endif
