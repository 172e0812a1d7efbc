// Puts questions to the real calculator, one key at a time, and judges its answers.
#ifndef TESTS_CALC_DIGITS_ANSWERS_H
#define TESTS_CALC_DIGITS_ANSWERS_H

#include "calc/driver/calculator.h"

typedef struct {
    char question[80]; // for messages
    DisplayText display;
    double shown; // the display as a number, or NAN after an error
    double value; // the float behind it
    long cycles;  // of the last key
} Answer;

// Powers on with these images (NULL for the built-in ones), and presses the keys, such as "rad".
void start(const RomSet *roms, const char *names);

// Each operand is entered as the float nearest to it.
Answer function(double x, const char *key);
Answer operation(double left, const char *key, double right);

// Carries on from the last answer, with a number and then keys, or with keys alone.
Answer then_enter(double x, const char *names);
Answer then_press(const char *names);

// By how many units of the ninth digit the display misses the nine digits nearest the truth.
double digits_off(Answer answer, double truth);

// The display must be the number.
void assert_shows(Answer answer, double expected);

// The float must be the one nearest the number, so that no residue waits behind the display.
void assert_exact(Answer answer, double expected);

void assert_error(Answer answer, const char *expected);

// What a function key may take in all, with the drawing. Cycle counts do not vary from run to run.
enum { FUNCTION_KEY_CYCLES = 60000 };

void assert_prompt(Answer answer, long most_cycles);

#endif
