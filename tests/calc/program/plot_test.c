// Plots, judged by their pixels and labels alone against libm.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/desktop.h"
#include "calc/driver/viewer.h"
#include "calc/script/runner.h"
#include "emu/video.h"
#include "tests/calc/plot_cost.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/test.h"

enum { WIDTH = PROGRAM_PLOT_COLUMNS * GLYPH_SIZE, HEIGHT = PROGRAM_PLOT_ROWS * GLYPH_SIZE };
enum { BUTTON_ROW = PROGRAM_PLOT_TOP - 1, LABEL_ROW = SCREEN_KEYPAD_END - 1 };

static LineOutcome run(Calculator *calculator, const char *line) {
    Diagnostic diagnostic;
    return script_run(calculator, text_of(line), SCRIPT_CALCULATION, &diagnostic);
}

static Calculator *plotted(const RomSet *roms, const char *line) {
    Calculator *calculator = power_on(roms);
    run(calculator, "rad");
    assert_int_equal(run(calculator, line), LINE_DONE);
    assert_int_equal(viewer_kind(calculator), VIEW_PLOT);
    return calculator;
}

static int margin_of(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_PLOT_MARGIN];
}

static VideoCell cell_at(const Calculator *calculator, int x, int y) {
    return video_cell(&calculator->machine, PROGRAM_PLOT_TOP + y / GLYPH_SIZE,
                      margin_of(calculator) + x / GLYPH_SIZE);
}

static bool is_inked(const Calculator *calculator, int x, int y) {
    if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT) {
        return false;
    }
    const VideoCell cell = cell_at(calculator, x, y);
    return cell.colour != PROGRAM_AXIS_COLOUR &&
           video_glyph_row(&calculator->machine, cell.code, y % GLYPH_SIZE) << x % GLYPH_SIZE &
               0x80;
}

typedef struct {
    char text[SCREEN_COLUMNS + 1];
} Row;

static Row row_text(const Calculator *calculator, int row, int columns) {
    Row shown = {""};
    for (int column = 0; column < columns; column++) {
        shown.text[column] = screen_cell(calculator, row, column).ascii;
    }
    return shown;
}

// y at the top edge, and for each pixel down, by the labels. Each is level with its row's 4th line.
typedef struct {
    double top, per_pixel;
} Scale;

static Scale scale_of(const Calculator *calculator) {
    double values[PROGRAM_PLOT_ROWS];
    double lines[PROGRAM_PLOT_ROWS];
    int count = 0;
    for (int row = 0; row < PROGRAM_PLOT_ROWS; row++) {
        const Row label = row_text(calculator, PROGRAM_PLOT_TOP + row, margin_of(calculator));
        char *end = NULL;
        values[count] = strtod(label.text, &end);
        lines[count] = row * GLYPH_SIZE + 3.5;
        count += end != label.text;
    }
    assert_in_range(count, 2, 5);
    const double per_pixel = (values[1] - values[0]) / (lines[1] - lines[0]);
    for (int i = 2; i < count; i++) {
        assert_true(fabs((values[i] - values[0]) / per_pixel - (lines[i] - lines[0])) < 1e-6);
    }
    return (Scale){values[0] - lines[0] * per_pixel, per_pixel};
}

typedef double Function(double);

typedef struct {
    const char *line;
    double left, right;
    Function *curves[3];
} Case;

enum { RIM = 2 };
static bool is_true[HEIGHT + 2 * RIM][WIDTH + 2 * RIM];

static void mark_true_pixels(const Case *plot, Scale scale) {
    enum { FINE = 1024 };
    memset(is_true, 0, sizeof is_true);
    for (int curve = 0; curve < 3 && plot->curves[curve] != NULL; curve++) {
        for (int i = 0; i < WIDTH * FINE; i++) {
            const double x = plot->left + (i + 0.5) / FINE / WIDTH * (plot->right - plot->left);
            const double line = floor((plot->curves[curve](x) - scale.top) / scale.per_pixel);
            if (line >= -RIM && line < HEIGHT + RIM) {
                is_true[(int)line + RIM][i / FINE + RIM] = true;
            }
        }
    }
}

