// Measures the accuracy and the cycles of a pair of ROM images, beside a second pair if there is
// one, and prints a Markdown table.
//
// Usage: rom FOLDER [OTHER_FOLDER]. The second defaults to $C64CALC_ROMS.
#include "tests/roms/judge.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SAMPLES = 20000 };

typedef struct {
    double cycles;  // The mean.
    double nearest; // The share of results.
    double worst;   // In last bits.
} Figures;

static Figures measure(Rom *rom, const Workload *workload, Input (*make_input)(Random *)) {
    Random random = random_stream(workload->address);
    long samples = random_trials(SAMPLES);
    Figures sums = {0};
    for (long i = 0; i < samples; i++) {
        Input input = make_input(&random);
        Verdict verdict = judge(rom, workload, &input);
        sums.cycles += (double)rom->cycles;
        sums.nearest += verdict.is_nearest;
        sums.worst = fmax(sums.worst, verdict.error);
    }
    return (Figures){sums.cycles / (double)samples, sums.nearest / (double)samples, sums.worst};
}

static void print_worst(const Workload *workload, Figures figures) {
    if (workload->form == GIVES_TEXT) {
        printf(" |");
    } else {
        printf(figures.worst < 10 ? " %.3f |" : " %.0f |", figures.worst);
    }
}

static void print_figures(const Workload *workload, Figures figures) {
    printf(" %.0f | %.2f%% |", figures.cycles, 100 * figures.nearest);
    print_worst(workload, figures);
}

static bool boot(Rom *rom, const char *folder) {
    RomSet images;
    Problem problem;
    if (!rom_set_load_folder(&images, folder, &problem) || !rom_boot(rom, &images, &problem)) {
        fprintf(stderr, "%s\n", problem.text);
        return false;
    }
    return true;
}

int main(int argc, char **argv) {
    static Rom first;
    static Rom second;
    if (argc < 2 || argc > 3) {
        fprintf(stderr, "usage: %s FOLDER [OTHER_FOLDER]\n", argv[0]);
        return 2;
    }
    const char *other = argc == 3 ? argv[2] : getenv("C64CALC_ROMS");
    bool compares = other && *other;
    if (!boot(&first, argv[1]) || (compares && !boot(&second, other))) {
        return 2;
    }

    printf("| Routine | Cycles | Nearest | Worst | Worst, hard inputs |%s\n",
           compares ? " Their cycles | Their nearest | Their worst | Speed-up |" : "");
    printf("|---|--:|--:|--:|--:|%s\n", compares ? "--:|--:|--:|--:|" : "");
    for (const Workload *workload = workloads; workload < workloads + workload_count; workload++) {
        Figures ours = measure(&first, workload, workload->everyday);
        printf("| %s |", workload->name);
        print_figures(workload, ours);
        print_worst(workload, measure(&first, workload, workload->hard));
        if (compares) {
            Figures theirs = measure(&second, workload, workload->everyday);
            print_figures(workload, theirs);
            printf(" %.2f |", theirs.cycles / ours.cycles);
        }
        printf("\n");
    }
    return 0;
}
