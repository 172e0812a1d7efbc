// Lines that are refused, with the column and the cause.
#include <string.h>

#include "calc/script/reader.h"
#include "tests/support/test.h"

static void check(ScriptMode mode, Text line, size_t column, const char *cause) {
    Diagnostic mistake;
    if (script_read(line, mode, NULL, NULL, &mistake)) {
        fail_msg("%s is accepted", line.start);
    } else if (mistake.column != column || strstr(mistake.cause, cause) == NULL) {
        fail_msg("%s: expected %zu: %s, got %zu: %s", line.start, column, cause, mistake.column,
                 mistake.cause);
    }
}

static void refused(const char *line, size_t column, const char *cause) {
    check(SCRIPT_CALCULATION, text_of(line), column, cause);
}

// Even `c64calc test` cannot press these.
static void unreadable(const char *line, size_t column, const char *cause) {
    check(SCRIPT_EXACT, text_of(line), column, cause);
    refused(line, column, cause);
}

TEST(an_unknown_name_gets_the_nearest) {
    unreadable("2 + sqtr(4)", 5, "unknown name 'sqtr'; did you mean 'sqrt'?");
    unreadable("30 SINN", 4, "'SINN'; did you mean 'sin'?");
    unreadable("cosine 3", 1, "did you mean 'cos'?");
    unreadable("arcsine 1", 1, "did you mean 'arcsin'?");
    unreadable("max(1,2)", 1, "unknown name 'max'");
    unreadable("5k", 2, "`c64calc keys` lists the names");
    unreadable("√4 × foo", 6, "unknown name 'foo'");
    unreadable("sin - foo", 7, "unknown name 'foo'");
    unreadable("sinsinsinsinsinsinsinsinsinsinsinsinsinsinsinsin", 1, "sins...'");
}

TEST(a_function_with_digits_in_its_name_is_no_product) {
    unreadable("log3(9)", 1, "unknown name 'log3'");
    unreadable("atan2(1,2)", 1, "unknown name 'atan2'");
    unreadable("sin-1(0.5)", 1, "unknown name 'sin-1'");
    refused("log10+1", 1, "'log10' is a function");
}

TEST(the_keypads_own_keys_are_not_names) {
    unreadable("1 2nd sin", 3, "only works the keypad");
    unreadable("1 hyp sin", 3, "asin or sinh");
    unreadable("up", 1, "only works the keypad");
}

TEST(separators_must_be_clear) {
    unreadable("2+1,234", 3, "1,234 could be 1234 or 1.234");
    unreadable("123,456e2", 1, "123456 or 123.456");
    unreadable("1,2,3", 4, "misplaced separator");
    unreadable("1,234,56", 6, "misplaced separator");
    unreadable("1.5,2", 4, "misplaced separator");
    unreadable("1'00", 2, "misplaced separator");
    unreadable("1, 2", 2, "decimal comma");
    unreadable("1_", 2, "unexpected character '_'");
    refused("1.2.3", 4, "one decimal point");
    refused("1e5.5", 4, "none in its exponent");
}

TEST(numbers_are_decimal) {
    unreadable("0x10", 1, "hexadecimal");
    unreadable("1+0XFF", 3, "hexadecimal");
    unreadable("0b1", 1, "binary");
    unreadable("$5", 1, "unexpected character '$'");
}

TEST(odd_characters_are_named_safely) {
    unreadable("2+\033[2J", 3, "U+001B");
    unreadable("2\xC2\x9B", 2, "U+009B");
    unreadable("2\xFF", 2, "byte 0xFF is not UTF-8");
    unreadable("2\xC0\xAB"
               "3",
               2, "byte 0xC0");
    unreadable("2\xED\xA0\x80", 2, "byte 0xED");
    unreadable("2\xE2\x88", 2, "byte 0xE2");
    unreadable("30°", 3, "degrees");
    unreadable("1½", 2, "'½'");
    unreadable("2 [2", 3, "no closing ]");
    unreadable("5\n-3", 2, "more than one line");
    const char with_nul[] = "2\0+3";
    check(SCRIPT_CALCULATION, (Text){with_nul, with_nul + 4}, 2, "U+0000");
}

TEST(a_result_is_not_discarded) {
    refused("2 sin 30", 7, "'30' would discard the result of 'sin'");
    refused("sin 2pi", 6, "'pi' would discard the result of 'sin'");
    refused("sqrt 4 sqrt 9", 13, "discard");
    refused("sqrt(4)2", 8, "discard the result of 'sqrt'");
    refused("2√3", 3, "discard");
    refused("pi 2", 4, "discard the result of 'pi'");
    refused("pi e", 4, "discard");
    refused("rcl 1 [0] 2", 11, "discard the result of 'rcl 1'");
    refused("5! ee 2", 4, "discard");
    refused("(2) neg 3", 9, "discard");
    refused("2+3=4", 5, "write [4]");
}

static void accepted(const char *line) {
    Diagnostic mistake;
    if (!script_read(text_of(line), SCRIPT_CALCULATION, NULL, NULL, &mistake)) {
        fail_msg("%s: %s", line, mistake.cause);
    }
}

