// Defining, calling and forgetting functions, and the choice of a method's variable.
#include <stdio.h>
#include <string.h>

#include "calc/driver/settings.h"
#include "calc/script/runner.h"
#include "tests/support/test.h"

static Calculator calculator;
static Diagnostic remark;

static int power_on(void **state) {
    (void)state;
    Problem problem;
    return calculator_start(&calculator, NULL, &problem) ? 0 : -1;
}

static LineOutcome run(const char *line) {
    return script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &remark);
}

static void done(const char *line) {
    if (run(line) != LINE_DONE || remark.cause[0] != '\0') {
        fail_msg("%s: %s", line, remark.cause);
    }
}

static void gives(const char *line, const char *display) {
    done(line);
    assert_string_equal(calculator_display(&calculator).text, display);
}

static void remarked(const char *line, LineOutcome outcome, size_t column, const char *cause) {
    if (run(line) != outcome || remark.column != column || strstr(remark.cause, cause) == NULL) {
        fail_msg("%s: expected %zu: %s, got %zu: %s", line, column, cause, remark.column,
                 remark.cause);
    }
}

static void refused(const char *line, size_t column, const char *cause) {
    const Settings before = settings_read(&calculator);
    remarked(line, LINE_MISTAKE, column, cause);
    const Settings after = settings_read(&calculator);
    assert_memory_equal(&before.variable_names, &after.variable_names, sizeof after.variable_names);
}

TEST(a_head_has_names_of_its_own) {
    done("k = 1");
    done("g(x) = x");
    refused("sin(x) = x", 1, "a key's name");
    refused("f(e) = 1", 3, "cannot be a parameter's");
    refused("f(X; x) = 1", 6, "two parameters");
    refused("f(a; b; c; d; g; h) = 1", 1, "at most 5");
    refused("k(x) = 2x", 1, "is a variable");
    refused("g = 3", 1, "is a function");
    remarked("G(x) = x", LINE_DONE, 1, "replaces 'g'");
}

TEST(a_local_has_one_spelling) {
    refused("solve(R*r=4)", 9, "'r' and 'R' are one name");
    refused("f(N) = sigma(n^2; 1; N)", 14, "'n' and 'N' are one name");
    refused("f(N) = sigma(n/N; n; 1; N)", 16, "'N' and 'n' are one name");
    gives("solve(R*R=4)", "2");
    gives("sigma(K i^2; 1; 3)", "-6");
    done("f(N) = sigma(K^2; 1; N)");
    gives("f(3)", "14");
    done("M = 5");
    done("N = 10");
    done("T = 300");
    done("X = 2");
    refused("w(m) = M*m", 8, "'M' and 'm' are one name");
    refused("w(m; v) = 2Mv", 12, "'M' and 'm' are one name");
    refused("w(m) = (M km to m) m", 9, "'M' and 'm' are one name");
    refused("sigma(n/N; n; 1; N)", 9, "'N' and 'n' are one name");
    refused("integral(T*t; t; 0; 1)", 10, "'T' and 't' are one name");
    refused("integral(X*x; 0; 1)", 12, "'x' and 'X' are one name");
    gives("sigma(n; n; 1; N)", "55");
    gives("sigma(k m; k; 1; 2) + M", "20");
}

TEST(a_name_is_given_at_the_start_of_a_line) {
    refused("fix 2 a=1/3", 7, "set only at the start of a line; give 'a=1/3' a line");
    refused("fix 2 x = 3", 7, "set only at the start");
    refused("a = 1 rate = 2", 7, "set only at the start");
    refused("rad f(x)=sin(x)", 5, "defined only at the start of a line");
    done("f(x) = x");
    refused("rad f(t) = 2t", 5, "defined only at the start of a line");
    refused("1 + w = 3", 5, "unknown name 'w'");
    refused("2 w =", 3, "unknown name 'w'");
    refused("solve(2 t w = 3; t)", 11, "unknown name 'w'");
}

TEST(a_value_that_is_taken_for_the_variable_is_named) {
    done("a = 2");
    refused("solve(x^2=a;a;5)", 7, "'a' is taken for the variable; to vary 'x'");
    refused("solve(2x=a;a;5)", 8, "as in solve(...; x; a; ...)");
    refused("solve(a=y^2;a)", 9, "to vary 'y'");
    refused("solve(sqtr(a)=2;a;5)", 7, "did you mean 'sqrt'");
    gives("solve(x^2=2a;x;a;5)", "2");
}

