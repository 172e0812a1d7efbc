// Random formulas in every spelling, against the values of their trees.
#include <math.h>
#include <stdio.h>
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

static void check(const char *line, const Formula *formula) {
    Diagnostic diagnostic;
    if (script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic) == LINE_MISTAKE) {
        fail_msg("%s: column %zu: %s", line, diagnostic.column, diagnostic.cause);
    }
    const DisplayText display = calculator_display(&calculator);
    if (!(fabs(strtod(display.text, NULL) / formula->value - 1) < 1e-7)) {
        fail_msg("%s gives %s, not %.9g", formula->text, display.text, formula->value);
    }
}

TEST(a_script_line_gives_its_trees_value) {
    Random random = random_stream(0);
    for (long trial = random_trials(2000); trial > 0; trial--) {
        const Formula formula = random_formula(&random);
        check(formula.text, &formula);
    }
}

TEST(so_does_a_function_with_it_for_its_body) {
    Random random = random_stream(1);
    for (long trial = random_trials(2000); trial > 0; trial--) {
        const Formula formula = random_formula(&random);
        char line[sizeof formula.text + 16];
        if (snprintf(line, sizeof line, "fn(unused) = %s", formula.text) > LONGEST_DEFINITION) {
            continue;
        }
        Diagnostic diagnostic;
        if (script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic) != LINE_DONE) {
            fail_msg("%s: column %zu: %s", line, diagnostic.column, diagnostic.cause);
        }
        check("fn(0)", &formula);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_line_gives_its_trees_value),
        cmocka_unit_test(so_does_a_function_with_it_for_its_body),
    };
    return cmocka_run_group_tests(tests, define_variables, NULL);
}
