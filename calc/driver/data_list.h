// The list of the statistics' data, which the C64 keeps packed beside their totals.
#ifndef CALC_DRIVER_DATA_LIST_H
#define CALC_DRIVER_DATA_LIST_H

#include "calc/driver/calculator.h"

enum { MOST_LISTED = PROGRAM_MOST_LISTED };

// The y of a lone value is all zeros.
typedef struct {
    Number x, y;
    bool is_pair;
} Datum;

// Oldest first, with zeros after the last. Data that did not fit in the C64's list are missing.
typedef struct {
    int count;
    Datum items[MOST_LISTED];
} DataList;

void data_list_read(const Calculator *calculator, DataList *list);

// Leaves out what does not fit. The totals must be written with it.
void data_list_write(Calculator *calculator, const DataList *list);

bool data_exist(const Calculator *calculator);

// How many data the totals count, whether they are listed or not.
long data_count(const Calculator *calculator);

#endif
