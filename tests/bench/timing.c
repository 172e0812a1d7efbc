#include "tests/bench/timing.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

FILE *scratch_file(void) {
    FILE *file = tmpfile();
    if (!file) {
        perror("tmpfile");
        exit(2);
    }
    return file;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

double time_once(const Work *work) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(work->input), STDIN_FILENO);
    if (work->output) {
        posix_spawn_file_actions_adddup2(&actions, fileno(work->output), STDOUT_FILENO);
    } else {
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    }
    fflush(work->input);
    lseek(fileno(work->input), 0, SEEK_SET);
    pid_t child = 0;
    int status = 0;
    double start = now();
    if (posix_spawn(&child, work->arguments[0], &actions, NULL, work->arguments, environ) != 0 ||
        waitpid(child, &status, 0) != child || status != 0) {
        fprintf(stderr, "%s failed\n", work->arguments[0]);
        exit(1);
    }
    double seconds = now() - start;
    posix_spawn_file_actions_destroy(&actions);
    return seconds;
}

static int ascending(const void *one, const void *other) {
    double difference = *(const double *)one - *(const double *)other;
    return (difference > 0) - (difference < 0);
}

static double median(Work *work, size_t turns) {
    qsort(work->seconds, turns, sizeof work->seconds[0], ascending);
    return work->seconds[turns / 2];
}

void compare(const char *title, Work *work, Work *beside, size_t turns) {
    for (size_t turn = 0; turn < turns; turn++) {
        work->seconds[turn] = time_once(work);
        beside->seconds[turn] = time_once(beside);
    }
    double seconds = median(work, turns);
    double other = median(beside, turns);
    printf("%-36s %9.2f ms %9.2f ms %6.2f times\n", title, seconds * 1e3, other * 1e3,
           seconds / other);
}
