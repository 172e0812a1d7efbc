// What the Utility draws besides the display: the expression, the status line and the keypad.
#include <string.h>

#include "calc/driver/screen.h"
#include "calc/driver/settings.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

static void assert_screen_has(const Calculator *calculator, const char *text) {
    ScreenText screen = screen_text(calculator);
    if (!strstr(screen.text, text)) {
        fail_msg("no \"%s\" in\n%s", text, screen.text);
    }
}

static ScreenCell cell_of(const Calculator *calculator, const char *name) {
    Button button = keypad_button(key_named(name)->button);
    return screen_cell(calculator, button.row, button.column);
}

TEST(the_expression_reads_as_a_formula) {
    const char *cases[][2] = {
        {"2 + 3 *", "2+3*"},
        {"2 + 3 * 4 =", "2+3*4="},
        {"2 + 3 = =", "5+3="},
        {"2 + 3 = sqrt", "sqrt(5)"},
        {"2 + 3 = ms *", "5*"},
        {"2 + 3 = 7 +", "7+"},
        {"1 + ( 9 + 16 ) sqrt ln", "1+ln(sqrt(9+16))"},
        {"2 ( 3 + 4 =", "2*(3+4)="},
        {"2 pi", "2*pi"},
        {"7 mod 3 =", "7 mod 3="},
        {"2 neg ^ 2 =", "(-2)^2="},
        {"- 2 ^ 2 =", "-2^2="},
        {"pi neg", "-(pi)"},
        {"50 + 20 %", "50+20%"},
        {"3 ! !", "3!!"},
        {"4 + =", "4+4="},
        {"2 + 3 + *", "2+3*"},
        {"2 + 3 + - *", "5*"},
        {"2 + 9 sqrt 5 =", "2+5="},
        {"2 + 9 sqrt ce", "2+"},
        {"0.125 sto 1 fix 1 ac 2 * rcl 1", "2*0.125"},
        {"1 / 0 =", "1/0"},
    };
    for (size_t index = 0; index < sizeof cases / sizeof cases[0]; index++) {
        Calculator *calculator = power_on(NULL);
        assert_int_equal(type(calculator, cases[index][0]), 0);
        assert_string_equal(calculator_expression(calculator).text, cases[index][1]);
        assert_screen_has(calculator, cases[index][1]);
    }
}

TEST(a_long_expression_loses_its_start_and_nothing_else) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "( 1");
    for (int term = 0; term < 399; term++) {
        type(calculator, "+ 1");
    }
    type(calculator, ") sqrt + 9 sqrt =");
    assert_display(calculator, "23");
    assert_memory_equal(calculator_expression(calculator).text, "..", 2);
    assert_screen_has(calculator, " ..+1+1+1+1+1+1+1+1+1+1+1+1)+sqrt(9)= ");
}

TEST(the_status_line_shows_modes_memory_parentheses_and_a_waiting_key) {
    Calculator *calculator = power_on(NULL);
    assert_screen_has(calculator, " deg norm     ");
    type(calculator, "grad eng 3 5 ms ( ( ( ( ( ( ( ( ( ( ( ( sto");
    assert_screen_has(calculator, " grad eng 3 M (12 sto?");
    type(calculator, "ac mc rad raw 2nd hyp");
    assert_screen_has(calculator, " rad raw      ");
    assert_screen_has(calculator, "2nd hyp c64calc");
}

static void shift_to(Calculator *calculator, const Key *key) {
    type(calculator, key->shifts & SHIFT_SECOND ? "2nd" : "");
    type(calculator, key->shifts & SHIFT_HYP ? "hyp" : "");
}

TEST(each_key_is_on_its_button_under_its_shifts) {
    for (const Key *key = keys; key < keys + key_count; key++) {
        assert_true(key->button >= 0 || key->kind == KIND_KEYPAD || !*key->shortcuts[0]);
        if (key->button < 0) {
            continue;
        }
        Calculator *calculator = power_on(NULL);
        const Key *unshifted = calculator_key_on(calculator, key->button);
        shift_to(calculator, key);
        assert_ptr_equal(calculator_key_on(calculator, key->button), key);

        Button button = keypad_button(key->button);
        char label[8] = {0};
        for (int cell = 0; cell < button.width; cell++) {
            assert_int_equal(keypad_button_at(button.row, button.column + cell), key->button);
            label[cell] = screen_cell(calculator, button.row, button.column + cell).ascii;
        }
        assert_non_null(strstr(label, key->label));
        assert_true(screen_cell(calculator, button.row, button.column - 1).is_grid);

        calculator_press(calculator, unshifted);
        assert_ptr_equal(calculator_last_key(calculator), key);
    }
}

