// The prelude on the input line.
#include <string.h>

#include "tests/ui/support/user.h"

APP_TEST(tab_completes_its_names_and_the_tape_shows_them) {
    type(app, "normc\t(0)\n2tau\n");
    assert_tape(app, "normcdf(0)=|0.5 2tau=|12.5663706 ");
}

APP_TEST(a_refusal_shows_its_cause) {
    type(app, "invnorm(2)\n");
    assert_shown(app, "the chance must lie between 0 and 1");
}

APP_TEST(help_lists_it) {
    resize(app, 120, 60);
    type(app, "help\n");
    for (int page = 0; page < 20 && !strstr(frame_text(app), "poissoncdf("); page++) {
        stroke(app, STROKE_PAGE_DOWN);
    }
    assert_shown(app, "poissoncdf(k; mean)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(tab_completes_its_names_and_the_tape_shows_them),
        app_test(a_refusal_shows_its_cause),
        app_test(help_lists_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
