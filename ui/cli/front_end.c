#include "ui/cli/front_end.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ui/command/report.h"

enum { MOST_OPTION_WORDS = 32, MOST_LINES = 1000 };

static const char *own_path;

void front_end_remember_path(const char *path) {
    own_path = path;
}

// With symbolic links followed.
static bool find_own_folder(char folder[PATH_MAX]) {
    if (realpath("/proc/self/exe", folder) == NULL &&
        (strchr(own_path, '/') == NULL || realpath(own_path, folder) == NULL)) {
        return false;
    }
    *strrchr(folder, '/') = '\0';
    return true;
}

// Returns the end of the list.
static const char **list_options(const Option options[], const char *words[]) {
    for (const Option *option = options; option->name != NULL; option++) {
        if (option->flag != NULL ? *option->flag : *option->value != NULL) {
            *words++ = option->name;
            if (option->value != NULL) {
                *words++ = *option->value;
            }
        }
    }
    return words;
}

int front_end_start(const char *program, const Option options[], Arguments rest) {
    // execv() changes nothing, but is not declared so.
    union {
        const char *read_only[MOST_OPTION_WORDS + MOST_LINES];
        char *for_exec[MOST_OPTION_WORDS + MOST_LINES];
    } words = {{program}};
    const char **end = list_options(options, words.read_only + 1);
    if (rest.count > MOST_LINES) {
        return report_usage("there are more than %d lines", MOST_LINES);
    }
    if (rest.count > 0) {
        *end++ = "--";
    }
    for (int i = 0; i < rest.count; i++) {
        *end++ = rest.items[i];
    }

    char own_folder[PATH_MAX];
    const char *const folders[] = {find_own_folder(own_folder) ? own_folder : C64CALC_BINDIR,
                                   C64CALC_BINDIR};
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        char path[PATH_MAX + NAME_MAX];
        snprintf(path, sizeof path, "%s/%s", folders[i], program);
        execv(path, words.for_exec);
        if (errno != ENOENT) {
            return report("cannot start %s: %s", path, strerror(errno));
        }
    }
    if (strcmp(program, WINDOW_PROGRAM) == 0) {
        return report("the window was not built, as it needs SDL2 and libpng (there is no %s in "
                      "%s); c64calc alone starts the terminal calculator",
                      program, folders[0]);
    }
    return report("the terminal calculator is missing: there is no %s in %s", program, folders[0]);
}
