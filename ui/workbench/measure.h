// What one call does on one pair of ROM images, as text for a table.
#ifndef UI_WORKBENCH_MEASURE_H
#define UI_WORKBENCH_MEASURE_H

#include "ui/workbench/invoke.h"

enum { ROW_RESULT, ROW_BYTES, ROW_CYCLES, ROW_ZERO_PAGE, ROWS };

typedef struct {
    char rows[ROWS][ZERO_PAGE_SIZE * 4];
    int status; // an exit status; a ROM error is a result, and anything worse has been reported
} Measurement;

Measurement measure(const RomSet *roms, const Routine *routine, const Operand operands[]);

#endif
