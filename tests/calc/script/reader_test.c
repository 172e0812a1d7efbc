// Which keys a line becomes.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "calc/script/reader.h"
#include "tests/support/test.h"

typedef struct {
    const char *line, *steps;
} Case;

static const VariableNames variables = {.names = {{"a"}, {"Rate"}, {""}, {"m"}}};

static Reading read_line(ScriptMode mode, Text line) {
    Reading reading;
    script_read(line, &(ScriptContext){mode, .variables = &variables}, &reading);
    return reading;
}

static void write_step(FILE *stream, const Step *step) {
    fputs(ftell(stream) > 0 ? " " : "", stream);
    if (step->kind == STEP_CHECK) {
        fprintf(stream, "[%.*s]", (int)text_length(step->expected), step->expected.start);
    } else if (step->kind == STEP_PRESS) {
        fputs(step->key->name, stream);
    } else {
        fprintf(stream, "%s#%d", step->key != NULL ? step->key->name : "forget", step->variable);
    }
}

static void check_all(ScriptMode mode, const Case cases[]) {
    for (const Case *c = cases; c->line != NULL; c++) {
        char steps[256] = "";
        FILE *stream = fmemopen(steps, sizeof steps, "w");
        Reading reading = read_line(mode, text_of(c->line));
        for (size_t i = 0; i < reading.count; i++) {
            write_step(stream, &reading.steps[i]);
        }
        fclose(stream);
        reading_free(&reading);
        if (reading.has_mistake || strcmp(steps, c->steps) != 0) {
            fail_msg("%s: expected %s, got %s", c->line, c->steps,
                     reading.has_mistake ? reading.remark.cause : steps);
        }
    }
}

#define CHECK(mode, ...) check_all(mode, (const Case[]){__VA_ARGS__, {NULL, NULL}})

TEST(blanks_and_case_do_not_matter) {
    CHECK(SCRIPT_EXACT, {"2+3=", "2 + 3 ="}, {" 2\t+ 3 = ", "2 + 3 ="}, {"30SIN", "3 0 sin"},
          {"5 M+ 3m-", "5 m+ 3 m-"}, {"7sto3rcl 3", "7 sto 3 rcl 3"}, {"17mod5", "1 7 mod 5"},
          {"2 # and 3", "2"}, {"\n2\r\n", "2"}, {"# a note\n2 # another\n", "2"});
}

TEST(blank_lines_have_no_steps) {
    CHECK(SCRIPT_CALCULATION, {"", ""}, {" \t", ""}, {"  # 2+3", ""}, {"\u00A0\uFEFF", ""});
}

TEST(checks_hold_any_text) {
    CHECK(SCRIPT_EXACT, {"1/0=[?DIVISION BY ZERO]", "1 / 0 = [?DIVISION BY ZERO]"},
          {"[ 0 ] 1", "[0] 1"}, {"[#] 1", "[#] 1"}, {"[]", "[]"});
}

TEST(exponents_need_digits) {
    CHECK(SCRIPT_EXACT, {"1.5e-3", "1 . 5 ee 3 neg"}, {"2E+3", "2 ee 3"}, {"2ee-3", "2 ee 3 neg"},
          {"2e−3", "2 ee 3 neg"}, {"2e", "2 e"}, {"2e-pi", "2 e - pi"}, {"2e3e", "2 ee 3 e"},
          {"2exp(1)", "2 * ( 1 ) exp"});
}

TEST(separators_are_read_as_meant) {
    CHECK(SCRIPT_EXACT, {"1,5", "1 . 5"}, {"0,125", "0 . 1 2 5"}, {"1,2345", "1 . 2 3 4 5"},
          {"1234,567", "1 2 3 4 . 5 6 7"}, {"1,234,567", "1 2 3 4 5 6 7"},
          {"1,234.5", "1 2 3 4 . 5"}, {"1.234,5", "1 2 3 4 . 5"}, {"1.234", "1 . 2 3 4"},
          {"1.234,567", "1 2 3 4 . 5 6 7"}, {"1.234.567", "1 2 3 4 5 6 7"},
          {"1 234,567", "1 2 3 4 . 5 6 7"}, {"1'234.5", "1 2 3 4 . 5"}, {"1_0.0_1", "1 0 . 0 1"},
          {"1,5e3", "1 . 5 ee 3"});
    CHECK(SCRIPT_CALCULATION, {"1 000 000", "ac 1 0 0 0 0 0 0 ="}, {"1\u202F000", "ac 1 0 0 0 ="},
          {"3.141 592 6", "ac 3 . 1 4 1 5 9 2 6 ="}, {"fix 2 100", "ac fix 2 1 0 0 ="});
}