TEST(a_body_is_one_formula) {
    refused("f(x) =", 1, "needs a formula");
    refused("f(x) = x + w", 12, "unknown name 'w'");
    refused("f(x) = * 2", 8, "operand is missing");
    refused("f(x) = x ms", 10, "no place in a formula");
    refused("f(x) = rad x", 8, "no place in a formula");
    refused("f(x) = x ac 2", 10, "no place in a formula");
    refused("f(x) = data(x)", 8, "no place in a formula");
    refused("f(x) = x = 3", 10, "unexpected '='");
    refused("f(m; r) = mr^2", 11, "could be the key or m*r");
    refused("f(x) = 1234567890123456789012345678901", 1, "refuses '1'");
    done("hex");
    refused("f(x) = $100", 8, "money or hex");
}

TEST(a_call_has_as_many_operands_as_the_head) {
    done("f(a; b) = a - b");
    refused("f(1)", 1, "takes 2 operands, as in f(a; b)");
    refused("2 + f(1; 2; 3)", 5, "takes 2 operands");
    refused("f 1", 1, "in parentheses, as in f(a; b)");
    refused("g(x) = g(x; 1)", 8, "takes 1 operand,");
}

TEST(a_comparison_stands_in_a_condition) {
    refused("2 < 3", 3, "the condition in if(");
    refused("if(1; 2 < 3; 0)", 9, "the condition in if(");
    refused("if(1 < 2 < 3; 1; 0)", 10, "do not chain");
    refused("if(3!=6; 1; 0)", 5, "could be a factorial");
    refused("if(1 <; 1; 0)", 7, "operand is missing");
    refused("if(1 < 2; 1)", 1, "takes 3 operands");
}

TEST(a_name_that_a_function_uses_is_watched) {
    done("k = 2");
    done("f(x) = k x million");
    done("g(t) = f(t) x 2");
    refused("forget k", 8, "the function 'f' needs this");
    refused("forget f", 8, "the function 'g' needs this");
    refused("f(a; b) = a", 1, "'g' calls this with another count");
    gives("g(1)", "4000000");
    remarked("million = 5", LINE_DONE, 1, "'f' uses this name, and now means something else");
    gives("g(1)", "20");
    done("forget g f k million");
}

TEST(a_method_finds_its_variable) {
    gives("sigma(i^2; 1; 3)", "14");
    gives("sigma(1; k; 1; 9)", "9");
    gives("sigma(2m+1,m,1,3)", "15");
    gives("Σ(product; 1; 3)", "6");
    gives("sigma(sigma(jk; k; 1; j); j; 1; 3)", "25");
    gives("sigma(deriv(x^2; x); 1; 3)", "12");
    gives("solve(sigma(k x; k; 1; 3) == 12)", "2");
    done("x = 4");
    done("a = 3");
    gives("sigma(a x; 1; x) + x", "34");
    gives("sigma(x t; 1; 2)", "12");
    gives("solve(a^2 = 25; a) + a", "8");
    gives("solve(x^2 = 25; -a)", "-5");
    done("f(x) = sigma(x; 1; x)");
    gives("f(5)", "15");
    remarked("solve(at = 12)", LINE_DONE, 8, "'t' is taken for the unknown");
    assert_string_equal(calculator_display(&calculator).text, "4");
    remarked("sigma(a; 1; 2)", LINE_DONE, 7, "as in sigma(...; a; ...)");
    remarked("solve(x = 1,5)", LINE_DONE, 11, "read as two operands");
}

TEST(a_method_needs_one_unknown) {
    done("a = 3");
    done("f(t) = t");
    refused("solve(b + c = 1)", 11, "two unknowns, 'b' and 'c'");
    refused("solve(a^2 = 4)", 7, "as in solve(...; a)");
    refused("solve(sni(x) = 1)", 7, "did you mean 'sin'");
    refused("integral(f; 0; 1)", 10, "as in f(t)");
    refused("integral(t; 0; t)", 16, "unknown name 't'");
    refused("sigma(e; e; 1; 2)", 10, "a key's name");
    refused("integral(x; 0)", 1, "takes 3 operands");
    refused("solve(x = 1 = 2)", 13, "an equation has one =");
    refused("solve(x ms = 1)", 9, "no place in a formula");
    refused("Σ(Σ(Σ(Σ(Σ(Σ(Σ(Σ(Σ(1", 17, "more than 8 methods");
}

