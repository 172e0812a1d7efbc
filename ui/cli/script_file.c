#include "ui/cli/script_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "calc/script/line_stream.h"
#include "ui/command/report.h"

static LineStreamStatus walk(LineStream *lines, const char *file, LineListener *listener,
                             void *context) {
    Diagnostic diagnostic;
    ScriptLine line = {.file = file};
    LineStreamStatus status = STREAM_MORE;
    while (output_is_arriving() &&
           (status = line_stream_next(lines, &line.text, &diagnostic)) == STREAM_MORE) {
        line.number = line_stream_number(lines);
        if (!listener(context, &line)) {
            break;
        }
    }
    if (status == STREAM_NOT_SCRIPT) {
        listener(context, &(ScriptLine){file, line_stream_number(lines), text_of(""), &diagnostic});
    }
    return status;
}

bool script_file_walk(const char *path, LineListener *listener, void *context) {
    const bool is_standard_input = strcmp(path, "-") == 0;
    const char *file = is_standard_input ? "<stdin>" : path;
    const int descriptor = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY);
    LineStream *lines = descriptor >= 0 ? line_stream_open(descriptor, output_flush) : NULL;

    const bool is_read = lines != NULL && walk(lines, file, listener, context) != STREAM_UNREADABLE;
    if (!is_read) {
        report("cannot read %s: %s", file, strerror(errno));
    }
    if (lines != NULL) {
        line_stream_close(lines);
    }
    if (descriptor >= 0 && !is_standard_input) {
        close(descriptor);
    }
    return is_read;
}
