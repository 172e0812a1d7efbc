// What the calculator keeps from one calculation to the next.
#ifndef CALC_DRIVER_SETTINGS_H
#define CALC_DRIVER_SETTINGS_H

#include "calc/driver/data_list.h"
#include "calc/driver/rpn.h"

enum { REGISTER_COUNT = PROGRAM_REGISTER_COUNT, MOST_DECIMALS = PROGRAM_MOST_DECIMALS };

// The statistics' data, whose parts only make sense together.
typedef struct {
    Number totals[PROGRAM_DATA_NUMBERS]; // the first is the count
    DataList list;
} Data;

typedef struct {
    Complex memory;
    Complex answer;
    Complex registers[REGISTER_COUNT];
    Complex variables[VARIABLE_COUNT];
    VariableNames variable_names;
    Data data;
    RpnStack stack;
    AngleUnit angle_unit;
    DisplayFormat format;
    int decimals; // the N of fix, sci and eng, up to MOST_DECIMALS; otherwise 0
    DisplayLength length;
    Arithmetic arithmetic;
    Grouping grouping;
    Field field;
    ComplexForm form;
    WordSize word_size;
    Letters letters;
    EntryOrder entry_order;
    KeypadPage page;
} Settings;

// A member of Settings that holds one of a few choices, as an unsigned.
typedef struct {
    const char *name;
    const char *const *choices; // ended by NULL
    size_t offset;
    uint16_t address; // in the C64
} Mode;

// All of them but the format, which goes with its decimals. A row of zeros ends the table.
extern const Mode modes[];

unsigned mode_of(const Settings *settings, const Mode *mode);
void mode_set(Settings *settings, const Mode *mode, unsigned choice);

// Whether `hex`, `bin`, `oct` or `dec` is on.
bool calculator_shows_whole_numbers(const Calculator *calculator);

Settings settings_read(const Calculator *calculator);

// Also redraws, and returns false if the machine fails in that.
bool settings_write(Calculator *calculator, const Settings *settings);

#endif
