// What the calculator keeps from one calculation to the next.
#ifndef CALC_DRIVER_SETTINGS_H
#define CALC_DRIVER_SETTINGS_H

#include "calc/driver/calculator.h"

enum { REGISTER_COUNT = PROGRAM_REGISTER_COUNT, MOST_DECIMALS = PROGRAM_MOST_DECIMALS };

typedef struct {
    Number memory;
    Number answer;
    Number registers[REGISTER_COUNT];
    Number variables[VARIABLE_COUNT];
    VariableNames variable_names;
    AngleUnit angle_unit;
    DisplayFormat format;
    int decimals; // the N of fix, sci and eng, up to MOST_DECIMALS; otherwise 0
    DisplayLength length;
    Arithmetic arithmetic;
} Settings;

Settings settings_read(const Calculator *calculator);

// Also redraws, and returns false if the machine fails in that.
bool settings_write(Calculator *calculator, const Settings *settings);

#endif
