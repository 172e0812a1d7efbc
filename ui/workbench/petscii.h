// Turns what a program prints through CHROUT into UTF-8.
#ifndef UI_WORKBENCH_PETSCII_H
#define UI_WORKBENCH_PETSCII_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    bool is_lower_case; // the program has switched to the second character set
    bool is_mid_line;
} Printer;

// Drops colours and other control codes. Graphics all look alike.
void printer_put(Printer *printer, uint8_t code);

#endif
