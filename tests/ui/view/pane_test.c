// The pane in frames of all sizes, its scroll bar, and clearing the tape.
#include <string.h>

#include "tests/ui/support/user.h"
#include "ui/input/pointer.h"
#include "ui/view/view.h"

APP_TEST(a_tall_frame_has_a_tall_pane) {
    type_repeated_sum(app, "111+1", 40);
    assert_not_shown(app, "111+1=");
    resize(app, WIDE_COLUMNS, 50);
    assert_shown(app, "111+1=");
    resize(app, NARROW_COLUMNS, 40);
    assert_shown(app, "148+1=");
    assert_shown(app, "nCr");
}

APP_TEST(a_short_frame_keeps_the_display_and_the_tape) {
    type(app, "6*7\n1234+1");
    for (int rows = 2; rows < SCREEN_ROWS; rows++) {
        for (int columns = NARROW_COLUMNS; columns <= WIDE_COLUMNS; columns += PANE_COLUMNS) {
            resize(app, columns, rows);
            assert_shown(app, "   1 ");
            assert_not_shown(app, "nCr");
            if (rows >= 6) {
                assert_shown(app, "1234+");
                assert_shown(app, "6*7=");
            }
        }
    }
    resize(app, NARROW_COLUMNS, 10);
    click_on(app, "6*7=");
    type(app, "\n");
    assert_display(app, "1276");
}

APP_TEST(a_short_frame_follows_a_menus_selection) {
    resize(app, NARROW_COLUMNS, 8);
    stroke(app, STROKE_MENUS);
    stroke(app, STROKE_LEFT);
    stroke(app, STROKE_LEFT);
    stroke(app, STROKE_UP);
    assert_shown(app, " mu0 ");
    click_on(app, "epsilon0");
    assert_display(app, "8.85418782E-12");
}

APP_TEST(the_scroll_bar_can_be_dragged) {
    enum { BAR = WIDE_COLUMNS - 1, BOTTOM = SCREEN_ROWS - 2 };
    type_repeated_sum(app, "111+1", 80);
    pointer_handle(app, (Mouse){MOUSE_PRESS, BOTTOM, BAR, false});
    assert_shown(app, " 190+1=    ");
    pointer_handle(app, (Mouse){MOUSE_MOVE, BOTTOM - 7, 50, false});
    assert_shown(app, " 160+1=");
    assert_not_shown(app, " 111+1=");
    pointer_handle(app, (Mouse){MOUSE_MOVE, 0, 10, false});
    assert_shown(app, " 111+1=");
    pointer_handle(app, (Mouse){MOUSE_RELEASE, 0, 10, false});
    pointer_handle(app, (Mouse){MOUSE_MOVE, BOTTOM, BAR, false});
    assert_shown(app, " 111+1=");
    assert_display(app, "191");
}

APP_TEST(clearing_the_tape_is_saved_and_can_be_undone) {
    type(app, "6*7\n2+3\n10+");
    click_on(app, "Clear");
    assert_not_shown(app, "6*7=");
    assert_null(strstr(read_text(state_path("state")), "\ntape"));
    stroke(app, STROKE_UNDO);
    type(app, "1\n");
    assert_int_equal(app->session.sync.tape.count, 3);
    assert_display(app, "11");

    stroke(app, STROKE_PAGE_UP);
    stroke(app, STROKE_DELETE | WITH_ALT);
    assert_int_equal(app->session.sync.tape.count, 0);
    stroke(app, STROKE_UNDO);
    stroke(app, STROKE_REDO);
    assert_int_equal(app->session.sync.tape.count, 0);
}

APP_TEST(delete_takes_out_the_picked_line_alone) {
    type(app, "1+1\n2+2\n1+1\n3+3\n");
    stroke(app, STROKE_PAGE_UP);
    stroke(app, STROKE_HOME);
    stroke(app, STROKE_DELETE);
    assert_tape(app, "2+2=|4 1+1=|2 3+3=|6 ");
    stroke(app, STROKE_DELETE);
    assert_null(strstr(read_text(state_path("state")), "2+2="));
    type(app, "`u`u");
    assert_tape(app, "1+1=|2 2+2=|4 1+1=|2 3+3=|6 ");
}

APP_TEST(a_long_calculation_wraps_between_its_numbers_unless_the_frame_is_wide) {
    type(app, "1111111+2222222+3333333+4444444+55555555+6\n\033");
    assert_shown(app, " 55555555+6=");
    type(app, "1111111+2222222+3333333+4444444*-5555555\n\033");
    assert_shown(app, " -5555555=");
    resize(app, 120, SCREEN_ROWS);
    assert_shown(app, " 1111111+2222222+3333333+4444444+55555555+6= ");
}

APP_TEST(a_result_wider_than_the_pane_is_shown_whole) {
    type(app, "group bin -2\n");
    assert_shown(app, "   %1111 1111 1111 1111 \n");
    assert_shown(app, "    1111 1111 1111 1110 \n");
}

APP_TEST(a_long_complex_value_has_a_row_for_each_part) {
    type(app, "long (1-i)/3e100\n\033");
    assert_shown(app, " 3.33333333333333E-101 ");
    assert_shown(app, " -3.33333333333333E-101i");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_tall_frame_has_a_tall_pane),
        app_test(a_long_complex_value_has_a_row_for_each_part),
        app_test(a_short_frame_keeps_the_display_and_the_tape),
        app_test(a_short_frame_follows_a_menus_selection),
        app_test(the_scroll_bar_can_be_dragged),
        app_test(clearing_the_tape_is_saved_and_can_be_undone),
        app_test(delete_takes_out_the_picked_line_alone),
        app_test(a_long_calculation_wraps_between_its_numbers_unless_the_frame_is_wide),
        app_test(a_result_wider_than_the_pane_is_shown_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