TEST(a_shift_lasts_for_one_key) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "0.5 2nd sin");
    assert_display(calculator, "30");
    type(calculator, "sin");
    assert_display(calculator, "0.5");
    type(calculator, "ac 30 2nd 2nd sin");
    assert_display(calculator, "0.5");
}

TEST(shortcuts_and_help_fit_their_limits) {
    for (const Key *key = keys; key < keys + key_count; key++) {
        assert_ptr_equal(key_named(key->name), key);
        assert_in_range(strlen(key->help), 1, 29);
        if (*key->shortcuts[0]) {
            assert_ptr_equal(key_with_shortcut(key->shortcuts[0]), key);
            assert_null(strstr("? : u y q", key->shortcuts[0]));
        }
    }
}

TEST(the_cursor_and_space_reach_every_button) {
    for (int button = 0; button < KEYPAD_BUTTONS; button++) {
        Calculator *calculator = power_on(NULL);
        const Key *key = calculator_key_on(calculator, button);
        int home = key_named("5")->button;
        type(calculator, "up");
        for (int row = home / 8; row != button / 8; row = (row + 1) % 8) {
            type(calculator, "down up down");
        }
        for (int column = home % 8; column != button % 8; column = (column + 7) % 8) {
            type(calculator, "left right left");
        }
        assert_true(cell_of(calculator, key->name).is_reversed);
        type(calculator, "push");
        assert_ptr_equal(calculator_last_key(calculator), key);
    }
}

TEST(a_space_does_nothing_unless_the_cursor_shows) {
    Calculator *calculator = power_on(NULL);
    assert_int_equal(type(calculator, "2 push + push 3 push ="), 0);
    assert_display(calculator, "5");
    type(calculator, "up push push");
    assert_display(calculator, "55");
    type(calculator, "ac push");
    assert_display(calculator, "0");
}

TEST(a_pressed_key_is_lit_until_released_and_a_refused_one_in_another_colour) {
    Calculator *calculator = power_on(NULL);
    ScreenCell at_rest = cell_of(calculator, ".");
    type(calculator, ".");
    ScreenCell taken = cell_of(calculator, ".");
    assert_int_equal(type(calculator, "."), 1);
    ScreenCell refused = cell_of(calculator, ".");
    assert_true(!at_rest.is_reversed && taken.is_reversed && refused.is_reversed);
    assert_int_not_equal(taken.colour, refused.colour);
    assert_true(calculator_release(calculator));
    assert_false(cell_of(calculator, ".").is_reversed);
    assert_int_equal(cell_of(calculator, ".").colour, at_rest.colour);
}

TEST(settings_and_entered_values_keep_their_exact_bytes) {
    const Number odd = {
        {{0x88, 0x0A, 0x60, 0x00, 0x01}}, {{0x60, 1, 2, 3, 4}}, {0}, PROGRAM_ROUNDED};
    Calculator *calculator = power_on(NULL);
    assert_int_equal(calculator_enter(calculator, odd), PRESS_ACCEPTED);
    assert_null(calculator_last_key(calculator));
    type(calculator, "sto 9 ms = grad sci 4");
    Settings settings = settings_read(calculator);
    assert_true(settings.angle_unit == ANGLE_GRADS && settings.format == FORMAT_SCI);

    calculator = power_on(NULL);
    assert_true(settings_write(calculator, &settings));
    assert_screen_has(calculator, "grad sci 4 M");
    const char *recalls[] = {"rcl 9", "mr", "ans"};
    for (int index = 0; index < 3; index++) {
        type(calculator, recalls[index]);
        assert_display(calculator, "1.3838E+02");
        assert_true(number_is_same(calculator_value(calculator), odd));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_expression_reads_as_a_formula),
        cmocka_unit_test(a_long_expression_loses_its_start_and_nothing_else),
        cmocka_unit_test(the_status_line_shows_modes_memory_parentheses_and_a_waiting_key),
        cmocka_unit_test(each_key_is_on_its_button_under_its_shifts),
        cmocka_unit_test(a_shift_lasts_for_one_key),
        cmocka_unit_test(shortcuts_and_help_fit_their_limits),
        cmocka_unit_test(the_cursor_and_space_reach_every_button),
        cmocka_unit_test(a_space_does_nothing_unless_the_cursor_shows),
        cmocka_unit_test(a_pressed_key_is_lit_until_released_and_a_refused_one_in_another_colour),
        cmocka_unit_test(settings_and_entered_values_keep_their_exact_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
