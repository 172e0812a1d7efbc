// Conversions on the input line.
#include "tests/ui/support/user.h"

APP_TEST(the_tape_shows_the_units) {
    type(app, "10 km to mi\nd = 6 ft 2 in to cm\nsqrt(1 m^2 to cm^2)\n2+3\n");
    assert_tape(app, "10 km to mi=|6.21371192 d = 6 ft 2 in to cm|187.96 "
                     "sqrt(1 m^2 to cm^2)=|100 2+3=|5 ");
}

APP_TEST(the_display_converts_while_the_line_is_typed) {
    type(app, "12 in -> cm");
    assert_display(app, "30.48");
}

APP_TEST(a_pasted_conversion_is_a_formula) {
    paste(app, "-10 °C to °F");
    type(app, "\n");
    assert_display(app, "14");
}

APP_TEST(tab_completes_a_unit_where_one_can_stand) {
    type(app, "8 furl\t to kilomete\t");
    assert_line(app, "8 furlong to kilometer");
    type(app, "\033furl");
    assert_not_shown(app, "furlong");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(the_tape_shows_the_units),
        app_test(the_display_converts_while_the_line_is_typed),
        app_test(a_pasted_conversion_is_a_formula),
        app_test(tab_completes_a_unit_where_one_can_stand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
