// Lines that are refused, with the column and the cause.
#include <string.h>

#include "calc/script/reader.h"
#include "tests/support/test.h"

static const VariableNames variables = {.names = {{"a"}, {"b"}, {"t"}, {"n"}, {"V"}}};

static Reading read_line(ScriptMode mode, Text line) {
    Reading reading;
    script_read(line, &(ScriptContext){mode, .variables = &variables}, &reading);
    reading_free(&reading);
    return reading;
}

static void check_remark(const Reading *reading, size_t column, const char *cause) {
    const Diagnostic *remark = &reading->remark;
    if (strstr(remark->cause, cause) == NULL || remark->column != column) {
        fail_msg("%s: expected %zu: %s, got %zu: %s", reading->line.start, column, cause,
                 remark->column, remark->cause);
    }
}

static void check(ScriptMode mode, Text line, size_t column, const char *cause) {
    const Reading reading = read_line(mode, line);
    if (!reading.has_mistake) {
        fail_msg("%s is accepted", line.start);
    }
    check_remark(&reading, column, cause);
}

static void warned(const char *line, size_t column, const char *cause) {
    const Reading reading = read_line(SCRIPT_CALCULATION, text_of(line));
    check_remark(&reading, column, cause);
    assert_false(reading.has_mistake);
}

static void refused(const char *line, size_t column, const char *cause) {
    check(SCRIPT_CALCULATION, text_of(line), column, cause);
}

// Even `c64calc test` cannot press these.
static void unreadable(const char *line, size_t column, const char *cause) {
    check(SCRIPT_EXACT, text_of(line), column, cause);
    refused(line, column, cause);
}

static void accepted(const char *line) {
    const Reading reading = read_line(SCRIPT_CALCULATION, text_of(line));
    if (reading.remark.cause[0] != '\0') {
        fail_msg("%s: %s", line, reading.remark.cause);
    }
}

TEST(an_unknown_name_gets_the_nearest) {
    unreadable("2 + sqtr(4)", 5, "unknown name 'sqtr'; did you mean 'sqrt'?");
    unreadable("30 SINN", 4, "'SINN'; did you mean 'sin'?");
    unreadable("cosine 3", 1, "did you mean 'cos'?");
    unreadable("arcsine 1", 1, "did you mean 'arcsin'?");
    unreadable("2api", 2, "did you mean 'a*pi'?");
    unreadable("cso 3", 1, "did you mean 'cos'?");
    unreadable("cosec 3", 1, "write csc(x)");
    unreadable("lm 3", 1, "lists the names");
    unreadable("5 tin", 3, "lists the names");
    unreadable("5 in", 3, "'in' stands before a format");
    unreadable("a2", 1, "unknown name 'a2'");
    unreadable("5k", 2, "`c64calc keys` lists the names");
    unreadable("√4 × foo", 6, "unknown name 'foo'");
    unreadable("sin - foo", 7, "unknown name 'foo'");
    unreadable("sinsinsinsinsinsinsinsinsinsinsinsinsinsinsinsin", 1, "sins...'");
}

