// A program's text output. CHROUT takes no time, and what it prints goes to a stream as well as to
// the screen.
#ifndef UI_WORKBENCH_CONSOLE_H
#define UI_WORKBENCH_CONSOLE_H

#include "ui/workbench/petscii.h"

typedef struct {
    Printer printer;  // whose stream may be NULL
    uint16_t routine; // the one behind CHROUT's vector, so that a program may still hook that
    bool has_screen;  // not for a program that lies in the memory that printing would change
} Console;

// Clears the screen of a machine that has booted.
Console console_attach(Machine *machine, FILE *stream);

// Whether the CPU, at a watch in ROM, is about to print A. The echo of typed keys does not count.
bool console_is_called(const Console *console, const Machine *machine, bool is_from_program);

// Prints A, and leaves the machine with only the RTS to do.
void console_print(Console *console, Machine *machine);

#endif
