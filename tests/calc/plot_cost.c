#include "tests/calc/plot_cost.h"

#include "calc/driver/viewer.h"
#include "emu/boot.h"
#include "emu/video.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

static bool shows_sketch(const Calculator *calculator) {
    const Machine *machine = &calculator->machine;
    const int last_column = machine->ram[PROGRAM_PLOT_MARGIN] + PROGRAM_PLOT_COLUMNS - 1;
    for (int row = PROGRAM_PLOT_TOP; row < PROGRAM_PLOT_TOP + PROGRAM_PLOT_ROWS; row++) {
        if (video_cell(machine, row, last_column).code == PROGRAM_PLOT_SKETCH_CODE) {
            return viewer_kind(calculator) == VIEW_PLOT;
        }
    }
    return false;
}

PlotCost plot_cost(Calculator *calculator, const char *typed) {
    Machine *machine = &calculator->machine;
    type_codes(calculator, typed);
    const uint64_t start = machine->cycles;
    machine_type(machine, ')');
    while (!shows_sketch(calculator)) {
        assert_int_equal(machine_run(machine, 20000), STOP_BUDGET);
    }
    PlotCost cost = {.sketch = machine->cycles - start};
    assert_true(calculator_run_until(calculator, PROGRAM_NEEDS_DRAWING, true));
    cost.whole = machine->cycles - start;
    cost.runs = machine->ram[PROGRAM_RUNS] + 256 * machine->ram[PROGRAM_RUNS + 1];
    return cost;
}
