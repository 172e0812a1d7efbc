// What the Utility draws besides the display: the expression, the status line, the read-outs and
// the keypad.
#include <stdlib.h>
#include <string.h>

#include "calc/driver/screen.h"
#include "calc/driver/settings.h"
#include "emu/video.h"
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
    assert_screen_has(calculator, " ..+1+1+1+1+1+1+1+1+1+1+1+1+1)+sqrt(9)= ");
}

TEST(the_status_line_shows_modes_memory_parentheses_and_a_waiting_key) {
    Calculator *calculator = power_on(NULL);
    assert_screen_has(calculator, " deg norm     ");
    type(calculator, "grad eng 3 5 ms ( ( ( ( ( ( ( ( ( ( ( ( sto");
    assert_screen_has(calculator, " grad eng 3 M (12 sto?");
    type(calculator, "ac mc rad raw 2nd hyp");
    assert_screen_has(calculator, " rad raw      ");
    assert_screen_has(calculator, " 2nd hyp \n");
    type(calculator, "ac ratio long basic group dword");
    assert_screen_has(calculator, " rad ratio long basic group dword       \n");
    type(calculator, "5 ms ( sto");
    assert_screen_has(calculator, "ratio long basic group dword M (1 sto?\n");
}

static void show_label(Calculator *calculator, const Key *key, int page) {
    type(calculator, (KEY_FIRST_PAGE + page)->name);
    type(calculator, key->shifts & SHIFT_SECOND ? "2nd" : "");
    type(calculator, key->shifts & SHIFT_HYP ? "hyp" : "");
}

static void assert_label_reads(const Calculator *calculator, const Key *key) {
    const Button button = keypad_button(key->button);
    char label[BUTTON_WIDTH * sizeof(ScreenCell)];
    char *end = label;
    for (int cell = 0; cell < BUTTON_WIDTH; cell++) {
        end = stpcpy(end, screen_cell(calculator, button.row, button.column + cell).utf8);
    }
    assert_non_null(strstr(label, key->label));
}

// A glyph may have a narrow side, as a raised one does, so the margins may differ by a few pixels.
static void assert_label_is_centred(const Calculator *calculator, const Key *key) {
    enum { PIXELS = BUTTON_WIDTH * GLYPH_SIZE };
    const Button button = keypad_button(key->button);
    int first = PIXELS;
    int last = 0;
    for (int x = 1; x < PIXELS - 1; x++) {
        const VideoCell cell =
            video_cell(&calculator->machine, button.row, button.column + x / GLYPH_SIZE);
        for (int line = 0; line < GLYPH_SIZE; line++) {
            if (!(video_glyph_row(&calculator->machine, cell.code, line) << x % GLYPH_SIZE &
                  0x80)) {
                first = x < first ? x : first;
                last = x;
            }
        }
    }
    if (first > last || abs(first - (PIXELS - 1 - last)) > 2) {
        fail_msg("%s has margins of %d and %d", key->label, first, PIXELS - 1 - last);
    }
}

TEST(each_label_is_in_the_middle_of_its_button_on_its_pages) {
    Calculator *calculator = power_on(NULL);
    for (const Key *key = keys; key < keys + key_count; key++) {
        for (int page = 0; page < KEYPAD_PAGE_COUNT; page++) {
            if (key->pages >> page & 1) {
                show_label(calculator, key, page);
                assert_label_reads(calculator, key);
                assert_label_is_centred(calculator, key);
            }
        }
    }
}

TEST(digits_operations_clearing_and_equals_are_on_every_page) {
    const char *names[] = {"0", "1", "2", "3", "4", "5", "6",  "7",  "8",   "9",
                           ".", "+", "-", "*", "/", "=", "ac", "ce", "back"};
    for (size_t index = 0; index < sizeof names / sizeof names[0]; index++) {
        assert_int_equal(key_named(names[index])->pages, (1 << KEYPAD_PAGE_COUNT) - 1);
    }
}

TEST(the_programmer_page_shows_three_bases) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "programmer 53280");
    assert_true(calculator_release(calculator));
    assert_screen_has(calculator, " hex $D020                    dec 53280 \n"
                                  "                                        \n"
                                  "   %00000000 00000000 11010000 00100000 \n");
    type(calculator, "ac 2 neg =");
    assert_screen_has(calculator, " $FFFFFFFFFFFFFFFE               dec -2 \n"
                                  "   %11111111 11111111 11111111 11111111 \n"
                                  "    11111111 11111111 11111111 11111110 \n");
    type(calculator, "byte");
    assert_screen_has(calculator, "                              %11111110 \n");
    const char *not_whole[] = {"ac 2.5 =", "ac 1 ee 9999", "ac 1 / 0 ="};
    for (int index = 0; index < 3; index++) {
        type(calculator, "ac 5 =");
        type(calculator, not_whole[index]);
        assert_true(calculator_release(calculator));
        assert_screen_has(calculator, " hex -                            dec - \n");
        assert_int_equal(calculator_has_error(calculator), index == 2);
    }
}

