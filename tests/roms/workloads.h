// The routines that compute, each with its inputs, its true results and its limit of error.
#ifndef TESTS_ROMS_WORKLOADS_H
#define TESTS_ROMS_WORKLOADS_H

#include "tests/roms/harness.h"
#include "tests/support/random.h"

#include <stddef.h>

typedef struct {
    double left; // In memory or in ARG.
    double fac;
    char text[200];
} Input;

typedef enum { TAKES_FAC, TAKES_MEMORY, TAKES_ARG, TAKES_TEXT, GIVES_TEXT } Form;

typedef struct {
    const char *name;
    uint16_t address;
    Form form;
    double (*of_one)(double);
    double (*of_two)(double, double);
    Input (*everyday)(Random *);
    Input (*hard)(Random *); // From the whole range, and where errors are most likely.
    double limit;            // In last bits. NEAREST asks for the nearest result, always.
} Workload;

#define NEAREST 0.5

extern const Workload workloads[];
extern const size_t workload_count;

const Workload *workload_at(uint16_t address);

// Random numbers of 32 bits, from 2^low up to 2^high. The awkward ones are rich in $00 and $FF.
double random_float(Random *random, int low, int high);
double awkward_float(Random *random, int low, int high);

#endif
