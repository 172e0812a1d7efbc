// All text has a contrast of at least 4.5 to 1, as WCAG 2 works it out.
#include <math.h>

#include "emu/video.h"
#include "tests/ui/support/user.h"
#include "ui/input/pointer.h"
#include "ui/view/view.h"

static double light_of(uint8_t channel) {
    const double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : pow((share + 0.055) / 1.055, 2.4);
}

static double luminance(Colour colour) {
    const Rgb rgb = video_palette[colour];
    return 0.2126 * light_of(rgb.red) + 0.7152 * light_of(rgb.green) + 0.0722 * light_of(rgb.blue);
}

static double contrast(Style style) {
    const double ratio = (luminance(style.ink) + 0.05) / (luminance(style.paper) + 0.05);
    return ratio > 1 ? ratio : 1 / ratio;
}

static bool is_seen[VIDEO_COLOURS][VIDEO_COLOURS];

static void check_frame(App *app) {
    view_draw(app);
    for (int row = 0; row < app->frame.arrangement.rows; row++) {
        for (int column = 0; column < app->frame.arrangement.columns; column++) {
            const Cell *cell = &app->frame.cells[row][column];
            bool *seen = &is_seen[cell->style.ink][cell->style.paper];
            if (cell->character == ' ' || *seen) {
                continue;
            }
            *seen = true;
            if (contrast(cell->style) < 4.5) {
                fail_msg("%.2f at row %d, column %d of\n%s", contrast(cell->style), row, column,
                         frame_text(app));
            }
        }
    }
}

// With the mouse on each part, and its button down there.
static void check_under_mouse(App *app) {
    check_frame(app);
    for (int row = 0; row < app->frame.arrangement.rows; row++) {
        for (int column = 2; column < app->frame.arrangement.columns; column += BUTTON_WIDTH) {
            for (MouseAct act = MOUSE_MOVE; act <= MOUSE_PRESS; act++) {
                pointer_handle(app, (Mouse){act, row, column, false});
                check_frame(app);
            }
            pointer_handle(app, (Mouse){MOUSE_RELEASE, -1, -1, false});
            desktop_close_menu(app_screen(app));
        }
    }
}

APP_TEST(all_text_can_be_read) {
    const char *const typed[] = {"6*7\n",  "1..",   "\0331/0\n", "\033sq", "\033:2+sine\n",
                                 "\033`y", "1\n+2", "\033\t2`s", "?"};
    for (size_t i = 0; i < sizeof typed / sizeof typed[0]; i++) {
        type(app, typed[i]);
        check_under_mouse(app);
    }
    const Keystroke strokes[] = {
        STROKE_HELP,    STROKE_TAB,  STROKE_F5, STROKE_F7, STROKE_DOWN | WITH_ALT,
        STROKE_PAGE_UP, STROKE_MENUS};
    for (size_t i = 0; i < sizeof strokes / sizeof strokes[0]; i++) {
        stroke(app, strokes[i]);
        check_frame(app);
    }
    assert_true(is_seen[BLACK][LIGHT_RED] && is_seen[BLACK][GREEN] && is_seen[WHITE][RED]);
}

TEST(the_measure_is_the_standards) {
    assert_float_equal(contrast((Style){BLACK, WHITE, false}), 21, 0.001);
    assert_true(contrast((Style){LIGHT_GREY, DARK_GREY, false}) < 4.5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(all_text_can_be_read),
        cmocka_unit_test(the_measure_is_the_standards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
