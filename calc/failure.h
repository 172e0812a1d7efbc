// Says why the machine did not come back to the calculator's event loop.
#ifndef CALC_FAILURE_H
#define CALC_FAILURE_H

#include "emu/machine.h"

void failure_explain(const Machine *machine, Stop stop, Problem *problem);

#endif
