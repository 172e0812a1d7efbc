#include "calc/driver/work.h"

#include <string.h>

void calculator_watch_work(Calculator *calculator, WorkListener *listener, void *context) {
    calculator->work_listener = listener;
    calculator->work_context = context;
}

ProgressText calculator_progress(const Calculator *calculator) {
    const char *padded = (const char *)&calculator->machine.ram[PROGRAM_PROGRESS];
    ProgressText progress = {""};
    char *end = progress.text;
    for (int i = 0; i < PROGRAM_PROGRESS_LENGTH; i++) {
        if (i == 0 || padded[i] != ' ' || padded[i - 1] != ' ') {
            *end++ = padded[i];
        }
    }
    return progress;
}

bool work_goes_on(Calculator *calculator, ProgressText *last) {
    const ProgressText now = calculator_progress(calculator);
    if (strcmp(now.text, last->text) == 0) {
        return false;
    }
    *last = now;
    if (calculator->work_listener &&
        !calculator->work_listener(calculator->work_context, calculator)) {
        calculator->machine.ram[PROGRAM_IS_STOPPED] = true;
    }
    return true;
}