TEST(memory_does_not_take_half_a_calculation) {
    refused("3*4 m+", 5, "'m+' would take the last operand alone; put = before it");
    refused("3*4 m+ 5*6 m+ mr", 5, "last operand");
    refused("100 m+ -30 m+", 12, "last operand");
    refused("1+(2+3) ms", 9, "last operand");
    refused("2pi sto 1", 5, "last operand");
    refused("2(3) ms", 6, "last operand");
    refused("(2)3 ms", 6, "last operand");
    refused("2sin(30) ms", 10, "last operand");
    refused("2⁴ m-", 4, "last operand");
    accepted("3*4= m+ 5*6= m+ mr");
    accepted("(3*4) m+ sqrt(2+2) m+ -(1+1) = m+");
    accepted("2 + 3 ms * 4");
    accepted("2 * 3 ms =");
    accepted("2 * 3 ac 4 ms");
    accepted("-5 sto 1");
}

TEST(a_function_key_does_not_pass_over_a_sign) {
    refused("-30 cos", 5, "'cos' would act before the minus sign");
    refused("2*-pi abs", 7, "minus sign");
    refused("-0.5 asin floor", 11, "minus sign");
    accepted("-30 sin");
    accepted("-3²");
    accepted("- 30 cos");
    accepted("(-30) cos");
    accepted("1 -30 cos");
    accepted("-2+30 cos");
    accepted("abs -4 sqrt");
}

TEST(percent_is_not_a_remainder) {
    refused("10 % 3", 6, "mod");
    refused("10 % (1+2)", 6, "mod");
}

TEST(two_numbers_do_not_join) {
    refused("2 3", 3, "'2' and '3' would join");
    refused("1 00", 3, "join");
    refused("1234 567", 6, "join");
    refused("100\t200", 5, "join");
    refused("1 1/2", 3, "join");
    refused("1.414 2", 7, "join");
    refused("2⁴3", 3, "join");
}

TEST(an_operand_must_not_be_missing) {
    refused("2+", 2, "ends on the operator '+'");
    refused("2 + [2] rad", 3, "ends on the operator");
    refused("2e-x", 4, "ends on the operator");
    refused("2*(", 3, "ends on '('");
    refused("()", 2, "missing before ')'");
    refused("(2+)", 4, "missing before ')'");
    refused("(*2)", 2, "missing before '*'");
    refused("sqrt(=", 6, "missing before '='");
    refused("2+3)", 4, "no '(' to close");
    refused("sqrt", 1, "has no operand; the last result is ans");
    refused("2 + sqrt =", 5, "has no operand");
    refused("sin^2(30)", 1, "has no operand");
    refused("³√8", 1, "has no operand");
    refused("m+", 1, "has no operand");
    refused("=", 1, "nothing to work on");
}

TEST(functions_take_one_operand) {
    refused("ncr(5,2)", 1, "as in 5 ncr 2");
    refused("1+mod(7,3)", 3, "between its operands");
    refused("log(8,2)", 5, "one number or two");
    refused("round(10/3,2)", 10, "one number or two");
}

TEST(a_key_gets_one_digit_in_range) {
    refused("5 sto 12", 3, "one digit from 0 to 9");
    refused("fix 9", 1, "one digit from 0 to 8");
    refused("fix 2.5", 1, "one digit");
    refused("rcl + 1", 1, "one digit");
}

TEST(what_has_two_readings_is_refused) {
    refused("9 sqrt (2)", 3, "write sqrt( or sqrt * (");
    refused("5!!", 3, "double factorial");
    refused("7//2", 3, "floor");
    refused("5+/-3", 2, "neg");
    refused("2x+3", 2, "no variables");
    refused("1.5 e-3", 5, "exponent");
    refused("1e3 neg", 5, "sign of the exponent");
    refused("1 ee -5", 3, "1e-5");
    refused("neg(5)", 1, "write - here");
    refused("2⁴!", 3, "exponent");
    refused("2⁴^2", 3, "exponent");
    refused("sin(pi/2) rad", 11, "write it first");
}

TEST(an_operand_stays_in_its_parentheses) {
    check(SCRIPT_OPERAND, text_of("1)+(2"), 2, "no '(' to close");
    check(SCRIPT_OPERAND, text_of("1=+2"), 2, "cannot hold '='");
    check(SCRIPT_OPERAND, text_of("1 ac 2"), 3, "cannot hold 'ac'");
    check(SCRIPT_OPERAND, text_of("*2"), 1, "missing before '*'");
    check(SCRIPT_OPERAND, text_of("rad"), 4, "an operand is missing");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unknown_name_gets_the_nearest),
        cmocka_unit_test(a_function_with_digits_in_its_name_is_no_product),
        cmocka_unit_test(the_keypads_own_keys_are_not_names),
        cmocka_unit_test(separators_must_be_clear),
        cmocka_unit_test(numbers_are_decimal),
        cmocka_unit_test(odd_characters_are_named_safely),
        cmocka_unit_test(a_result_is_not_discarded),
        cmocka_unit_test(memory_does_not_take_half_a_calculation),
        cmocka_unit_test(a_function_key_does_not_pass_over_a_sign),
        cmocka_unit_test(percent_is_not_a_remainder),
        cmocka_unit_test(two_numbers_do_not_join),
        cmocka_unit_test(an_operand_must_not_be_missing),
        cmocka_unit_test(functions_take_one_operand),
        cmocka_unit_test(a_key_gets_one_digit_in_range),
        cmocka_unit_test(what_has_two_readings_is_refused),
        cmocka_unit_test(an_operand_stays_in_its_parentheses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
