// The 6502 cycles of the prelude's functions, on an everyday call and on a hard one. Fails if one
// is over the limit.
#include <stdio.h>

#include "calc/script/runner.h"

enum { MOST_CYCLES = 50000000 };

static Calculator calculator;

static bool measure(const char *line) {
    Diagnostic remark;
    const uint64_t before = calculator_cycles(&calculator);
    const LineOutcome outcome = script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &remark);
    const uint64_t cycles = calculator_cycles(&calculator) - before;
    printf("%-38s %6.2f   ", line, (double)cycles / 1e6);
    return outcome == LINE_DONE && cycles <= MOST_CYCLES;
}

int main(void) {
    static const char *const calls[][2] = {
        {"sec(60)", "sec(1234567.891)"},
        {"csc(30)", "csc(1e-900)"},
        {"cot(40)", "cot(1234567.891)"},
        {"trunc(-2.7)", "trunc(pi; 9)"},
        {"gamma(4.5)", "gamma(-400.5)"},
        {"erf(0.5)", "erf(1.971234567)"},
        {"erfc(5)", "erfc(1.931234567)"},
        {"normpdf(1)", "normpdf(-900; 100; 15)"},
        {"normcdf(1.96)", "normcdf(-2.731234567)"},
        {"invnorm(0.975)", "invnorm(0.003)"},
        {"binompdf(3; 10; 0.5)", "binompdf(1e9; 3e9; 1/3)"},
        {"binomcdf(3; 10; 0.5)", "binomcdf(1e9; 3e9; 1/3)"},
        {"poissonpdf(3; 2)", "poissonpdf(399; 400.5)"},
        {"poissoncdf(3; 2)", "poissoncdf(600; 601.5)"},
        {"pmt(0.05/12; 360; 250000)", "pmt(1e-12; 360; 250000; 1000; 1)"},
        {"fv(0.05/12; 120; -100)", "fv(1e-12; 120; -100; -1000; 1)"},
        {"pv(0.05/12; 120; -100)", "pv(1e-12; 120; -100; -1000; 1)"},
        {"nper(0.01; -100; 1000)", "nper(1e-12; -100; 1000; -10; 1)"},
        {"rate(48; -200; 8000)", "rate(456; -1215.33; 270000; 100; 1)"},
    };
    Problem problem;
    bool all_pass = calculator_start(&calculator, NULL, &problem);
    puts("million cycles");
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        all_pass &= measure(calls[i][0]);
        all_pass &= measure(calls[i][1]);
        putchar('\n');
    }
    return !all_pass;
}
