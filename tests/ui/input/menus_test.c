// The C64's menus and pages, from a front end.
#include "tests/ui/support/user.h"

APP_TEST(a_choice_joins_what_is_being_typed) {
    type(app, "2*");
    click_on(app, "Constants");
    point_at(app, MOUSE_MOVE, "light");
    assert_shown(app, "Speed of light");
    click_on(app, "light");
    type(app, "\n");
    assert_display(app, "599584916");

    stroke(app, STROKE_MENUS);
    stroke(app, STROKE_LEFT);
    stroke(app, STROKE_LEFT);
    stroke(app, STROKE_LEFT);
    type(app, "g\n12");
    click_on(app, "; ");
    type(app, "18\n");
    assert_display(app, "6");
}

APP_TEST(escape_closes_a_menu_and_clears_nothing) {
    type(app, "12");
    stroke(app, STROKE_MENUS);
    type(app, "q\033");
    assert_not_shown(app, "programmer");
    stroke(app, STROKE_MENUS);
    type(app, "3");
    assert_display(app, "123");
    stroke(app, STROKE_MENUS);
    paste(app, "45");
    assert_line(app, "123(45)");
    assert_false(desktop_has_open_menu(app_shown(app)));
    assert_false(app->is_finished);
}

APP_TEST(quit_is_in_the_first_menu) {
    stroke(app, STROKE_MENUS);
    type(app, "q\n");
    assert_true(app->is_finished);
}

APP_TEST(a_click_flips_a_bit_of_what_is_being_typed) {
    stroke(app, STROKE_F5);
    type(app, "1+128");
    app_release(app);
    click_on(app, "10000000");
    assert_display(app, "0");
    type(app, "\n");
    assert_display(app, "1");
}

APP_TEST(the_page_stays_through_typing_and_undo) {
    type(app, "1\n250+sq");
    stroke(app, STROKE_F5);
    type(app, "rt(25)\n");
    assert_shown(app, "$FF ");
    for (int step = 0; step < 3; step++) {
        stroke(app, STROKE_UNDO);
        assert_shown(app, "xor");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_choice_joins_what_is_being_typed),
        app_test(escape_closes_a_menu_and_clears_nothing),
        app_test(quit_is_in_the_first_menu),
        app_test(a_click_flips_a_bit_of_what_is_being_typed),
        app_test(the_page_stays_through_typing_and_undo),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
