// The prelude's rows, and how they are named, loaded and refused.
#include <stdio.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/formulas.h"
#include "calc/script/prelude/prelude.h"
#include "calc/script/runner.h"
#include "calc/script/word.h"
#include "tests/support/test.h"

static Calculator calculator;
static Diagnostic remark;

static int switch_on(void **state) {
    (void)state;
    Problem problem;
    return calculator_start(&calculator, NULL, &problem) ? 0 : -1;
}

static LineOutcome run(const char *line) {
    return script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &remark);
}

static void gives(const char *line, const char *expected) {
    if (run(line) != LINE_DONE || remark.cause[0] != '\0' ||
        strcmp(calculator_display(&calculator).text, expected) != 0) {
        fail_msg("%s: %s %s", line, calculator_display(&calculator).text, remark.cause);
    }
}

static void says(const char *line, LineOutcome outcome, const char *words) {
    if (run(line) != outcome || strstr(remark.cause, words) == NULL) {
        fail_msg("%s: %s", line, remark.cause);
    }
}

TEST(every_row_reads_without_a_remark_and_takes_no_keys_name) {
    for (const PreludeRow *row = prelude; row < prelude + prelude_count; row++) {
        const Text name = prelude_head(row, NULL).name;
        assert_false(word_is_reserved(name));
        assert_null(key_named(name_of(name).text));
        assert_in_range(strlen(row->help), 0, 58);
        if (prelude_aliased(row) != NULL) {
            assert_non_null(key_named(prelude_aliased(row)));
            continue;
        }
        const bool refuses = strstr(row->definition + 1, "refused") != NULL;
        Reading body;
        script_read_function(&calculator.variables, prelude_number(row), &body);
        if (body.remark.cause[0] != '\0' || refuses != (row->cause[0] != '\0')) {
            fail_msg("%s: %s", row->definition, body.remark.cause);
        }
        reading_free(&body);
    }
    assert_in_range(prelude_number(&prelude[prelude_count - 1]), 0, UINT8_MAX);
}

TEST(the_users_names_do_not_reach_into_it) {
    gives("erfc(x) = 7", "0");
    gives("pv = 3", "3");
    gives("growth = 5", "5");
    gives("normcdf(1.96) + erfc(1)", "7.9750021");
    gives("pmt(0.01; 12; 1000) + pv(2)", "-82.8487887");
    gives("forget erfc pv growth", "0");
    gives("erfc(1)", "0.157299207");
    says("annuity(1; 2; 3)", LINE_MISTAKE, "unknown name");
    says("refused", LINE_MISTAKE, "unknown name");
}

TEST(it_takes_none_of_the_users_places) {
    char line[40];
    for (int i = 0; i < FUNCTION_COUNT; i++) {
        snprintf(line, sizeof line, "f%d(x) = sec(x) + %d", i, i);
        gives(line, "0");
    }
    gives("f23(60) + f0(0) + binomcdf(3; 10; 0.5)", "26.171875");
    gives("rate(48; -200; 8000)", "0.00770147249");
    gives("invnorm(0.975)", "1.95996398");
}

TEST(what_earlier_lines_loaded_makes_way) {
    char line[600] = "sigma(x";
    for (int term = 0; term < 100; term++) {
        stpcpy(line + strlen(line), "+1.5");
    }
    stpcpy(line + strlen(line), "; 1; 2)");
    gives("binomcdf(3; 10; 0.5)", "0.171875");
    assert_in_range(calculator_store_room(&calculator), 0, 500);
    gives(line, "303");
    says("binomcdf(1; 2; 0.5) + invnorm(0.1) + rate(9; -2; 9)", LINE_MISTAKE, "cannot keep");
    gives("erf(0.5)", "0.520499878");
}

TEST(a_rounded_operand_brings_no_needless_warning) {
    gives("normcdf(1/3*3 - 1)", "0.5");
    gives("normcdf(2/3*3)", "0.977249868");
    gives("binomcdf(10; 30; 1/3)", "0.584759599");
    gives("binompdf(1/3*3; 1/3*6; 1/3*1.5)", "0.5");
    gives("binomcdf(5; 5; 1/3*3)", "1");
    gives("poissoncdf(4; 4/3*3)", "0.628836935");
    gives("pmt(1/3*3 - 1; 10; 500)", "-50");
    gives("trunc(1/3*3 - 1)", "0");
    gives("invnorm(normcdf(1))", "1");
    gives("solve(normcdf(x) = 0.9)", "1.28155157");
}

TEST(a_refusal_has_its_cause) {
    says("invnorm(1)", LINE_ERROR, "between 0 and 1");
    assert_string_equal(calculator_display(&calculator).text, "?ILLEGAL QUANTITY");
    assert_string_equal(calculator_cause(&calculator), remark.cause);
    says("1 + inf", LINE_ERROR, "integral's end");
    says("if(1; inf; 2)", LINE_ERROR, "integral's end");
    says("normcdf(1; 0; 0)", LINE_ERROR, "deviation");
    says("binompdf(1; 10; 1.5)", LINE_ERROR, "p from 0 to 1");
    says("binompdf(1.5; 10; 0.5)", LINE_ERROR, "whole number");
    says("sigma(poissonpdf(x; -1); 0; 2)", LINE_ERROR, "mean");
    says("gamma(0)", LINE_ERROR, "infinite");
    says("gamma(-2)", LINE_ERROR, "infinite");
    says("pmt(0.1; 0; 100)", LINE_ERROR, "periods");
    says("fv(-1; 5; 100)", LINE_ERROR, "-100%");
    says("nper(0.01; -10; 1000)", LINE_ERROR, "never");
    says("rate(10; 100; 1000)", LINE_ERROR, "come in and go out");
    says("normcdf(1; 2)", LINE_MISTAKE, "takes 1 or 3 operands");
    says("pmt(1; 2; 3; 4; 5; 6)", LINE_MISTAKE,
         "3, 4 or 5 operands, as in pmt(rate; n; pv; fv; type)");
    says("erf 2", LINE_MISTAKE, "as in erf(x)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(every_row_reads_without_a_remark_and_takes_no_keys_name, switch_on),
        cmocka_unit_test_setup(the_users_names_do_not_reach_into_it, switch_on),
        cmocka_unit_test_setup(it_takes_none_of_the_users_places, switch_on),
        cmocka_unit_test_setup(what_earlier_lines_loaded_makes_way, switch_on),
        cmocka_unit_test_setup(a_rounded_operand_brings_no_needless_warning, switch_on),
        cmocka_unit_test_setup(a_refusal_has_its_cause, switch_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
