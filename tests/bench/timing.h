// Times two programs on their scripts, turn about.
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#include <stdio.h>

enum { MOST_TURNS = 501 };

typedef struct {
    char *const *arguments;
    FILE *input;
    FILE *output; // or NULL to drop it
    double seconds[MOST_TURNS];
} Work;

// An empty file that goes away at exit.
FILE *scratch_file(void);

// Exits if the program fails.
double time_once(const Work *work);

// Prints a row with each one's median time, and their ratio.
void compare(const char *title, Work *work, Work *beside, size_t turns);

#endif