TEST(a_function_with_digits_in_its_name_is_no_product) {
    unreadable("log3(9)", 1, "unknown name 'log3'");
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

TEST(a_number_in_another_base_has_only_its_own_digits) {
    unreadable("0b102", 5, "'2' is no binary digit");
    unreadable("1+$FG", 5, "'G' is no hex digit");
    unreadable("0o8", 3, "octal");
    unreadable("0x1.8", 4, "no point");
    unreadable("0o2000000000000000000000", 3, "at most 64 bits");
    refused("a %10", 3, "binary number or a remainder");
    warned("$F0 ^ $0F", 5, "write xor");
}

TEST(dollars_are_hex_only_in_a_line_about_bits) {
    unreadable("2*$100", 3, "$100 could be money or hex; write 100 or $0100");
    unreadable("|$10| + 0b1", 2, "money or hex");
    unreadable("€1.234", 2, "thousands or decimals");
    accepted("$10 + $2A");
    accepted("$10 | 1");
    accepted("mask = $10 << 1");
    accepted("$10 to hex");
    accepted("byte $10");
    accepted("$5 + $010");
    accepted("$1,234 + $0.99 + 5 €");
}

TEST(an_angle_has_its_parts_in_order) {
    unreadable("12°61'", 4, "below 60");
    unreadable("12°5\"30'", 6, "in that order");
    unreadable("12.5°30'", 6, "only the last part");
    unreadable("30'", 3, "follow degrees");
    refused("12°30", 1, "needs its mark");
    refused("30° rad", 5, "write it first");
    refused("2arcsec(3)", 2, "no function");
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
    unreadable("1‰", 2, "'‰'");
    unreadable("2 [2", 3, "no closing ]");
    unreadable("5\n-3", 2, "more than one line");
    const char with_nul[] = "2\0+3";
    check(SCRIPT_CALCULATION, (Text){with_nul, with_nul + 4}, 2, "U+0000");
}

TEST(a_result_is_not_discarded) {
    refused("2 sin 30", 7, "'30' would discard the result of 'sin'");
    refused("30 sin pi", 8, "'pi' would discard the result of 'sin'");
    refused("sqrt 4 sqrt 9", 13, "discard");
    refused("sqrt(4) 2", 9, "discard the result of 'sqrt'");
    refused("5! ee 2", 4, "discard");
    refused("(2) neg 3", 9, "discard");
    refused("2+3=4", 5, "write [4]");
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
    refused("1 3/2", 3, "join");
    refused("1.5 1/2", 5, "join");
    refused("1 1/2^2", 3, "join");
    refused("1 1/2/3", 3, "join");
    refused("2 1 1/2", 3, "join");
    refused("1 1/2 3", 7, "join");
    refused("3/4 1/2", 3, "could be a mixed number");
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
    refused("sin^2", 1, "has no operand");
    refused("max(1;;2)", 7, "missing before ';'");
    refused("³√8", 1, "has no operand");
    refused("m+", 1, "has no operand");
    refused("=", 1, "nothing to work on");
}

TEST(a_function_gets_as_many_operands_as_it_takes) {
    refused("ncr(5)", 1, "'ncr' takes 2 operands");
    refused("1+mod(7,3,2)", 3, "takes 2 operands");
    refused("hypot(3", 1, "2 or more");
    refused("hypot 3", 1, "in parentheses");
    refused("ncr 5", 1, "as in 5 ncr 2");
    refused("sqrt(4; 9)", 7, "holds one");
    refused("sqrt(4, 9)", 7, "holds one");
    refused("1;2", 2, "operands of a call");
}

TEST(a_comma_must_be_one_thing) {
    refused("log(8,2)", 5, "one number or two");
    refused("log(100,100)", 5, "'100,100' could be one number or two");
    refused("round(10/3,2)", 10, "one number or two");
    refused("atan(1,2)", 6, "atan2(y; x)");
    refused("max(1,000,2)", 7, "part operands by ;");
    refused("sum($1,200.50)", 5, "one number or two");
    refused("sum(3,$1,200)", 7, "one number or two");
    refused("max(1,50 €)", 5, "one number or two");
    refused("sum(1,200.50)", 5, "one number or two");
    warned("max(1,200)", 5, "read as two operands");
    accepted("pow(2,100.5) + gcd(12,180) + sum(100,200,300) + sum($1,$2) + sum(1.5,200.5)");
    refused("max 3", 1, "write max(...)");
    refused("2 mean pi", 3, "write mean(...)");
    refused("max(a,b; 1)", 6, "unexpected ','");
    warned("sum(1,2, 3)", 5, "read as one number");
    warned("2mod(7,3)", 7, "part of a number");
}

TEST(a_variable_has_a_name_of_its_own) {
    refused("pi = 3", 1, "a key's name");
    refused("e = a b^2", 1, "a key's name");
    refused("sin30 = -1", 1, "a key's name");
    refused("2a = 6+1", 4, "only at the start");
    refused("a = 1 = 2+3", 9, "after the value");
    refused("a = rad", 1, "needs a value");
    refused("abcdefghijklmnopqrstuvwxyz = 1", 1, "at most 23");
    refused("2 atan", 3, "could be the key or a*t*a*n");
    refused("forget pi", 8, "names of variables");
    warned("v = 2", 1, "'v' replaces 'V'");
    accepted("tan(a) + tan b");
    accepted("pi = sin");
}

TEST(a_reading_that_may_surprise_is_told) {
    warned("ln e^2", 1, "read as ln(e)^2; for the other reading, write ln(e^2)");
    warned("1+log 10!", 3, "write log(10!)");
    warned("sin 2^(1+2) + 1", 1, "write sin(2^(1+2))");
    warned("sin pi/2", 1, "write sin(pi/2)");
    warned("2tanb", 2, "write tan(b)");
    warned("1/2a", 4, "a/(b*c)");
    warned("e^2t", 4, "a^(b*c)");
    warned("2 sin -30", 3, "subtracts");
    warned("2 sin cos(0)", 3, "multiplies");
    accepted("ln(e)^2 + √3/2 + sin 30 / 2 + pi a^2 b + 30 sin - 1");
}

TEST(another_notation_is_told_of) {
    warned("3E(2)", 2, "this e is the constant");
    warned("3e- 2", 2, "this e is the constant");
    warned("3e -2", 2, "this e is the constant");
    warned("16#FF", 3, "# starts a comment");
    warned("2*!4", 3, "write not");
    warned("20 % -6", 4, "write mod");
    warned("20%-6", 3, "write mod");
    warned("1 + 2031-04-17", 5, "looks like a date");
    warned("17/4/2031", 1, "looks like a date");
    warned("4/07/31", 1, "looks like a date");
    warned("sin(1+2 rad)", 9, "the whole sum");
    warned("sqrt(4 rad)", 8, "sets the mode");
    warned("atan(1 rad)", 8, "sets the mode");
    accepted("3e - 2 + 20% - 6 + 80+5%-6 + 2031-14-17 + 12/4/3 + 3#apples");
    accepted("sin(30° + 1 rad) + cos(pi/2 rad - 1 deg) + tan((1+2) grad)");
    refused("0.(3)", 1, "repeating decimal");
    refused("3*!+1", 3, "'!' has no operand");
    refused("[2+3]*4", 1, "write (2+3)");
    refused("sin(30° rad)", 9, "has its unit already");
    refused("million", 1, "follows a number");
    refused("⌊2.5⌉", 5, "needs a '⌋'");
    refused("⌈2.5", 5, "needs a '⌉'");
    refused("(2.5⌋", 5, "no partner");
    refused("8 log₃", 3, "before its operand");
}

TEST(a_strict_reading_has_no_warnings) {
    Reading reading;
    const ScriptContext context = {SCRIPT_CALCULATION, .variables = &variables, .is_strict = true};
    script_read(text_of("1/2a"), &context, &reading);
    reading_free(&reading);
    assert_true(reading.has_mistake);
    check_remark(&reading, 4, "a/(b*c)");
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
    refused("2x+3", 2, "x means times");
    refused("2××5", 3, "twice");
    refused("sin 2pi", 6, "sin(2*pi) or sin(2)*pi");
    refused("2³√8", 2, "root's degree");
    refused("ln⁻¹(2)", 1, "inverse or a power");
    refused("1.5 e 3", 5, "exponent");
    refused("5 of 3", 3, "follows a percentage");
    refused("1+|2", 3, "no partner");
    refused("90 to rad", 1, "needs a unit");
    refused("90 to 2", 4, "before a format");
    refused("1.5 e-3", 5, "exponent");
    refused("1e3 neg", 5, "sign of the exponent");
    refused("1 ee -5", 3, "1e-5");
    refused("neg(5)", 1, "write - here");
    refused("2⁴!", 3, "exponent");
    refused("2⁴^2", 3, "exponent");
    refused("sin(pi/2) rad", 11, "write it first");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unknown_name_gets_the_nearest),
        cmocka_unit_test(a_function_with_digits_in_its_name_is_no_product),
        cmocka_unit_test(the_keypads_own_keys_are_not_names),
        cmocka_unit_test(separators_must_be_clear),
        cmocka_unit_test(a_number_in_another_base_has_only_its_own_digits),
        cmocka_unit_test(dollars_are_hex_only_in_a_line_about_bits),
        cmocka_unit_test(an_angle_has_its_parts_in_order),
        cmocka_unit_test(odd_characters_are_named_safely),
        cmocka_unit_test(a_result_is_not_discarded),
        cmocka_unit_test(memory_does_not_take_half_a_calculation),
        cmocka_unit_test(a_function_key_does_not_pass_over_a_sign),
        cmocka_unit_test(percent_is_not_a_remainder),
        cmocka_unit_test(two_numbers_do_not_join),
        cmocka_unit_test(an_operand_must_not_be_missing),
        cmocka_unit_test(a_function_gets_as_many_operands_as_it_takes),
        cmocka_unit_test(a_comma_must_be_one_thing),
        cmocka_unit_test(a_variable_has_a_name_of_its_own),
        cmocka_unit_test(a_reading_that_may_surprise_is_told),
        cmocka_unit_test(another_notation_is_told_of),
        cmocka_unit_test(a_strict_reading_has_no_warnings),
        cmocka_unit_test(a_key_gets_one_digit_in_range),
        cmocka_unit_test(what_has_two_readings_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
