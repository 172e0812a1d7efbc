// Why something failed, in words for the user. A function that can fail returns false and fills
// one.
#ifndef EMU_PROBLEM_H
#define EMU_PROBLEM_H

#include <stdbool.h>

typedef struct {
    char text[512];
} Problem;

// Always returns false, so that a failing function can end with `return problem_set(...)`.
bool problem_set(Problem *problem, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
