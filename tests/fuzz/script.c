// Any bytes, as a script file. Besides crashes, it looks for a broken promise of the reader's: a
// place outside the line, an unsafe message, or a guarded line whose parentheses do not match.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calc/script/line_stream.h"
#include "calc/script/names.h"
#include "calc/script/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool promise) {
    if (!promise) {
        abort();
    }
}

typedef struct {
    Text line;
    long depth, least_depth;
    size_t steps;
} Tally;

static bool tally_step(void *context, const Step *step) {
    Tally *tally = context;
    require(tally->line.start <= step->source.start && step->source.start <= step->source.end &&
            step->source.end <= tally->line.end);
    require(step->key == NULL || step->key->kind != KIND_KEYPAD);
    tally->depth += key_is(step->key, '(') - key_is(step->key, ')');
    if (key_is(step->key, '=') || key_is_named(step->key, "ac")) {
        tally->depth = 0;
    }
    if (tally->depth < tally->least_depth) {
        tally->least_depth = tally->depth;
    }
    tally->steps++;
    return true;
}

static void check_diagnostic(const Diagnostic *diagnostic, Text line) {
    require(diagnostic->offset <= text_length(line) &&
            diagnostic->column <= diagnostic->offset + 1);
    for (Text cause = text_of(diagnostic->cause); cause.start < cause.end;) {
        require(character_is_printable(text_take(&cause)));
    }
}

static void check_line(Text line) {
    for (ScriptMode mode = SCRIPT_CALCULATION; mode <= SCRIPT_EXACT; mode++) {
        Tally tally = {.line = line};
        Diagnostic mistake;
        if (!script_read(line, mode, tally_step, &tally, &mistake)) {
            check_diagnostic(&mistake, line);
        } else if (mode != SCRIPT_EXACT) {
            require(tally.least_depth == 0 && tally.depth == 0);
        }
        require(tally.steps <= 4 * text_length(line) + 2);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const Text bytes = {(const char *)data, (const char *)data + size};
    check_line(bytes);

    // ReaderState as a file is much slower, so it is for inputs with a line end. A pipe holds this
    // much without a reader.
    enum { PIPE_ROOM = 4096 };
    int ends[2];
    if (size > PIPE_ROOM || memchr(data, '\n', size) == NULL || pipe(ends) != 0) {
        return 0;
    }
    require(write(ends[1], data, size) == (ssize_t)size);
    close(ends[1]);

    LineStream *lines = line_stream_open(ends[0], NULL);
    Text line;
    Diagnostic diagnostic;
    while (line_stream_next(lines, &line, &diagnostic) == STREAM_MORE) {
        check_line(line);
    }
    line_stream_close(lines);
    close(ends[0]);
    return 0;
}
