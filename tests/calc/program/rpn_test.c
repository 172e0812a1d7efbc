// RPN on the keypad and on a C64's keyboard.
#include <stdio.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/driver/rpn.h"
#include "calc/driver/screen.h"
#include "tests/calc/typist.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

static Calculator *in_rpn(void) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "rpn");
    return calculator;
}

// From the bottom, with blanks between the values.
static void assert_stack(const Calculator *calculator, const char *expected) {
    RpnStack stack;
    rpn_read(calculator, &stack);
    char text[STACK_CAPACITY * sizeof(ComplexText)] = "";
    char *end = text;
    for (int i = 0; i < stack.count; i++) {
        end = stpcpy(stpcpy(end, i > 0 ? " " : ""), complex_text(calculator, stack.values[i]).text);
    }
    assert_string_equal(text, expected);
}

typedef struct {
    const char *keys, *stack;
} Case;

TEST(a_number_after_any_kind_of_key_lifts_the_stack) {
    static const Case cases[] = {
        {"=", "8 4 7"},
        {"= =", "8 4 4 7"},
        {"enter", "8 4 4 7"},
        {"push", "8 4 7"},
        {"+", "12 7"},
        {"sqrt", "8 2 7"},
        {"!", "8 24 7"},
        {"%", "8 0.32 7"},
        {"= neg", "8 -4 7"},
        {"neg =", "8 -4 7"},
        {"ee - 1 =", "8 0.4 7"},
        {"= arcdeg", "8 4 7"},
        {"light", "8 4 299792458 7"},
        {"ans", "8 4 4 7"},
        {"i", "8 4 0+1i 7"},
        {"ms", "8 4 7"},
        {"m+ mr", "8 4 4 7"},
        {"mc", "8 4 7"},
        {"sto 1 rcl 1", "8 4 4 7"},
        {"fix 2", "8 4 7"},
        {"rad", "8 4 7"},
        {"rpn", "8 4 7"},
        {"data", "8 7"},
        {"data(", "7"},
        {"gcd(", "4 7"},
        {"( 1 + 2 )", "8 4 3 7"},
        {"( 1 + 2 =", "8 4 3 7"},
        {"mean( 1 ; 5 )", "8 4 3 7"},
        {"swap", "4 8 7"},
        {"roll", "4 8 7"},
        {"drop", "8 7"},
        {"/ lastx", "2 4 7"},
        {"ce", "8 7"},
        {"back", "8 7"},
        {"= ce", "8 7"},
        {"= back", "8 4 7"},
        {"ac", "7"},
        {"( 1 + ac", "8 4 7"},
        {"sto ac =", "8 4 7"},
        {"= 0 /", "8 4 0 7"},
        {"= 0 / ac", "8 4 0 7"},
        {"= 0 / ce", "8 4 0 7"},
        {"= 0 / =", "8 4 0 7"},
        {"= 1 ee 9999 =", "8 4 7"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Calculator *calculator = in_rpn();
        type(calculator, "8 = 4");
        type(calculator, cases[i].keys);
        type(calculator, "7 =");
        assert_stack(calculator, cases[i].stack);
    }
}

TEST(a_c64s_keyboard_reads_words_as_a_script_does) {
    static const Case cases[] = {
        {"3 4+2*", "14"},
        {"3\r4+", "7"},
        {"3\r\r*", "9"},
        {"30 SIN\r", "0.5"},
        {"9 SQR 2 SWAP ", "2 3"},
        {"5 3 -", "2"},
        {"5 3-2*", "4"},
        {"5 3 - 2*", "4"},
        {"5 3 -2*", "5 -6"},
        {"-2 -.5*", "1"},
        {"8 2/5 -1 LASTX ", "4 5 -1 2"},
        {"1E-2 2E+2*", "2"},
        {"80 25 % +", "100"},
        {"3 4 HYPOT 2 MAX ", "5"},
        {"2 MAX(1;7)*", "14"},
        {"2 SIN(30)*", "1"},
        {"9 SQR (1+2)*", "9"},
        {"2 (1+2\r*", "6"},
        {"2 3 X ", "6"},
        {"3 4I+I ", "3+4i 0+1i"},
        {"$FF 1+", "256"},
        {"5 STO 1 RCL 1+", "10"},
        {"1 -\r2\r", "1 2"},
        {"6 0/2+\rDROP\r", "6"},
        {"1 FOO 2\r3+", "4"},
        {"1 FOO" CLR "3+", "4"},
        {"1 2 " CLR, ""},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Calculator *calculator = power_on(NULL);
        type_codes(calculator, "RPN\r");
        type_codes(calculator, cases[i].keys);
        assert_stack(calculator, cases[i].stack);
    }
}

static void assert_on_screen(Calculator *calculator, const char *text) {
    calculator_release(calculator);
    if (strstr(screen_text(calculator).text, text) == NULL) {
        fail_msg("no \"%s\" in\n%s", text, screen_text(calculator).text);
    }
}

TEST(the_panel_shows_the_top_four_and_the_display_keeps_its_row) {
    Calculator *calculator = power_on(NULL);
    const int row = screen_display_row(calculator);
    type(calculator, "rpn 1 = 22 = 3.5 = i 5 = fix 1");
    assert_on_screen(calculator, " deg fix 1 rpn:5                        \n"
                                 " 4:                                22.0 \n"
                                 " 3:                                 3.5 \n"
                                 " 2:                                1.0i \n");
    assert_display(calculator, "5.0");
    assert_int_equal(screen_display_row(calculator), row);
    assert_on_screen(calculator, "swap");
    type(calculator, "norm 6");
    assert_on_screen(calculator, " 1:                                   5 \n");
    type(calculator, "= statistics");
    assert_on_screen(calculator, "  3.5  i  5 \n");
    type(calculator, "scientific (");
    assert_on_screen(calculator, "│ ( ││ ; │");
    type(calculator, "algebraic");
    assert_null(strstr(screen_text(calculator).text, "2:"));
    assert_display(calculator, "6");
}

TEST(a_full_stack_loses_nothing) {
    Calculator *calculator = in_rpn();
    for (int i = 0; i < STACK_CAPACITY; i++) {
        type(calculator, "i");
    }
    type(calculator, "1 =");
    assert_display(calculator, "?FORMULA TOO COMPLEX");
    for (int i = 1; i < STACK_CAPACITY; i++) {
        type(calculator, "+");
    }
    assert_stack(calculator, "0+40i");
}

// An error may still have ended the number that was being typed.
TEST(no_refusal_or_error_changes_the_stack_and_the_display_is_its_top) {
    Calculator *calculator = in_rpn();
    Random random = random_stream(1);
    long errors = 0;
    for (long press = random_trials(20000); press > 0; press--) {
        const bool wants_digit = random_between(&random, 0, 2) == 0;
        const Key *key = &keys[random_between(&random, 0, wants_digit ? 9 : (int)key_count - 1)];
        const bool was_typing = calculator_stage(calculator) == STAGE_TYPING;
        RpnStack before;
        RpnStack after;
        rpn_read(calculator, &before);
        const PressResult result =
            calculator_press(calculator, key == KEY_ALGEBRAIC ? KEY_RPN : key);
        assert_int_not_equal(result, PRESS_FAILED);
        rpn_read(calculator, &after);
        if (result == PRESS_REFUSED || calculator_has_error(calculator)) {
            errors++;
            assert_in_range(after.count, before.count, before.count + was_typing);
            assert_memory_equal(after.values, before.values,
                                (size_t)before.count * sizeof(Complex));
            assert_true(complex_is_same(after.last_x, before.last_x));
        }
        if (calculator_stage(calculator) == STAGE_CLEAR && after.count > 0) {
            const Complex top = after.values[after.count - 1];
            assert_true(complex_is_same(calculator_value(calculator), top));
            assert_true(number_is_sound(top.real) && number_is_sound(top.imaginary));
        }
    }
    assert_true(errors > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_after_any_kind_of_key_lifts_the_stack),
        cmocka_unit_test(a_c64s_keyboard_reads_words_as_a_script_does),
        cmocka_unit_test(the_panel_shows_the_top_four_and_the_display_keeps_its_row),
        cmocka_unit_test(a_full_stack_loses_nothing),
        cmocka_unit_test(no_refusal_or_error_changes_the_stack_and_the_display_is_its_top),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
