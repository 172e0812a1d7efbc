// Random formulas in every spelling, against the values of their trees.
#include <math.h>
#include <stdlib.h>

#include "calc/script/runner.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static Calculator calculator;

static int define_variables(void **state) {
    (void)state;
    Problem problem;
    Diagnostic diagnostic;
    bool is_ready = calculator_start(&calculator, NULL, &problem);
    for (const char *const *line = formula_definitions; is_ready && *line != NULL; line++) {
        is_ready =
            script_run(&calculator, text_of(*line), SCRIPT_CALCULATION, &diagnostic) == LINE_DONE;
    }
    return is_ready ? 0 : -1;
}

static void check_random_formulas(ScriptMode mode) {
    Random random = random_stream(mode);
    for (long trial = random_trials(2000); trial > 0; trial--) {
        const Formula formula = random_formula(&random);
        Diagnostic diagnostic;
        calculator_press(&calculator, KEY_AC);
        if (script_run(&calculator, text_of(formula.text), mode, &diagnostic) == LINE_MISTAKE) {
            fail_msg("%s: column %zu: %s", formula.text, diagnostic.column, diagnostic.cause);
        }
        if (calculator_last_key(&calculator) != KEY_EQUALS) {
            calculator_press(&calculator, KEY_EQUALS);
        }
        const DisplayText display = calculator_display(&calculator);
        if (!(fabs(strtod(display.text, NULL) / formula.value - 1) < 1e-7)) {
            fail_msg("%s gives %s, not %.9g", formula.text, display.text, formula.value);
        }
    }
}

TEST(a_script_line_gives_its_trees_value) {
    check_random_formulas(SCRIPT_CALCULATION);
}

TEST(so_does_a_pasted_operand) {
    check_random_formulas(SCRIPT_OPERAND);
}

// Here the functions are pressed first, and the Utility holds them for their operands.
TEST(so_do_the_keys_of_a_draft) {
    check_random_formulas(SCRIPT_DRAFT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_line_gives_its_trees_value),
        cmocka_unit_test(so_does_a_pasted_operand),
        cmocka_unit_test(so_do_the_keys_of_a_draft),
    };
    return cmocka_run_group_tests(tests, define_variables, NULL);
}
