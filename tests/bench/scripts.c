// Times c64calc's scripts beside `bc -l`, turn about, and prints the ratios.
// Usage: scripts C64CALC BC
#include <stdio.h>
#include <sys/resource.h>

#include "tests/bench/timing.h"
#include "tests/support/random.h"

enum { LINES = 20000, FUNCTION_LINES = 4000 };

static FILE *script_of(long lines) {
    FILE *file = scratch_file();
    Random random = random_stream(1);
    for (long line = 0; line < lines; line++) {
        fprintf(file, "%.3f*%.2f+%.1f/%.2f\n", random_real(&random, 100, 999),
                random_real(&random, 10, 99), random_real(&random, 100, 999),
                random_real(&random, 10, 99));
    }
    return file;
}

static FILE *functions_of(const char *sine, const char *logarithm) {
    FILE *file = scratch_file();
    Random random = random_stream(2);
    for (long line = 0; line < FUNCTION_LINES; line++) {
        const double angle = random_real(&random, 1, 9);
        fprintf(file, "%s(%.3f)*%s(%.2f)\n", sine, angle, logarithm, random_real(&random, 1, 9));
    }
    return file;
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
    compare("4,000 lines of sin and ln, beside bc",
            &(Work){.arguments = ours, .input = functions_of("sin", "ln")},
            &(Work){.arguments = theirs, .input = functions_of("s", "l")}, 11);
    compare("200,000 lines, beside 20,000", &(Work){.arguments = ours, .input = tenfold},
            &(Work){.arguments = ours, .input = many}, 3);
    return 0;
}
