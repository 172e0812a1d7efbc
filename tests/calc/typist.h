// Presses keys for the tests, without the script reader.
#ifndef TESTS_CALC_TYPIST_H
#define TESTS_CALC_TYPIST_H

#include "calc/driver/calculator.h"

// The tests' one calculator, just started on these images (NULL for the built-in ones).
Calculator *power_on(const RomSet *roms);

// Presses key names and numbers that have blanks between them: "12.5 neg sto 3". Returns how many
// keys were refused, and fails the test if the machine breaks down.
int type(Calculator *calculator, const char *names);

// Types PETSCII as a C64's keyboard gives it, in which capitals are the letters without SHIFT.
void type_codes(Calculator *calculator, const char *codes);

#define DEL   "\x14"
#define HOME  "\x13"
#define CLR   "\x93"
#define LEFT  "\x9D"
#define RIGHT "\x1D"
#define DOWN  "\x11"

#define assert_display(calculator, expected)                                                       \
    assert_string_equal(calculator_display(calculator).text, expected)

#endif