TEST(the_statistics_page_follows_the_data) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "statistics 3 data");
    assert_screen_has(calculator, " count 1                                \n"
                                  "                                        \n"
                                  " mean 3                          sdev - \n");
    type(calculator, "5 data 10 data");
    assert_screen_has(calculator, " mean 6                 sdev 3.60555128 \n");
    type(calculator, "cdata");
    assert_screen_has(calculator, " mean -                          sdev - \n");
    type(calculator, "scientific");
    assert_null(strstr(screen_text(calculator).text, "count"));
}

TEST(the_status_line_counts_the_data_on_every_page) {
    Calculator *calculator = power_on(NULL);
    for (int datum = 0; datum < 12; datum++) {
        type(calculator, "7 data");
    }
    for (int page = 0; page < KEYPAD_PAGE_COUNT; page++) {
        type(calculator, (KEY_FIRST_PAGE + page)->name);
        assert_screen_has(calculator, " deg norm n=12 ");
    }
    type(calculator, "cdata");
    assert_null(strstr(screen_text(calculator).text, "n="));
}

static void assert_under_display(const Calculator *calculator, const char *expected) {
    enum { WIDTH = 26 };
    char shown[WIDTH + 1] = "";
    for (int cell = 0; cell < WIDTH; cell++) {
        const int column = SCREEN_COLUMNS - 1 - WIDTH + cell;
        shown[cell] = screen_cell(calculator, screen_display_row(calculator) + 1, column).ascii;
    }
    assert_string_equal(shown + strspn(shown, " "), expected);
}

TEST(digits_that_the_display_hides_show_under_it_in_a_pause) {
    const char *cases[][3] = {
        {"2 ^ 32 =", "4.2949673E+09", "4294967296"},
        {"12345678.92 =", "12345678.9", "12345678.92"},
        {"statistics fix 2 group 12345678.92 =", "12 345 678.9", "12 345 678.92"},
        {"2 / 3 =", "0.666666667", "0.666666666666667"},
        {"fix 2 2 / 3 =", "0.67", ""},
        {"long 2 / 3 =", "0.666666666666667", ""},
        {"1 / 8 =", "0.125", ""},
        {"1234567890.123", "1234567890.123", ""},
        {"2 / 3 / 0 =", "?DIVISION BY ZERO", ""},
    };
    for (size_t index = 0; index < sizeof cases / sizeof cases[0]; index++) {
        Calculator *calculator = power_on(NULL);
        type(calculator, cases[index][0]);
        assert_true(calculator_release(calculator));
        assert_display(calculator, cases[index][1]);
        assert_under_display(calculator, cases[index][2]);
        type(calculator, "ac");
        assert_under_display(calculator, "");
    }
}

TEST(the_display_leaves_nothing_of_a_longer_text) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "7 =");
    const ScreenText expected = screen_text(calculator);
    const char *longer[] = {"group bin 1 neg =", "1 / 0 =", "long 1 / 7 ee 100 =", "dms 1 / 7 ="};
    for (int index = 0; index < 4; index++) {
        type(calculator, longer[index]);
        if (index > 0) {
            assert_screen_has(calculator, calculator_display(calculator).text);
        }
        type(calculator, "ac nogroup short norm 7 =");
        assert_string_equal(screen_text(calculator).text, expected.text);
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
    assert_true(!at_rest.is_lit && taken.is_lit && refused.colour != at_rest.colour);
    assert_int_not_equal(taken.colour, refused.colour);
    assert_true(calculator_release(calculator));
    assert_false(cell_of(calculator, ".").is_lit);
    assert_int_equal(cell_of(calculator, ".").colour, at_rest.colour);
}

TEST(settings_and_entered_values_keep_their_exact_bytes) {
    const Number odd = {
        {{0x88, 0x0A, 0x60, 0x00, 0x01}}, {{0x60, 1, 2, 3, 4}}, {0}, {PROGRAM_LEAST_BOUND}};
    Calculator *calculator = power_on(NULL);
    assert_int_equal(calculator_enter(calculator, (Complex){.real = odd}), PRESS_ACCEPTED);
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
        assert_true(number_is_same(calculator_value(calculator).real, odd));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_expression_reads_as_a_formula),
        cmocka_unit_test(a_long_expression_loses_its_start_and_nothing_else),
        cmocka_unit_test(the_status_line_shows_modes_memory_parentheses_and_a_waiting_key),
        cmocka_unit_test(each_label_is_in_the_middle_of_its_button_on_its_pages),
        cmocka_unit_test(digits_operations_clearing_and_equals_are_on_every_page),
        cmocka_unit_test(the_programmer_page_shows_three_bases),
        cmocka_unit_test(the_statistics_page_follows_the_data),
        cmocka_unit_test(the_status_line_counts_the_data_on_every_page),
        cmocka_unit_test(digits_that_the_display_hides_show_under_it_in_a_pause),
        cmocka_unit_test(the_display_leaves_nothing_of_a_longer_text),
        cmocka_unit_test(a_shift_lasts_for_one_key),
        cmocka_unit_test(shortcuts_and_help_fit_their_limits),
        cmocka_unit_test(a_space_does_nothing_unless_the_cursor_shows),
        cmocka_unit_test(a_pressed_key_is_lit_until_released_and_a_refused_one_in_another_colour),
        cmocka_unit_test(settings_and_entered_values_keep_their_exact_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
