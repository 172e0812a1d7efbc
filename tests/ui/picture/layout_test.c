// Where the screen, the pane and the hints go in a window of any size.
#include "tests/support/test.h"
#include "ui/picture/layout.h"

static bool is_inside(Box box, Size window) {
    return box.left >= 0 && box.top >= 0 && box.left + box.width <= window.width &&
           box.top + box.height <= window.height;
}

static bool overlap(Box a, Box b) {
    return a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height &&
           b.top < a.top + a.height;
}

TEST(everything_fits_and_nothing_overlaps) {
    for (int width = SCREEN_WIDTH; width < 4000; width += 7) {
        for (int height = LEAST_HEIGHT; height < 2200; height += 11) {
            const Size window = {width, height};
            const Layout layout = layout_in(window);
            assert_true(layout.scale >= layout.text_scale && 2 * layout.text_scale >= layout.scale);
            assert_true(is_inside(layout.screen, window) && is_inside(layout.pane, window) &&
                        is_inside(layout.hints, window));
            assert_false(overlap(layout.hints, layout.screen) ||
                         overlap(layout.hints, layout.pane));
            assert_int_equal(overlap(layout.pane, layout.screen),
                             layout.arrangement.pane_covers_keypad);
            assert_in_range(layout.arrangement.rows, layout.arrangement.screen_rows + 1,
                            MOST_FRAME_ROWS);
        }
    }
}

TEST(a_full_screen_is_put_to_use) {
    const Layout layout = layout_in((Size){1920, 1080});
    assert_int_equal(layout.scale, 4);
    assert_true(layout.pane.height > 950);
    assert_true(layout.screen.left >= 16 && layout.pane.left + layout.pane.width <= 1920 - 16);
}

TEST(a_window_opened_at_a_scale_has_that_scale_and_its_pane) {
    for (int scale = 1; scale <= LARGEST_SCALE; scale++) {
        Layout layout = layout_in(layout_size_at(scale));
        assert_true(layout.scale == scale && layout.text_scale == scale);
        assert_int_equal(layout.arrangement.columns, WIDE_COLUMNS);
    }
}

TEST(the_first_scale_suits_the_screen) {
    assert_int_equal(layout_scale_for((Size){1024, 768}), 1);
    assert_int_equal(layout_scale_for((Size){1366, 768}), 2);
    assert_int_equal(layout_scale_for((Size){1920, 1080}), 2);
    assert_int_equal(layout_scale_for((Size){3840, 2160}), 4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(everything_fits_and_nothing_overlaps),
        cmocka_unit_test(a_full_screen_is_put_to_use),
        cmocka_unit_test(a_window_opened_at_a_scale_has_that_scale_and_its_pane),
        cmocka_unit_test(the_first_scale_suits_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