TEST(a_later_variable_leaves_a_functions_unknown_alone) {
    done("f(n) = sigma(k^2,1,n) + solve(t^2 = n");
    done("k = 7");
    done("t = 7");
    gives("f(4)", "32");
}

TEST(a_table_or_a_plot_is_the_whole_calculation) {
    refused("plot(x; 0; 1) + 1", 1, "gives no value");
    refused("2 plot(x; 0; 1)", 3, "gives no value");
    refused("sqrt(table(x; 0; 1))", 6, "gives no value");
    refused("a = table(x; 0; 1)", 5, "gives no value");
    refused("f(b) = plot(x; 0; b)", 8, "gives no value");
    done("rad plot(t; t; 2t; 0; 1) =");
}

// Its steps are many times as long as its text.
static void define_large(int number, const char *tail) {
    char line[LONGEST_DEFINITION + 1];
    char *end = line + sprintf(line, "f%d(x)=%s", number, tail);
    for (int term = 0; term < 12; term++) {
        end += sprintf(end, "+.%d%02d7", number % 10, term);
    }
    done(line);
}

TEST(the_store_makes_room_for_the_functions_that_a_line_needs) {
    for (int number = 0; number < FUNCTION_COUNT; number++) {
        define_large(number, "x");
    }
    refused("g(x) = x", 1, "room for 24 functions");
    char line[256] = "0";
    for (int number = 0; number < FUNCTION_COUNT; number++) {
        char call[32];
        sprintf(call, "f%d(7)-f%d(0)", number, number);
        gives(call, "7");
        sprintf(line + strlen(line), "+f%d(1)", number);
    }
    assert_int_equal(run(line), LINE_MISTAKE);
    assert_non_null(strstr(remark.cause, "cannot keep"));
    gives("f1(7)-f1(0)", "7");
}

TEST(sixteen_usual_functions_work_in_one_line) {
    done("f0(x) = x");
    for (int number = 1; number < 16; number++) {
        char line[64];
        sprintf(line, "f%d(x) = f%d(x) + 2.5x^2 - 3x + 1", number, number - 1);
        done(line);
    }
    gives("f15(2)", "77");
}

TEST(a_definition_has_a_limit) {
    char line[2 * LONGEST_DEFINITION] = "f(x) = 10";
    while (strlen(line) < LONGEST_DEFINITION) {
        stpcpy(line + strlen(line), "+x");
    }
    done(line);
    gives("f(1)", "133");
    stpcpy(line + strlen(line), "!");
    refused(line, 1, "at most 255 bytes");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(a_head_has_names_of_its_own, power_on),
        cmocka_unit_test_setup(a_local_has_one_spelling, power_on),
        cmocka_unit_test_setup(a_name_is_given_at_the_start_of_a_line, power_on),
        cmocka_unit_test_setup(a_value_that_is_taken_for_the_variable_is_named, power_on),
        cmocka_unit_test_setup(a_body_is_one_formula, power_on),
        cmocka_unit_test_setup(a_call_has_as_many_operands_as_the_head, power_on),
        cmocka_unit_test_setup(a_comparison_stands_in_a_condition, power_on),
        cmocka_unit_test_setup(a_name_that_a_function_uses_is_watched, power_on),
        cmocka_unit_test_setup(a_method_finds_its_variable, power_on),
        cmocka_unit_test_setup(a_method_needs_one_unknown, power_on),
        cmocka_unit_test_setup(a_later_variable_leaves_a_functions_unknown_alone, power_on),
        cmocka_unit_test_setup(a_table_or_a_plot_is_the_whole_calculation, power_on),
        cmocka_unit_test_setup(the_store_makes_room_for_the_functions_that_a_line_needs, power_on),
        cmocka_unit_test_setup(sixteen_usual_functions_work_in_one_line, power_on),
        cmocka_unit_test_setup(a_definition_has_a_limit, power_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
