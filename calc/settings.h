// What the calculator keeps from one calculation to the next.
#ifndef CALC_SETTINGS_H
#define CALC_SETTINGS_H

#include "calc/calculator.h"

typedef enum { ANGLE_DEG, ANGLE_RAD, ANGLE_GRAD } AngleUnit;
typedef enum { FORMAT_NORM, FORMAT_RAW, FORMAT_FIX, FORMAT_SCI, FORMAT_ENG } DisplayFormat;

enum { REGISTER_COUNT = 10, MOST_DECIMALS = 8 };

typedef struct {
    Float memory;
    Float answer;
    Float registers[REGISTER_COUNT];
    AngleUnit angle_unit;
    DisplayFormat format;
    int decimals; // the N of fix, sci and eng, up to MOST_DECIMALS; otherwise 0
} Settings;

Settings settings_read(const Calculator *calculator);

// Also redraws, and returns false if the machine fails in that.
bool settings_write(Calculator *calculator, const Settings *settings);

#endif
