// What c64calc says on standard error, and its exit statuses. Standard output is flushed first, so
// the two stay in order. Text from outside cannot reach the terminal as control codes.
#ifndef UI_CLI_REPORT_H
#define UI_CLI_REPORT_H

#include <stdio.h>

#include "calc/script/runner.h"
#include "calc/trace.h"

// A worse status is a greater one.
enum {
    STATUS_OK = 0,
    STATUS_FAILED = 1,    // a calculator error or a failed check
    STATUS_BAD_INPUT = 2, // also bad usage, ROMs that do not work, and lost output
};

// The exit status so far, after one more line.
int status_after(int status, LineOutcome outcome);

// Prints "c64calc: " and the message. Returns STATUS_BAD_INPUT.
int report(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The same, and points to --help.
int report_usage(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Prints "FILE:LINE:COLUMN: cause".
void report_remark(const char *file, size_t line, const Remark *remark);
void print_remark(FILE *stream, const char *file, size_t line, const Remark *remark);

// The FILE of keys that come as arguments.
#define ARGUMENTS_NAME "<arguments>"

// The TraceListener of --trace. It needs no context.
void report_rom_call(void *context, const RomCall *call);

// Writes text on one line, with \xNN for each byte of what is not printable.
void print_safely(FILE *stream, Text text);

#endif