TEST(aliases_become_keys) {
    CHECK(SCRIPT_EXACT, {"1×2x3·4X5", "1 * 2 * 3 * 4 * 5"}, {"1÷2−3–4", "1 / 2 - 3 - 4"},
          {"2**3", "2 ^ 3"}, {"√π", "pi sqrt"}, {"∛8", "8 cbrt"}, {"2²+2³", "2 sq + 2 cube"},
          {"1 log10 sqr atn int", "1 log sqrt atan floor"},
          {"1 arcsin arccos arctan", "1 asin acos atan"}, {"１２＋ＰＩ", "1 2 + pi"},
          {"2⁴", "2 ^ 4"}, {"2²³", "2 ^ 2 3"}, {"10⁻¹", "1 0 ^ - 1"});
}

TEST(digits_after_a_name_are_part_of_it_only_as_a_whole) {
    CHECK(SCRIPT_EXACT, {"8log2", "8 log2"}, {"log2 8", "8 log2"}, {"log25", "2 5 log"},
          {"log2.5", "2 . 5 log"}, {"log1000", "1 0 0 0 log"}, {"exp100", "1 0 0 exp"},
          {"exp10-3", "( - 3 ) exp10"}, {"sin30", "3 0 sin"});
}

TEST(a_function_without_an_operand_before_it_takes_the_next) {
    CHECK(SCRIPT_EXACT, {"sqrt(2)", "( 2 ) sqrt"}, {"sqrt (2)", "( 2 ) sqrt"},
          {"sin 30 + 1", "3 0 sin + 1"}, {"sin 30^2", "3 0 sin ^ 2"}, {"sin +30", "3 0 sin"},
          {"sin -30", "( - 3 0 ) sin"}, {"sin neg 30", "( - 3 0 ) sin"}, {"sin cos 0", "0 cos sin"},
          {"sqrt -(4)", "( - ( 4 ) ) sqrt"}, {"abs -ln e", "( - e ln ) abs"},
          {"sqrt rcl 1", "rcl 1 sqrt"}, {"rad sin 1", "rad 1 sin"}, {"sqrt 4 [2]", "4 sqrt [2]"});
}

TEST(a_function_after_an_operand_is_a_key_unless_it_is_called) {
    CHECK(SCRIPT_EXACT, {"30 sin - 1", "3 0 sin - 1"}, {"2 sin -30", "2 sin - 3 0"},
          {"2 sin(30)", "2 * ( 3 0 ) sin"}, {"2sin (30)", "2 * ( 3 0 ) sin"},
          {"9 sqrt ( 2 )", "9 sqrt ( 2 )"}, {"3!(2)", "3 ! ( 2 )"}, {"3²(2)", "3 sq ( 2 )"});
}

TEST(equals_completes_the_functions_left_open) {
    CHECK(SCRIPT_EXACT, {"sqrt(1+abs((2=", "( 1 + ( ( 2 ) ) abs ) sqrt ="},
          {"(sqrt(4=", "( ( 4 ) sqrt ="}, {"sqrt(4 ac 5=", "( 4 ac 5 ="});
    CHECK(SCRIPT_CALCULATION, {"sqrt(4", "ac ( 4 ) sqrt ="});
}

TEST(exact_lines_press_what_is_given) {
    CHECK(SCRIPT_EXACT, {"2*+3", "2 * + 3"}, {"1.2.3", "1 . 2 . 3"}, {"2 3", "2 3"},
          {"sin cos - =", "sin cos - ="}, {") * 3", ") * 3"}, {"sto 12", "sto 1 2"},
          {"fix 9", "fix 9"}, {"sto +", "sto +"}, {"pi 2", "pi 2"}, {"=", "="});
}

TEST(a_calculation_starts_with_ac_and_ends_with_equals) {
    CHECK(SCRIPT_CALCULATION, {"2+3", "ac 2 + 3 ="}, {"2+3=", "ac 2 + 3 ="},
          {"2+3= [5]", "ac 2 + 3 = [5]"}, {"2= sq", "ac 2 = sq ="}, {"=2+3", "ac 2 + 3 ="},
          {"*3", "ac ans * 3 ="}, {"÷3", "ac ans / 3 ="}, {"**3", "ac ans ^ 3 ="},
          {"fix 1 *3", "ac fix 1 ans * 3 ="}, {"-3", "ac - 3 ="}, {"+3", "ac 3 ="},
          {"rad", "ac rad"}, {"ac", "ac ac"}, {"( ce", "ac ( ce ="}, {"* ce", "ac ans * ce ="});
}

TEST(a_power_on_a_functions_name_is_the_results) {
    CHECK(SCRIPT_EXACT, {"sin²(30)", "( 3 0 ) sin sq"}, {"2sin^3 100", "2 * 1 0 0 sin cube"},
          {"cos⁴(1)", "( ( 1 ) cos ^ 4 )"}, {"tanh^-1(1)", "( 1 ) atanh"},
          {"30 sin²", "3 0 sin sq"}, {"30 sin^2 + 1", "3 0 sin ^ 2 + 1"});
}

