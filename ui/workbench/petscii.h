// Between a C64's characters and UTF-8: what a program prints, its screen, and the keys for it.
#ifndef UI_WORKBENCH_PETSCII_H
#define UI_WORKBENCH_PETSCII_H

#include <stdio.h>

#include "emu/machine.h"

enum { PETSCII_RETURN = 0x0D, PETSCII_CLEAR = 0x93, NO_KEY = -1 };

typedef struct {
    FILE *stream;
    bool is_lower_case; // the program has switched to the second character set
    bool is_mid_line;
} Printer;

// Drops colours and other control codes. Graphics all look alike.
void printer_put(Printer *printer, uint8_t code);

// Prints the 25 rows without their last blanks. Reversed characters look like the others.
void petscii_print_screen(FILE *stream, const Machine *machine);

// The code that types one character in the machine's character set, or NO_KEY. A control code, or a
// byte that starts no UTF-8 character, stands for itself.
int petscii_key(const char *character, const Machine *machine);

#endif
