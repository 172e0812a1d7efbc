// The methods' bounds on random rough problems, and what their trial runs must not leave behind.
// tests/keys has their fixed cases.
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/conversions.h"
#include "calc/driver/work.h"
#include "calc/script/runner.h"
#include "emu/boot.h"
#include "tests/calc/typist.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

static Calculator *calculator;
static Random dice;

static int start(void **state) {
    (void)state;
    calculator = power_on(NULL);
    dice = random_stream(1);
    return 0;
}

static LineOutcome run(const char *line) {
    Diagnostic diagnostic;
    return script_run(calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic);
}

// A multiple of 1/1000, so that "%.3f" prints all of it.
static double between(double low, double high) {
    return round(1000 * random_real(&dice, low, high)) / 1000;
}

// The result's bound must cover the truth, and leave it so many digits.
__attribute__((format(printf, 3, 4))) static void assert_covers(double truth, int digits,
                                                                const char *format, ...) {
    char line[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (run(line) != LINE_DONE) {
        fail_msg("%s: %s", line, calculator_display(calculator).text);
    }
    const Number result = calculator_value(calculator).real;
    const double value = strtod(number_text(calculator, result).text, NULL);
    const double bound = strtod(number_bound_text(calculator, result).text, NULL);
    const double truths_own_error = 1e-14 * fabs(truth);
    if (fabs(value - truth) > bound + truths_own_error || bound > fabs(truth) * pow(10, -digits)) {
        fail_msg("%s: %.16g within %g, for %.16g", line, value, bound, truth);
    }
}

TEST(an_integrals_bound_covers_a_corner_or_a_jump_anywhere) {
    for (long trial = random_trials(5); trial > 0; trial--) {
        const double c = between(0.02, 0.98);
        const double slight = between(0.001, 0.1);
        assert_covers(1 + slight * (c * c + (1 - c) * (1 - c)) / 2, 9,
                      "integral(1 + %.3f abs(x - %.3f); 0; 1)", slight, c);
        assert_covers((pow(c, 1.5) + pow(1 - c, 1.5)) / 1.5, 9,
                      "integral(sqrt(abs(x - %.3f)); 0; 1)", c);
        assert_covers(c * c * c / 3 + 2 * (1 - c), 9, "integral(if(x < %.3f; x^2; 2); 0; 1)", c);
    }
}

TEST(an_integrals_bound_covers_a_singular_or_endless_end) {
    for (long trial = random_trials(2); trial > 0; trial--) {
        const double power = between(-0.7, 2);
        const double end = between(0.5, 9);
        assert_covers(tgamma(power + 1), 8, "integral(x^%.3f exp(-x); 0; inf)", power);
        assert_covers(pow(end, power + 1) / (power + 1), 2, "integral((%.3f - x)^%.3f; 0; %.3f)",
                      end, power, end);
    }
}

TEST(a_roots_bound_covers_it_at_any_scale) {
    for (long trial = random_trials(20); trial > 0; trial--) {
        const double square = between(1, 9);
        const int decade = (int)random_between(&dice, -100, 100);
        const double root = sqrt(square) * pow(10, decade);
        assert_covers(root, 15, "solve(x^2 = %.3fe%d)", square, 2 * decade);
        assert_covers(root, 15, "solve((x^2 - %.3fe%d)^2; 1e%d)", square, 2 * decade, decade);
    }
}

TEST(a_slopes_bound_covers_it_at_any_scale) {
    for (long trial = random_trials(20); trial > 0; trial--) {
        const double place = between(0.1, 5);
        const int decade = (int)random_between(&dice, -100, 100);
        assert_covers(pow(10, -decade) / (1 + place * place), 9,
                      "rad deriv(atan(x / 1e%d); %.3fe%d)", decade, place, decade);
    }
}

TEST(trial_runs_leave_no_warning) {
    static const char *const lines[] = {
        "solve(if(x < 1/3*3; x - 2; x - 1.5); 0; 4)", // each run has a tie
        "integral(floor(x); 0; 3)",
        "rad solve(tan(x) = 1; 0; 2)", // the pole is no second root
        "solve(solve(t^2 = x; t; -9; 9) = -2; 1)",
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        assert_int_equal(run(lines[i]), LINE_DONE);
        assert_string_equal(calculator_warning(calculator).text, "");
    }
    assert_int_equal(run("solve(t^2 = 4; t; -9; 9)"), LINE_DONE);
    assert_string_equal(calculator_warning(calculator).text, "there are more roots in the range");
}

static bool stop_at_once(void *context, const Calculator *working) {
    (void)context;
    (void)working;
    return false;
}

TEST(a_break_is_no_error_of_the_formula) {
    static const char *const lines[] = {"solve(sigma(x k; k; 1; 9999) = 1)",
                                        "integral(sigma(x k; k; 1; 9999); 0; 1)",
                                        "deriv(if(x = 1; 1; sigma(x k; k; 1; 9999)); 1)"};
    calculator_watch_work(calculator, stop_at_once, NULL);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        assert_int_equal(run(lines[i]), LINE_ERROR);
        assert_display(calculator, "?BREAK");
    }
    calculator_watch_work(calculator, NULL, NULL);
    assert_covers(9, 15, "integral(x^2; 0; 3)");
}

// Runs a method whose formula starts with x, and interrupts each instruction when it is first
// reached.
static void interrupt_everywhere(const char *method, const char *after_x, const char *expected) {
    static bool is_reached[RAM_SIZE];
    memset(is_reached, 0, sizeof is_reached);
    type(calculator, "ac");
    type(calculator, method);
    calculator_press(calculator, KEY_X);
    type(calculator, after_x);
    Machine *machine = &calculator->machine;
    assert_true(machine_type(machine, ')'));
    while (machine->cpu.pc != PROGRAM_NEXT_EVENT || machine->ram[KEY_COUNT] != 0 ||
           machine->ram[PROGRAM_NEEDS_DRAWING]) {
        if (!is_reached[machine->cpu.pc]) {
            is_reached[machine->cpu.pc] = true;
            machine_force_irq(machine);
        }
        machine_step(machine);
    }
    assert_display(calculator, expected);
}

TEST(an_irq_at_any_instruction_changes_nothing) {
    interrupt_everywhere("solve(", "ln + 5", "0.006737947");
    interrupt_everywhere("solve(", "sq - 2 ; 3 neg ; 3", "-1.41421356");
    interrupt_everywhere("integral(", "floor ; 0 ; 1.7", "0.7");
    interrupt_everywhere("integral(", "^ 2 neg ; 1 ; inf", "1");
    interrupt_everywhere("deriv(", "sqrt ; 4", "0.25");
    interrupt_everywhere("product(", "; 1 ; 5", "120");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(an_integrals_bound_covers_a_corner_or_a_jump_anywhere, start),
        cmocka_unit_test_setup(an_integrals_bound_covers_a_singular_or_endless_end, start),
        cmocka_unit_test_setup(a_roots_bound_covers_it_at_any_scale, start),
        cmocka_unit_test_setup(a_slopes_bound_covers_it_at_any_scale, start),
        cmocka_unit_test_setup(trial_runs_leave_no_warning, start),
        cmocka_unit_test_setup(a_break_is_no_error_of_the_formula, start),
        cmocka_unit_test_setup(an_irq_at_any_instruction_changes_nothing, start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
