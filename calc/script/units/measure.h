// A unit or a product of units, traced back through the definitions to the base units.
#ifndef CALC_SCRIPT_UNITS_MEASURE_H
#define CALC_SCRIPT_UNITS_MEASURE_H

#include "calc/script/units/powers.h"
#include "calc/script/units/table.h"

typedef struct {
    Powers size;      // numbers as the table writes them, and pi
    Powers dimension; // base units
} Measure;

void measure_include(Measure *measure, NamedUnit named, int exponent);
void measure_multiply(Measure *measure, const Measure *by, int exponent);

// A cycle is a plain count in Hz to 1/s, and a full turn in rpm to rad/s.
typedef enum { CYCLES_ARE_COUNTS, CYCLES_ARE_TURNS } Cycles;

void measure_settle_cycles(Measure *measure, Cycles cycles);

// "speed", or "mass/length^3" for a kind without a name.
typedef struct {
    char text[120];
} KindText;

KindText measure_kind(Measure measure);

// A unit of the same kind, for an example.
Text unit_of_same_kind(NamedUnit named);

#endif
