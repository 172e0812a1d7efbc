// Keys, the mouse, undo and the pane.
#include <stdlib.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "tests/support/random.h"
#include "tests/ui/support/user.h"
#include "ui/input/pointer.h"
#include "ui/view/view.h"

static int tape_length(const App *app) {
    return app->session.sync.tape.count;
}

APP_TEST(keys_work_as_printed_on_any_layout) {
    static const char *const cases[][2] = {
        {"1,5+1.5\n", "3"},    {"6×7÷2−1=", "20"}, {"2¹0\n", "1024"},
        {"2²5\n", "33554432"}, {"4·5\n", "20"},    {"2⁻1\n", "0.5"},
        {"１＋２＝", "3"},     {"٣٫٥+۲\n", "5.5"}, {"129\b3", "123"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        type(app, "\033");
        type(app, cases[i][0]);
        assert_display(app, cases[i][1]);
    }
}

static bool is_lit(App *app, const char *name) {
    Button button = keypad_button(key_named(name)->button);
    view_draw(app);
    return app->frame.cells[button.row][button.column].style.stands_out;
}

APP_TEST(a_key_lights_up_until_it_is_released) {
    type(app, "7");
    assert_true(is_lit(app, "7"));
    assert_true(app_patience_ms(app) >= 0);
    app_release(app);
    assert_false(is_lit(app, "7"));
    assert_int_equal(app_patience_ms(app), -1);
}

APP_TEST(a_refused_key_is_signalled_in_words) {
    click(app, "1 . .");
    assert_shown(app, "Refused: .");
    click(app, "/ 0 =");
    assert_shown(app, "?DIVISION BY ZERO: ");
    click(app, "5");
    assert_shown(app, "Esc clears the error");
}

APP_TEST(a_button_fires_when_released_where_it_was_pressed) {
    point_at(app, MOUSE_PRESS, "ans");
    assert_display(app, "0");
    point_at(app, MOUSE_RELEASE, "nCr");
    assert_display(app, "0");
    point_at(app, MOUSE_MOVE, "cos");
    assert_shown(app, "Cosine. Shortcut: Alt-c");
    click_on(app, "cos");
    assert_display(app, "1");
}

APP_TEST(the_tape_takes_finished_calculations_only) {
    type(app, "2+3*4");
    assert_int_equal(tape_length(app), 0);
    type(app, "\n1/0\n\033\n\n\n\n");
    assert_int_equal(tape_length(app), 2);
    assert_string_equal(app->session.sync.tape.lines[0].calculation.text, "2+3*4=");
    assert_string_equal(app->session.sync.tape.lines[0].result.text, "14");
}

APP_TEST(a_picked_line_gives_its_exact_value) {
    type(app, "fix 1 1/3\n5+5\nnorm 3*");
    stroke(app, STROKE_PAGE_UP);
    stroke(app, STROKE_UP);
    type(app, "\n\n");
    assert_display(app, "1");
    click_on(app, "5+5=");
    assert_display(app, "10");
}

APP_TEST(the_tape_scrolls_and_returns_to_a_new_line) {
    type_repeated_sum(app, "111+1", 30);
    assert_not_shown(app, "111+1=");
    stroke(app, STROKE_PAGE_UP);
    stroke(app, STROKE_HOME);
    assert_shown(app, "111+1=");
    type(app, "\033");
    assert_display(app, "141");
    assert_not_shown(app, "111+1=");
    for (int i = 0; i < 100; i++) {
        pointer_handle(app, (Mouse){.act = MOUSE_WHEEL_UP});
    }
    assert_shown(app, "111+1=");
    type(app, "8*8\n");
    assert_not_shown(app, "111+1=");
}

APP_TEST(undo_takes_back_clearing_errors_and_tape_lines) {
    click(app, "1 2 + 3 4 ac");
    type(app, "`u");
    assert_display(app, "34");
    type(app, "\n");
    assert_int_equal(tape_length(app), 1);
    stroke(app, STROKE_UNDO);
    click(app, "/ 0 =");
    assert_int_equal(tape_length(app), 0);
    assert_display(app, "?DIVISION BY ZERO");
    type(app, "`u`u2\n");
    assert_display(app, "29");
}

APP_TEST(undo_goes_back_its_whole_depth) {
    for (int i = 0; i < UNDO_DEPTH; i++) {
        click(app, "+ 1");
    }
    for (int i = 0; i < UNDO_DEPTH; i++) {
        type(app, "`u");
        assert_not_shown(app, "Nothing to undo");
    }
    type(app, "`u");
    assert_shown(app, "Nothing to undo");
    type(app, "\n");
    assert_display(app, "100");
}

APP_TEST(the_inspector_shows_basic_mapped_in_for_a_call) {
    type(app, "\t6*7\n");
    assert_shown(app, "$36  RAM    I/O    KERNAL");
    assert_shown(app, "$37  BASIC  I/O    KERNAL");
    assert_shown(app, "FAC 86 A8 00 00 00");
    assert_shown(app, "MULT");
    assert_shown(app, "-> 42");
    assert_shown(app, " ms");
    const CallLog *call_log = &app->session.call_log;
    assert_in_range(call_log->rom_cycles, 1, call_log->cycles - 1);
}

APP_TEST(the_inspector_sums_up_a_key_with_many_calls) {
    type(app, "\tsin 37\n");
    const CallLog *call_log = &app->session.call_log;
    assert_true(call_log->call_count > 100);
    int count = 0;
    uint64_t cycles = 0;
    for (int i = 0; i < call_log->routine_count; i++) {
        const RoutineTotal *total = &call_log->totals[i];
        char row[40];
        snprintf(row, sizeof row, "%d %s", total->count, total->routine->name);
        assert_shown(app, row);
        assert_true(i == 0 || total->cycles <= total[-1].cycles);
        count += total->count;
        cycles += total->cycles;
    }
    assert_true(count == call_log->call_count && cycles == call_log->rom_cycles);
}

APP_TEST(every_call_that_long_work_keeps_has_its_values) {
    type(app, "sigma(sin(k); k; 1; 50)\n");
    const CallLog *call_log = &app->session.call_log;
    assert_true(call_log->call_count > MOST_CALLS_KEPT);
    for (const RomCall *call = call_log->calls; call < call_log->calls + MOST_CALLS_KEPT; call++) {
        assert_int_equal(call->operands[0] != '\0', call->routine->takes[0] != OPERAND_NONE);
        assert_int_equal(call->result[0] != '\0', call->routine->gives != OPERAND_NONE);
    }
}

APP_TEST(a_warning_marks_the_value_and_the_inspector_shows_the_bound) {
    type(app, "sqrt(2)^2-2\n");
    assert_tape(app, "sqrt(2)^2-2=|≈0 ");
    char words[30];
    snprintf(words, sizeof words, "~ %.20s", calculator_warning(app_shown(app)).text);
    assert_shown(app, words);
    type(app, "`y");
    assert_shown(app, "Copied 0 ");

    type(app, "1/4\n\t");
    assert_shown(app, "error bound                          0");
    type(app, "1/3\n");
    const char *bound = strstr(frame_text(app), "error bound") + strlen("error bound");
    assert_true(strtod(bound, NULL) > 0 && strtod(bound, NULL) < 1e-15);
}

APP_TEST(help_has_every_key_of_the_table) {
    type(app, "?");
    for (size_t i = 0; i < key_count; i++) {
        const char *help = keys[i].kind == KIND_DIGIT ? "0-9" : keys[i].help;
        for (int row = 0; row < 200 && !strstr(frame_text(app), help); row++) {
            stroke(app, STROKE_DOWN);
        }
        assert_shown(app, help);
    }
    type(app, "5\033");
    assert_display(app, "5");
    assert_int_equal(app_page_shown(app), PAGE_TAPE);
}

APP_TEST(without_a_pane_the_pages_cover_the_keypad) {
    resize(app, NARROW_COLUMNS, SCREEN_ROWS);
    type(app, "4+4\n?");
    assert_shown(app, "Work out what you typed");
    type(app, "?\t");
    assert_shown(app, "FAC");
    type(app, "\t\033");
    assert_shown(app, "4+4=");
    type(app, "\t");
    assert_shown(app, "nCr");
    type(app, "2+sine\n");
    assert_shown(app, "'sin'");
}

APP_TEST(a_key_that_halts_the_machine_changes_nothing) {
    enum { HALT = 0x02 };
    app->session.calculator.machine.roms.basic[routine_named("SQR")->address - BASIC_START] = HALT;
    click(app, "7 ms 2 + 9 sqrt");
    assert_shown(app, "Nothing changed");
    type(app, "+sqrt 4 ");
    assert_display(app, "4");
    type(app, "\n");
    assert_shown(app, "Nothing changed");
    stroke(app, CONTROL('W'));
    stroke(app, CONTROL('W'));
    type(app, "mr\n");
    assert_display(app, "18");
}

static void do_something(App *app, Random *random) {
    switch (random_between(random, 0, 11)) {
    case 0: stroke(app, (Keystroke)random_between(random, STROKE_ENTER, STROKE_COPY)); break;
    case 1: stroke(app, STROKE_ENTER); break;
    case 6: stroke(app, (Keystroke)random_between(random, ' ', '~') | WITH_ALT); break;
    case 7:
        stroke(app, (Keystroke)random_between(random, STROKE_ESCAPE, STROKE_RIGHT) | WITH_ALT);
        stroke(app, STROKE_ESCAPE);
        break;
    case 2: paste(app, "1234567890*(1234567890+1234567890)/1234567890-√2"); break;
    case 3:
        resize(app, (int)random_between(random, NARROW_COLUMNS, 200),
               (int)random_between(random, 2, 50));
        break;
    case 4:
    case 5:
        pointer_handle(app, (Mouse){(MouseAct)random_between(random, 0, MOUSE_WHEEL_DOWN),
                                    (int)random_between(random, -1, SCREEN_ROWS),
                                    (int)random_between(random, -1, WIDE_COLUMNS), false});
        break;
    default: stroke(app, (Keystroke)random_between(random, 1, '~'));
    }
}

APP_TEST(whatever_is_done_the_frame_is_text_and_says_how_to_get_out) {
    Random random = random_stream(1);
    for (long trial = random_trials(4000); trial > 0; trial--) {
        do_something(app, &random);
        const char *text = frame_text(app);
        assert_int_equal(strlen(text),
                         app->frame.arrangement.rows * (app->frame.arrangement.columns + 1));
        assert_non_null(strstr(text, " help "));
        assert_non_null(strstr(text, " quit \n"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(keys_work_as_printed_on_any_layout),
        app_test(a_key_lights_up_until_it_is_released),
        app_test(a_refused_key_is_signalled_in_words),
        app_test(a_button_fires_when_released_where_it_was_pressed),
        app_test(the_tape_takes_finished_calculations_only),
        app_test(a_picked_line_gives_its_exact_value),
        app_test(the_tape_scrolls_and_returns_to_a_new_line),
        app_test(undo_takes_back_clearing_errors_and_tape_lines),
        app_test(undo_goes_back_its_whole_depth),
        app_test(the_inspector_shows_basic_mapped_in_for_a_call),
        app_test(the_inspector_sums_up_a_key_with_many_calls),
        app_test(every_call_that_long_work_keeps_has_its_values),
        app_test(a_warning_marks_the_value_and_the_inspector_shows_the_bound),
        app_test(help_has_every_key_of_the_table),
        app_test(without_a_pane_the_pages_cover_the_keypad),
        app_test(a_key_that_halts_the_machine_changes_nothing),
        app_test(whatever_is_done_the_frame_is_text_and_says_how_to_get_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
