// Prints the 6502 cycles of roots, integrals, derivatives and sums, and times them beside qalc.
// Usage: methods C64CALC QALC
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/bench/timing.h"
#include "tests/support/random.h"

enum { PROBLEMS = 64, TURNS = 5, LINE_SIZE = 400 };

// Each has one parameter, rises with x, and is smooth from 0.1 up.
static const char *const formulas[][2] = {
    {"x^3+", "*x"},     {"exp(x/", ")+x"},  {"ln(x)+", "*x"}, {"x-sin(x)/(1+", ")"},
    {"sqrt(", "+x^3)"}, {"atan(", "*x)*x"}, {"x^", "+x/3"},   {"x+x^2/(", "+x^2)"},
};

typedef struct {
    const char *title;
    // Each is followed by the formula, and then by a text with the problem's two numbers.
    const char *ours, *theirs;
    void (*finish)(FILE *script, char separator, double low, double high);
} Method;

static void as_equation(FILE *script, char separator, double low, double high) {
    fprintf(script, " = %.2f%c %.2f)\n", high + 2, separator, low + 1);
}

static void as_range(FILE *script, char separator, double low, double high) {
    fprintf(script, "%c %.2f%c %.2f)\n", separator, low, separator, high);
}

static void at_point(FILE *script, char separator, double low, double high) {
    fprintf(script, "%c %s%.2f)\n", separator, separator == ',' ? "x, 1, " : "", high - low);
}

static void as_terms(FILE *script, char separator, double low, double high) {
    fprintf(script, "%c %.0f%c %.0f)\n", separator, 1 + 9 * low, separator, 20 * high);
}

static const Method methods[] = {
    {"solve", "rad solve(", "newtonsolve(", as_equation},
    {"integral", "rad integral(", "integrate(", as_range},
    {"deriv", "rad deriv(", "diff(", at_point},
    {"sigma", "rad sigma(", "sum(", as_terms},
};

static FILE *script_of(const Method *method, const char *opening, char separator) {
    FILE *script = scratch_file();
    Random random = random_stream(1);
    for (size_t index = 0; index < PROBLEMS; index++) {
        const char *const *formula = formulas[index % (sizeof formulas / sizeof *formulas)];
        fprintf(script, "%s%s%.2f%s", opening, formula[0], random_real(&random, 0.5, 3),
                formula[1]);
        const double low = random_real(&random, 0.1, 1);
        method->finish(script, separator, low, random_real(&random, 1.5, 5));
    }
    return script;
}

static FILE *answers_of(char *const *arguments, FILE *script) {
    FILE *output = scratch_file();
    time_once(&(Work){.arguments = arguments, .input = script, .output = output});
    rewind(output);
    return output;
}

static double member(const char *json, const char *opening) {
    const char *found = strstr(json, opening);
    return found ? strtod(found + strlen(opening), NULL) : NAN;
}

static void print_cycles(const char *title, FILE *ours, FILE *theirs) {
    char json[LINE_SIZE];
    char answer[LINE_SIZE];
    double total = 0;
    double most = 0;
    int agreed = 0;
    while (fgets(json, sizeof json, ours) && fgets(answer, sizeof answer, theirs)) {
        const double cycles = member(json, "\"cycles\":");
        total += cycles;
        most = fmax(most, cycles);
        agreed += fabs(member(json, "\"display\":\"") / strtod(answer, NULL) - 1) < 1e-8;
    }
    printf("%-8s %5.1f million cycles, %5.1f at most; %d of %d answers agree with qalc's\n", title,
           total / PROBLEMS / 1e6, most / 1e6, agreed, PROBLEMS);
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: methods C64CALC QALC\n", stderr);
        return 2;
    }
    char *ours[] = {argv[1], (char[]){"--json"}, NULL};
    char *theirs[] = {
        argv[2], (char[]){"--defaults"}, (char[]){"--terse"}, (char[]){"--file"}, (char[]){"-"},
        NULL};
    for (size_t index = 0; index < sizeof methods / sizeof *methods; index++) {
        const Method *method = &methods[index];
        Work work = {.arguments = ours, .input = script_of(method, method->ours, ';')};
        Work beside = {.arguments = theirs, .input = script_of(method, method->theirs, ',')};
        print_cycles(method->title, answers_of(ours, work.input), answers_of(theirs, beside.input));
        compare("  all of them, beside qalc", &work, &beside, TURNS);
    }
    return 0;
}