// The outermost half pixels are beyond the first and the last value.
static void assert_within(int pixels, const Calculator *calculator, const Case *plot) {
    const int side = 2 * pixels + 1;
    mark_true_pixels(plot, scale_of(calculator));
    int top = HEIGHT;
    int bottom = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 1; x < WIDTH - 1; x++) {
            if (cell_at(calculator, x, y).colour == PROGRAM_CURSOR_COLOUR) {
                continue;
            }
            bool has_true = false;
            bool has_ink = false;
            for (int near = 0; near < side * side; near++) {
                const int near_x = x + near % side - pixels;
                const int near_y = y + near / side - pixels;
                has_true |= is_true[near_y + RIM][near_x + RIM];
                has_ink |= is_inked(calculator, near_x, near_y);
            }
            if (is_inked(calculator, x, y) ? !has_true : is_true[y + RIM][x + RIM] && !has_ink) {
                fail_msg("%s is wrong at %d, %d", plot->line, x, y);
            }
            top = has_ink && y < top ? y : top;
            bottom = has_ink ? y : bottom;
        }
    }
    assert_true(bottom - top > HEIGHT / 2 || plot->curves[0](1) == plot->curves[0](2));
}

// clang-format off
static double sinc(double x) { return sin(x) / x; }
static double reciprocal(double x) { return 1 / x; }
static double tiny_cube(double x) { return 1e-200 * x * x * x; }
static double five(double x) { (void)x; return 5; }
static double fifth(double x) { return x / 5; }
static double half_circle(double x) { return sqrt(1 - x * x); }
static double spike(double x) { return exp(-300 * (x - 0.3) * (x - 0.3)); }
static double off_centre_pole(double x) { return 2 + 1 / (x - 0.37) / (x - 0.37); }
static double sign(double x) { return x < 0 ? -1 : 1; }
static double saw(double x) { return x - floor(x); }
static double ripple(double x) { return sin(3 * x); }
// clang-format on

static const Case cases[] = {
    {"plot(sin(x)/x; -10; 10)", -10, 10, {sinc}},
    {"plot(tan(x); -5; 5)", -5, 5, {tan}},
    {"plot(1/x; 5; -5)", -5, 5, {reciprocal}},
    {"plot(sqrt(x); -1; 4)", -1, 4, {sqrt}},
    {"plot(floor(x); -5; 5)", -5, 5, {floor}},
    {"plot(exp(x); 0; 100)", 0, 100, {exp}},
    {"plot(1e-200*x^3; -2; 2)", -2, 2, {tiny_cube}},
    {"plot(5; 0; 1)", 0, 1, {five}},
    {"plot(sin(x); cos(x); x/5; -6; 6)", -6, 6, {sin, cos, fifth}},
    {"plot(ln(x); -1; 10)", -1, 10, {log}},
    {"plot(sqrt(1-t^2); -1.3; 1.2)", -1.3, 1.2, {half_circle}},
    {"plot(exp(-300(x-0.3)^2); -1; 2)", -1, 2, {spike}},
    {"plot(2+1/(x-0.37)^2; -2; 3)", -2, 3, {off_centre_pole}},
    {"plot(sgn(x); -3; 3)", -3, 3, {sign}},
    {"plot(x-floor(x); 0.1; 4.5)", 0.1, 4.5, {saw}},
};

TEST(the_drawn_pixels_are_the_true_ones_to_within_one) {
    for (const Case *plot = cases; plot < cases + sizeof cases / sizeof *cases; plot++) {
        assert_within(1, plotted(NULL, plot->line), plot);
    }
}

TEST(so_they_are_with_commodores_images) {
    assert_within(1, plotted(commodore_roms(), cases[1].line), &cases[1]);
}

TEST(a_plot_with_more_patterns_than_glyphs_is_true_to_within_two) {
    const Case busy = {"plot(sin(3x); -10; 10)", -10, 10, {ripple}};
    assert_within(2, plotted(NULL, busy.line), &busy);
}

TEST(a_pole_does_not_flatten_the_rest) {
    const char *const lines[] = {"plot(tan(x); -10; 10)",  "plot(tan(x); 0; pi)",
                                 "plot(1/x; -3; 7)",       "plot(1/x; 0; 4)",
                                 "plot(1/(x^2-2); -4; 4)", "plot(sin(x); 1/cos(x); -7; 7)"};
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        assert_in_range(lround(-scale_of(plotted(NULL, lines[i])).per_pixel * HEIGHT), 1, 25);
    }
}

TEST(labels_are_round_and_apart) {
    const char *const lines[][2] = {
        {"plot(x; -10; 10)", "   -10     -5       0       5      10   "},
        {"plot(x; 0; 1)", "    0    0.2   0.4    0.6   0.8    1    "},
        {"plot(1; 1000000; 1000001)", " 1000000    1000000.4    1000000.8      "},
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        assert_string_equal(row_text(plotted(NULL, lines[i][0]), LABEL_ROW, SCREEN_COLUMNS).text,
                            lines[i][1]);
    }
}

