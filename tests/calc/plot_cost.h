// What a plot costs the C64, for its test and its benchmark.
#ifndef TESTS_CALC_PLOT_COST_H
#define TESTS_CALC_PLOT_COST_H

#include "calc/driver/calculator.h"

typedef struct {
    uint64_t sketch, whole; // cycles until the coarse curve shows, and until the end
    int runs;               // of the formulas
} PlotCost;

// Types a plot as on a C64, in capitals and without its last parenthesis, and then that.
PlotCost plot_cost(Calculator *calculator, const char *typed);

#endif