TEST(what_touches_or_has_a_name_multiplies) {
    CHECK(SCRIPT_CALCULATION, {"2√4", "ac 2 * 4 sqrt ="}, {"2√√4", "ac 2 * 4 sqrt sqrt ="},
          {"pi 2", "ac pi * 2 ="}, {"√4√9", "ac 4 sqrt * 9 sqrt ="}, {"2|3|", "ac 2 * ( 3 ) abs ="},
          {"3!2", "ac 3 ! * 2 ="}, {"2a rate", "ac 2 variable#0 * variable#1 ="});
}

TEST(a_call_is_a_key_of_its_own) {
    CHECK(SCRIPT_EXACT, {"max(1;2)", "max( 1 ; 2 )"}, {"max(1,2,3)", "max( 1 ; 2 ; 3 )"},
          {"max(1,5, 2)", "max( 1 . 5 ; 2 )"}, {"gcd(12,180)", "gcd( 1 2 ; 1 8 0 )"},
          {"max((1,5),2)", "max( ( 1 . 5 ) ; 2 )"}, {"log(a,2)", "log( variable#0 ; 2 )"},
          {"log(8,2.5)", "log( 8 ; 2 . 5 )"}, {"log(1,000,000)", "( 1 0 0 0 0 0 0 ) log"},
          {"7 mod (3)", "7 mod ( 3 )"}, {"2mod(7;3)", "2 * mod( 7 ; 3 )"},
          {"2ncr(5,2)", "2 * ncr( 5 ; 2 )"}, {"atan2", "2 atan"});
}

TEST(variables_have_places) {
    CHECK(SCRIPT_CALCULATION, {"a = a+1", "ac variable#0 + 1 = assign#0"},
          {"x1=2=", "ac 2 = assign#2"}, {"RATE =", "ac variable#1 ="},
          {"2m+1", "ac 2 variable#3 + 1 ="}, {"2 m+", "ac 2 m+ ="},
          {"forget rate a", "ac forget#1 forget#0"});
}

static bool takes_equals(const char *line) {
    return script_takes_equals(text_of(line), &(ScriptContext){.variables = &variables});
}

TEST(equals_finishes_unless_a_right_side_can_follow) {
    assert_true(takes_equals("cost "));
    assert_true(takes_equals("e"));
    assert_true(takes_equals("f(x; y)"));
    assert_true(takes_equals("2 + if(a"));
    assert_true(takes_equals("if(a <"));
    assert_true(takes_equals("solve(t^2"));
    assert_false(takes_equals("solve(t^2 = 2)"));
    assert_false(takes_equals("integral(t^2"));
    assert_true(takes_equals("if(a ="));
    assert_false(takes_equals("if(a < 1; 2; 3"));
    assert_false(takes_equals("f(x) = x"));
    assert_false(takes_equals("2a"));
    assert_false(takes_equals("b = a"));
    assert_false(takes_equals("sqrt(a"));
    assert_false(takes_equals(""));
}

// In quadratic time, or with recursion, these would not finish.
TEST(long_lines_are_read) {
    enum { COPIES = 200000 };
    static const struct {
        const char *piece;
        size_t steps;
    } cases[] = {{"(", 1},    {"sin-", 2},   {"1+", 2},        {"-", 1},
                 {"000 ", 3}, {"ln(2)+", 5}, {"max(1,2)+", 6}, {"|1|+", 5}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const size_t length = strlen(cases[i].piece);
        char *line = malloc(COPIES * length);
        for (size_t copy = 0; copy < COPIES; copy++) {
            memcpy(line + copy * length, cases[i].piece, length);
        }
        Reading reading = read_line(SCRIPT_EXACT, (Text){line, line + COPIES * length});
        assert_false(reading.has_mistake);
        assert_int_equal(reading.count, COPIES * cases[i].steps);
        reading_free(&reading);
        free(line);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blanks_and_case_do_not_matter),
        cmocka_unit_test(blank_lines_have_no_steps),
        cmocka_unit_test(checks_hold_any_text),
        cmocka_unit_test(exponents_need_digits),
        cmocka_unit_test(separators_are_read_as_meant),
        cmocka_unit_test(aliases_become_keys),
        cmocka_unit_test(digits_after_a_name_are_part_of_it_only_as_a_whole),
        cmocka_unit_test(a_function_without_an_operand_before_it_takes_the_next),
        cmocka_unit_test(a_function_after_an_operand_is_a_key_unless_it_is_called),
        cmocka_unit_test(equals_completes_the_functions_left_open),
        cmocka_unit_test(exact_lines_press_what_is_given),
        cmocka_unit_test(a_calculation_starts_with_ac_and_ends_with_equals),
        cmocka_unit_test(a_power_on_a_functions_name_is_the_results),
        cmocka_unit_test(what_touches_or_has_a_name_multiplies),
        cmocka_unit_test(a_call_is_a_key_of_its_own),
        cmocka_unit_test(variables_have_places),
        cmocka_unit_test(equals_finishes_unless_a_right_side_can_follow),
        cmocka_unit_test(long_lines_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
