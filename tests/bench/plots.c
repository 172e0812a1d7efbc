// The 6502 cycles of plots, and of tracing them.
#include <stdio.h>

#include "tests/calc/plot_cost.h"
#include "tests/calc/typist.h"

int main(void) {
    static const char *const plots[] = {"SIN(X)/X;-10;10", "X^3-2X;-2;2", "1/X;-5;5",
                                        "SIN(X);COS(X);X/5;-6;6"};
    printf("%-24s %14s %5s %7s %11s\n", "plot", "million cycles", "runs", "sketch", "trace step");
    for (size_t i = 0; i < sizeof plots / sizeof *plots; i++) {
        Calculator *calculator = power_on(NULL);
        type_codes(calculator, "RAD PLOT(");
        const PlotCost cost = plot_cost(calculator, plots[i]);
        type_codes(calculator, RIGHT);
        const uint64_t start = calculator_cycles(calculator);
        type_codes(calculator, RIGHT);
        printf("%-24s %14.1f %5d %6.0f%% %11.0f\n", plots[i], (double)cost.whole / 1e6, cost.runs,
               100.0 * (double)cost.sketch / (double)cost.whole,
               (double)(calculator_cycles(calculator) - start));
    }
    return 0;
}
