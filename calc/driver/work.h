// A key that runs formulas may work for hours. The driver reports on it, and can stop it.
#ifndef CALC_DRIVER_WORK_H
#define CALC_DRIVER_WORK_H

#include "calc/driver/calculator.h"

// Sets the callback that runs every few million cycles of such work, with the machine paused. If it
// returns false, the work ends in ?BREAK. With NULL, work runs to its end.
void calculator_watch_work(Calculator *calculator, WorkListener *listener, void *context);

// Such as "working 37% 12345 runs".
typedef struct {
    char text[PROGRAM_PROGRESS_LENGTH + 1];
} ProgressText;

ProgressText calculator_progress(const Calculator *calculator);

// For the rest of the driver: whether the progress has changed since `last`. If so, it calls the
// listener.
bool work_goes_on(Calculator *calculator, ProgressText *last);

#endif
