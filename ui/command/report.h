// What c64calc says on standard error, and its exit statuses. Standard output is flushed first, so
// the two stay in order. Text from outside cannot reach the terminal as control codes.
#ifndef UI_COMMAND_REPORT_H
#define UI_COMMAND_REPORT_H

#include <stdio.h>

#include "calc/driver/rom_trace.h"
#include "calc/script/runner.h"

// A worse status is a greater one.
enum {
    STATUS_OK = 0,
    STATUS_FAILED = 1,    // a calculator error or a failed check
    STATUS_BAD_INPUT = 2, // also bad usage, ROMs that do not work, and lost output
};

// Whether standard output still works, rather than being lost to a full disk or a closed pipe.
// Call it soon after printing, while errno still holds the reason for a failure.
bool output_is_arriving(void);

// Returns output_is_arriving().
bool output_flush(void);

// Returns the exit status, which is a worse one if output was lost.
int output_finish(int status);

// The exit status so far, after one more line.
int status_after(int status, LineOutcome outcome);

// Prints "c64calc: " and the message. Returns STATUS_BAD_INPUT.
int report(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The same, and points to --help.
int report_usage(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Prints "FILE:LINE:COLUMN: cause".
void report_diagnostic(const char *file, size_t line, const Diagnostic *diagnostic);
void print_diagnostic(FILE *stream, const char *file, size_t line, const Diagnostic *diagnostic);

// Prints "FILE:LINE:COLUMN: warning: cause".
void report_warning(const char *file, size_t line, const Diagnostic *warning);

// The FILE of keys that come as arguments.
#define ARGUMENTS_NAME "<arguments>"

// The TraceListener of --trace. It needs no context.
void report_rom_call(void *context, const RomCall *call);

// Writes text on one line, with \xNN for each byte of what is not printable.
void print_safely(FILE *stream, Text text);

#endif
