// Any bytes, as a script file. Besides crashes, it looks for a broken promise of the reader's: a
// place outside the line, an unsafe message, or a guarded line whose parentheses do not match.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calc/script/line_stream.h"
#include "calc/script/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool promise) {
    if (!promise) {
        abort();
    }
}

static void check_steps(const Reading *reading) {
    const Text line = reading->line;
    long depth = 0;
    for (const Step *step = reading->steps; step < reading->steps + reading->count; step++) {
        const Key *key = step->key;
        require(line.start <= step->source.start && step->source.start <= step->source.end &&
                step->source.end <= line.end);
        require(key != NULL ? key->kind != KIND_KEYPAD
                            : step->kind == STEP_CHECK || step->kind == STEP_FORGET ||
                                  step->kind >= STEP_FORGET_FUNCTION);
        require(step->variable >= 0 && step->variable < VARIABLE_COUNT);
        depth +=
            (key == KEY_OPEN || key == KEY_FUNCTION || (key != NULL && key->kind == KIND_CALL)) -
            (key == KEY_CLOSE);
        depth = key == KEY_AC || (key == KEY_EQUALS && !step->is_quoted) ? 0 : depth;
        require(depth >= 0 || reading->mode == SCRIPT_EXACT);
    }
    require(depth == 0 || reading->mode == SCRIPT_EXACT || reading->has_mistake);
    require(reading->count <= 16 * text_length(line) + 2);
}

static void check_diagnostic(const Diagnostic *diagnostic, Text line) {
    require(diagnostic->offset <= text_length(line) &&
            diagnostic->column <= diagnostic->offset + 1);
    for (Text cause = text_of(diagnostic->cause); cause.start < cause.end;) {
        require(character_is_printable(text_take(&cause)));
    }
}

static void check_line(Text line) {
    static const VariableNames variables = {
        .names = {{"a"}, {"c"}, {"m"}, {"rate"}, {"x1"}},
        .functions = {{{"f"}, "f(x) = a x"}, {{"g"}, "g(u; v) = f(u) v"}}};
    for (ScriptMode mode = SCRIPT_CALCULATION; mode <= SCRIPT_EXACT; mode++) {
        Reading reading;
        script_read(line, &(ScriptContext){mode, .variables = &variables}, &reading);
        require(!reading.has_mistake || reading.remark.cause[0] != '\0');
        if (reading.remark.cause[0] != '\0') {
            check_diagnostic(&reading.remark, line);
        }
        if (reading.count > 0) {
            check_steps(&reading);
        }
        reading_free(&reading);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const Text bytes = {(const char *)data, (const char *)data + size};
    check_line(bytes);

    // Reading as a file is much slower, so it is for inputs with a line end. A pipe holds this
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
