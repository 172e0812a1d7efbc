// Times c64calc's scripts beside `bc -l`, turn about, and prints the ratios.
// Usage: scripts C64CALC BC
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "tests/support/random.h"

extern char **environ;

enum { LINES = 20000, MOST_TURNS = 501 };

typedef struct {
    char *const *arguments;
    FILE *input;
    double seconds[MOST_TURNS];
} Work;

static FILE *script_of(long lines) {
    FILE *file = tmpfile();
    if (!file) {
        perror("tmpfile");
        exit(2);
    }
    Random random = random_stream(1);
    for (long line = 0; line < lines; line++) {
        fprintf(file, "%.3f*%.2f+%.1f/%.2f\n", random_real(&random, 100, 999),
                random_real(&random, 10, 99), random_real(&random, 100, 999),
                random_real(&random, 10, 99));
    }
    fflush(file);
    return file;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double time_once(const Work *work) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(work->input), STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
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

static void compare(const char *title, Work *work, Work *beside, size_t turns) {
    for (size_t turn = 0; turn < turns; turn++) {
        work->seconds[turn] = time_once(work);
        beside->seconds[turn] = time_once(beside);
    }
    double seconds = median(work, turns);
    double other = median(beside, turns);
    printf("%-36s %9.2f ms %9.2f ms %6.2f times\n", title, seconds * 1e3, other * 1e3,
           seconds / other);
}

// The most that any child so far has held.
static long peak_kib(void) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return usage.ru_maxrss;
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: scripts C64CALC BC\n", stderr);
        return 2;
    }
    char *ours[] = {argv[1], NULL};
    char *theirs[] = {argv[2], (char[]){"-l"}, NULL};
    FILE *one = script_of(1);
    FILE *many = script_of(LINES);
    FILE *tenfold = script_of(10L * LINES);

    time_once(&(Work){.arguments = ours, .input = many});
    long kib = peak_kib();
    time_once(&(Work){.arguments = ours, .input = tenfold});
    printf("peak memory: %ld KiB for 20,000 lines, %ld KiB for 200,000\n", kib, peak_kib());

    compare("one calculation, beside bc", &(Work){.arguments = ours, .input = one},
            &(Work){.arguments = theirs, .input = one}, MOST_TURNS);
    compare("20,000 lines, beside bc", &(Work){.arguments = ours, .input = many},
            &(Work){.arguments = theirs, .input = many}, 11);
    compare("200,000 lines, beside 20,000", &(Work){.arguments = ours, .input = tenfold},
            &(Work){.arguments = ours, .input = many}, 3);
    return 0;
}
