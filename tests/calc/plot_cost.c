#include "tests/calc/plot_cost.h"

#include "calc/driver/viewer.h"
#include "emu/boot.h"
#include "emu/video.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

// Nearly every column has a dot. Those near a pole are off the window.
static bool shows_sketch(const Calculator *calculator) {
    int dots = 0;
    for (int cell = 0; cell < PROGRAM_PLOT_ROWS * SCREEN_COLUMNS; cell++) {
        const int row = PROGRAM_PLOT_TOP + cell / SCREEN_COLUMNS;
        dots += video_cell(&calculator->machine, row, cell % SCREEN_COLUMNS).code ==
                PROGRAM_PLOT_SKETCH_CODE;
    }
    return viewer_kind(calculator) == VIEW_PLOT && dots >= PROGRAM_PLOT_COLUMNS - 4;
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
