#include "ui/cli/output.h"

#include <errno.h>
#include <string.h>

#include "ui/cli/report.h"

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

// A reader that has seen enough is no news.
int output_finish(int status) {
    if (output_flush()) {
        return status;
    }
    return first_error == EPIPE ? STATUS_BAD_INPUT
                                : report("cannot write the output: %s", strerror(first_error));
}
