// Where the picture goes in a window of any size.
#include "tests/support/test.h"
#include "ui/sdl/layout.h"
#include "ui/sdl/picture.h"

TEST(the_picture_fits_and_could_be_no_larger) {
    for (int width = NARROW_WIDTH; width < 4000; width += 7) {
        for (int height = PICTURE_HEIGHT; height < 2200; height += 11) {
            Layout layout = layout_in((Size){width, height});
            int own_width = layout.columns * GLYPH_SIZE;
            assert_true(layout.scale >= 1 && layout.left >= 0 && layout.top >= 0);
            assert_true(layout.left + own_width * layout.scale <= width);
            assert_true(layout.top + PICTURE_HEIGHT * layout.scale <= height);
            assert_true(own_width * (layout.scale + 1) > width ||
                        PICTURE_HEIGHT * (layout.scale + 1) > height);
        }
    }
}

TEST(a_window_opened_at_a_scale_has_that_scale_and_its_pane) {
    for (int scale = 1; scale <= LARGEST_SCALE; scale++) {
        Layout layout = layout_in(layout_size_at(scale));
        assert_int_equal(layout.scale, scale);
        assert_int_equal(layout.columns, WIDE_COLUMNS);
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
        cmocka_unit_test(the_picture_fits_and_could_be_no_larger),
        cmocka_unit_test(a_window_opened_at_a_scale_has_that_scale_and_its_pane),
        cmocka_unit_test(the_first_scale_suits_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
