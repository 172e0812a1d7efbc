// Runs a routine, and compares its result with the true one.
#ifndef TESTS_ROMS_JUDGE_H
#define TESTS_ROMS_JUDGE_H

#include "tests/roms/workloads.h"

typedef struct {
    bool is_nearest; // Or the right text, or the right error.
    double error;    // Of the stored result, in last bits. Infinite for a wrong error or a crash.
    double truth;    // Cut off after 53 bits, if the workload's limit is NEAREST.
} Verdict;

// Leaves the result in FAC.
Verdict judge(Rom *rom, const Workload *workload, const Input *input);

#endif
