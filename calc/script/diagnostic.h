// What is wrong with a line, and where.
#ifndef CALC_SCRIPT_DIAGNOSTIC_H
#define CALC_SCRIPT_DIAGNOSTIC_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#include "calc/script/text.h"

typedef struct {
    size_t offset;   // in bytes, from 0
    size_t column;   // in characters, from 1
    char cause[400]; // valid UTF-8 without control characters, so it is safe to show
} Diagnostic;

// `place` points into the line. Always returns false, like problem_set().
bool diagnostic_set(Diagnostic *diagnostic, Text line, const char *place, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

void diagnostic_format(Diagnostic *diagnostic, Text line, const char *place, const char *format,
                       va_list arguments) __attribute__((format(printf, 4, 0)));

#endif
