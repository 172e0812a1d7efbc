#include "ui/cli/script_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "calc/script/lines.h"
#include "ui/cli/output.h"
#include "ui/cli/report.h"

static LinesStatus walk(Lines *lines, const char *file, LineListener *listener, void *context) {
    Remark remark;
    ScriptLine line = {.file = file};
    LinesStatus status = LINES_MORE;
    while (output_is_arriving() &&
           (status = lines_next(lines, &line.text, &remark)) == LINES_MORE) {
        line.number = lines_number(lines);
        if (!listener(context, &line)) {
            break;
        }
    }
    if (status == LINES_NOT_SCRIPT) {
        listener(context, &(ScriptLine){file, lines_number(lines), text_of(""), &remark});
    }
    return status;
}

bool script_file_walk(const char *path, LineListener *listener, void *context) {
    const bool is_standard_input = strcmp(path, "-") == 0;
    const char *file = is_standard_input ? "<stdin>" : path;
    const int descriptor = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY);
    Lines *lines = descriptor >= 0 ? lines_open(descriptor, output_flush) : NULL;

    const bool is_read = lines != NULL && walk(lines, file, listener, context) != LINES_UNREADABLE;
    if (!is_read) {
        report("cannot read %s: %s", file, strerror(errno));
    }
    if (lines != NULL) {
        lines_close(lines);
    }
    if (descriptor >= 0 && !is_standard_input) {
        close(descriptor);
    }
    return is_read;
}