TEST(what_cannot_be_plotted_says_why_and_leaves_the_keypad) {
    const char *const lines[][2] = {
        {"plot(sqrt(-1-x^2); 0; 1)", "the formula has no value in the range"},
        {"plot(x; 2; 2)", "the ends are equal, or too close"},
        {"plot(x; 0; 0)", "the ends are equal, or too close"},
        {"plot(x; 1; 1+1e-12)", "the ends are equal, or too close"},
        {"plot(x; 0; 1/0)", "the divisor is 0"},
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        Calculator *calculator = power_on(NULL);
        assert_int_equal(run(calculator, lines[i][0]), LINE_ERROR);
        assert_string_equal(calculator_cause(calculator), lines[i][1]);
        assert_non_null(strstr(screen_text(calculator).text, "│sin│"));
    }
    Calculator *calculator = power_on(NULL);
    type(calculator, "2 + plot( 1 ; 0 ; 1 )");
    assert_string_equal(calculator_cause(calculator), "a plot or a table must stand alone");
}

static void assert_traced(const Calculator *calculator, const char *x, const char *y) {
    assert_string_equal(viewer_traced_x(calculator).text, x);
    assert_display(calculator, y);
}

TEST(a_trace_step_is_round_and_runs_the_formula_once) {
    Calculator *calculator = plotted(NULL, "plot(x^2; 1/x; -10; 10)");
    const Calculator untraced = *calculator;
    type_codes(calculator, RIGHT);
    assert_traced(calculator, "0", "0");
    type_codes(calculator, RIGHT RIGHT RIGHT LEFT);
    assert_traced(calculator, "0.4", "0.16");
    assert_int_equal(calculator->machine.ram[PROGRAM_RUNS], 1);

    int changed_cells = 0;
    for (int cell = 0; cell < PROGRAM_PLOT_ROWS * SCREEN_COLUMNS; cell++) {
        const int row = PROGRAM_PLOT_TOP + cell / SCREEN_COLUMNS;
        changed_cells += video_cell(&calculator->machine, row, cell % SCREEN_COLUMNS).code !=
                         video_cell(&untraced.machine, row, cell % SCREEN_COLUMNS).code;
    }
    assert_int_equal(changed_cells, 1);

    type_codes(calculator, DOWN);
    assert_traced(calculator, "0.4", "2.5");
    type_codes(calculator, LEFT LEFT);
    assert_traced(calculator, "0", "?DIVISION BY ZERO");
    type_codes(calculator, LEFT "\r*2\r");
    assert_display(calculator, "-10");
}

TEST(zooming_and_panning_draw_the_new_window) {
    Calculator *calculator = plotted(NULL, "plot(sin(x); -4; 4)");
    type_codes(calculator, "+");
    assert_within(1, calculator, &(Case){"zoomed in", -2, 2, {sin}});
    type_codes(calculator, "-->");
    assert_within(1, calculator, &(Case){"panned", 0, 16, {sin}});
    for (int step = 0; step < 41; step++) {
        type_codes(calculator, LEFT);
    }
    assert_traced(calculator, "-0.2", "-0.198669331");
    assert_within(1, calculator, &(Case){"traced past the edge", -8.2, 7.8, {sin}});
}

TEST(panning_to_where_there_is_no_value_leaves_an_empty_window) {
    Calculator *calculator = plotted(NULL, "plot(sqrt(x); 0; 4)");
    type_codes(calculator, "<<<");
    assert_traced(calculator, "-4", "?ILLEGAL QUANTITY");
    type_codes(calculator, ">>>");
    assert_within(1, calculator, &(Case){"back", 0, 4, {sqrt}});
}

TEST(one_key_goes_to_a_root_and_one_to_a_turning_point) {
    Calculator *calculator = plotted(NULL, "plot(x^3-2x; 0; 2)");
    type_codes(calculator, "^");
    assert_traced(calculator, "0.81649658", "-1.0886621");
    type_codes(calculator, "/\r");
    assert_display(calculator, "1.41421356");

    calculator = plotted(NULL, "plot(1/x; -1; 3)");
    type_codes(calculator, "/");
    assert_display(calculator, "?NO ROOT FOUND");
    type_codes(calculator, RIGHT);
    assert_traced(calculator, "1.05", "0.952380952");
}

static void point(Calculator *calculator, int row, int column, bool is_down) {
    const Key *key =
        desktop_point(calculator, (Pointer){(uint8_t)column, (uint8_t)(2 * row), is_down});
    if (key != NULL) {
        calculator_press(calculator, key);
    }
}

