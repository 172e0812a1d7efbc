#include "ui/command/report.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

static int first_error;

bool output_is_arriving(void) {
    if (first_error == 0 && ferror(stdout)) {
        first_error = errno != 0 ? errno : EIO;
    }
    return first_error == 0;
}

bool output_flush(void) {
    fflush(stdout);
    return output_is_arriving();
}

// A closed pipe gets no message: it only means that the reader, such as head, has enough.
int output_finish(int status) {
    if (output_flush()) {
        return status;
    }
    return first_error == EPIPE ? STATUS_BAD_INPUT
                                : report("cannot write the output: %s", strerror(first_error));
}

int status_after(int status, LineOutcome outcome) {
    int own = STATUS_OK;
    if (outcome == LINE_ERROR || outcome == LINE_CHECK_FAILED) {
        own = STATUS_FAILED;
    } else if (outcome == LINE_MISTAKE || outcome == LINE_BROKE_DOWN) {
        own = STATUS_BAD_INPUT;
    }
    return own > status ? own : status;
}

void print_safely(FILE *stream, Text text) {
    while (text.start < text.end) {
        const char *byte = text.start;
        const bool is_printable = character_is_printable(text_take(&text));
        for (; byte < text.start; byte++) {
            if (is_printable) {
                putc(*byte, stream);
            } else {
                fprintf(stream, "\\x%02X", (unsigned char)*byte);
            }
        }
    }
}

__attribute__((format(printf, 1, 0))) static int say(const char *format, va_list arguments,
                                                     const char *advice) {
    char message[1024];
    vsnprintf(message, sizeof message, format, arguments);
    output_flush();
    fputs("c64calc: ", stderr);
    print_safely(stderr, text_of(message));
    fprintf(stderr, "%s\n", advice);
    return STATUS_BAD_INPUT;
}

int report(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int status = say(format, arguments, "");
    va_end(arguments);
    return status;
}

int report_usage(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int status = say(format, arguments, " (see c64calc --help)");
    va_end(arguments);
    return status;
}

void print_diagnostic(FILE *stream, const char *file, size_t line, const Diagnostic *diagnostic) {
    print_safely(stream, text_of(file));
    fprintf(stream, ":%zu:%zu: %s\n", line, diagnostic->column, diagnostic->cause);
}

void report_diagnostic(const char *file, size_t line, const Diagnostic *diagnostic) {
    output_flush();
    print_diagnostic(stderr, file, line, diagnostic);
}

void report_warning(const char *file, size_t line, const Diagnostic *warning) {
    output_flush();
    print_safely(stderr, text_of(file));
    fprintf(stderr, ":%zu:%zu: warning: %s\n", line, warning->column, warning->cause);
}

void report_rom_call(void *context, const RomCall *call) {
    (void)context;
    output_flush();
    fprintf(stderr, "%-8s $%04X  $01=$%02X  %s -> %s  %" PRIu64 " cycles\n", call->routine->name,
            call->routine->address, call->port, call->operands, call->result, call->cycles);
}
