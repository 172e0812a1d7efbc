#include "ui/session/app_options.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "ui/session/unicode.h"

bool options_parse(int argc, char **argv, const Option options[], Problem *problem) {
    Arguments arguments = {argc - 1, argv + 1};
    if (!arguments_parse(&arguments, options, problem)) {
        return false;
    }
    return arguments.count == 0 ||
           problem_set(problem, "unexpected '%s'; see c64calc --help", arguments.items[0]);
}

bool options_seed(const AppOptions *options, uint32_t *seed, Problem *problem) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    uint64_t number = (uint64_t)now.tv_sec ^ (uint64_t)now.tv_nsec ^ (uint64_t)getpid() << 16;
    if (options->seed && !option_number("--seed", options->seed, 0, UINT32_MAX, &number, problem)) {
        return false;
    }
    *seed = (uint32_t)number;
    return true;
}

int complain(const Problem *problem) {
    fputs("c64calc: ", stderr);
    for (const char *rest = problem->text; *rest;) {
        uint32_t character = unicode_next(&rest);
        char bytes[LONGEST_UTF8];
        size_t length = unicode_encode(unicode_is_printable(character) ? character : '?', bytes);
        fwrite(bytes, 1, length, stderr);
    }
    fputc('\n', stderr);
    return 2;
}