static void click_button(Calculator *calculator, const char *label) {
    const Row buttons = row_text(calculator, BUTTON_ROW, SCREEN_COLUMNS);
    const int column = (int)(strstr(buttons.text, label) - buttons.text);
    point(calculator, BUTTON_ROW, column, true);
    point(calculator, BUTTON_ROW, column, false);
}

TEST(the_pointer_traces_until_a_click_pins_it_and_has_buttons_for_the_rest) {
    Calculator *calculator = plotted(NULL, "plot(x^2-10; -8; 8)");
    const int left = margin_of(calculator);
    point(calculator, LABEL_ROW, left + 4, false);
    assert_traced(calculator, "-5.8", "23.64");
    point(calculator, LABEL_ROW, left + 24, true);
    point(calculator, LABEL_ROW, left + 24, false);
    point(calculator, LABEL_ROW, left + 2, false);
    assert_traced(calculator, "4.2", "7.64");
    click_button(calculator, "root");
    click_button(calculator, "take");
    assert_display(calculator, "3.16227766");
    assert_int_equal(viewer_kind(calculator), VIEW_NOTHING);
}

// Pixels as well as codes, since a plot borrows the keypad's glyphs.
static void assert_keypad_is_whole(const Calculator *calculator, const Calculator *fresh) {
    for (int cell = 0; cell < SCREEN_KEYPAD_END * SCREEN_COLUMNS; cell++) {
        const VideoCell own =
            video_cell(&calculator->machine, cell / SCREEN_COLUMNS, cell % SCREEN_COLUMNS);
        const VideoCell true_one =
            video_cell(&fresh->machine, cell / SCREEN_COLUMNS, cell % SCREEN_COLUMNS);
        assert_int_equal(own.colour, true_one.colour);
        for (int line = 0; line < GLYPH_SIZE; line++) {
            assert_int_equal(video_glyph_row(&calculator->machine, own.code, line),
                             video_glyph_row(&fresh->machine, true_one.code, line));
        }
    }
}

TEST(clear_a_menu_or_typing_brings_the_keypad_back_and_ans_is_as_it_was) {
    static Calculator fresh;
    const char *const ways_out[] = {CLR, "\x85\x85" CLR, "S" CLR};
    for (int page = 0; page < KEYPAD_PAGE_COUNT; page++) {
        Calculator *calculator = power_on(NULL);
        type(calculator, (KEY_FIRST_PAGE + page)->name);
        type_codes(calculator, "42\r" CLR);
        assert_true(calculator_release(calculator));
        fresh = *calculator;
        type_codes(calculator, "PLOT(X^2;0;1)\r" RIGHT);
        assert_traced(calculator, "0.5", "0.25");
        type_codes(calculator, ways_out[page % 3]);
        assert_true(calculator_release(calculator));
        assert_keypad_is_whole(calculator, &fresh);
        type_codes(calculator, "ANS\r");
        assert_display(calculator, "42");
    }
}

TEST(a_plot_keeps_to_its_cycles_and_a_sketch_comes_in_the_first_quarter) {
    const PlotCost cost = plot_cost(power_on(NULL), "RAD PLOT(SIN(X)/X;-10;10");
    assert_in_range(cost.whole, 4 * cost.sketch, 60000000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_drawn_pixels_are_the_true_ones_to_within_one),
        cmocka_unit_test(so_they_are_with_commodores_images),
        cmocka_unit_test(a_plot_with_more_patterns_than_glyphs_is_true_to_within_two),
        cmocka_unit_test(a_pole_does_not_flatten_the_rest),
        cmocka_unit_test(labels_are_round_and_apart),
        cmocka_unit_test(what_cannot_be_plotted_says_why_and_leaves_the_keypad),
        cmocka_unit_test(a_trace_step_is_round_and_runs_the_formula_once),
        cmocka_unit_test(zooming_and_panning_draw_the_new_window),
        cmocka_unit_test(panning_to_where_there_is_no_value_leaves_an_empty_window),
        cmocka_unit_test(one_key_goes_to_a_root_and_one_to_a_turning_point),
        cmocka_unit_test(the_pointer_traces_until_a_click_pins_it_and_has_buttons_for_the_rest),
        cmocka_unit_test(clear_a_menu_or_typing_brings_the_keypad_back_and_ans_is_as_it_was),
        cmocka_unit_test(a_plot_keeps_to_its_cycles_and_a_sketch_comes_in_the_first_quarter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
