// The data list in the pane.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/ui/support/user.h"

APP_TEST(a_mistyped_datum_is_corrected_in_its_place_and_undone) {
    assert_not_shown(app, " Data ");
    type(app, "9.79 data\n98.1 data\n9.83 data\n\t");
    assert_shown(app, "  2  98.1 ");
    stroke(app, STROKE_PAGE_UP);
    stroke(app, STROKE_UP);
    type(app, "\n");
    assert_line(app, "98.1");
    type(app, "9.81\n");
    assert_shown(app, "  2  9.81 ");
    assert_shown(app, "Datum 2 changed");
    type(app, "sdev\n");
    assert_display(app, "0.02");
    type(app, "`u`u");
    assert_shown(app, "  2  98.1 ");
    assert_line(app, "");
    type(app, "max\n");
    assert_display(app, "98.1");
}

APP_TEST(a_pair_is_corrected_and_deleted_by_mouse) {
    type(app, "data(1; 3)\ndata(2; 55)\ndata(3; 7)\ndata(4; 1e30)\n");
    click_on(app, " Data ");
    click_on(app, "  4  4");
    click_on(app, "Del delete");
    assert_not_shown(app, "  4  4");
    click_on(app, "  2  2");
    click_on(app, "  2  2");
    click(app, "back =");
    click(app, "slope =");
    assert_display(app, "2");
    click(app, "corr =");
    assert_display(app, "1");
}

APP_TEST(a_bad_value_or_escape_changes_nothing) {
    type(app, "1/3 = data\n2 data\n\t");
    click(app, "5 +");
    stroke(app, STROKE_PAGE_UP);
    type(app, "\n1/0\n");
    assert_shown(app, "?DIVISION BY ZERO");
    type(app, "1; 2; 3\n");
    assert_shown(app, "Refused");
    type(app, "2i\n");
    assert_shown(app, "needs a real value");
    type(app, "\033");
    assert_line(app, "");
    stroke(app, STROKE_PAGE_UP);
    type(app, "\n2*2\n");
    click(app, "max =");
    assert_display(app, "9");
}

APP_TEST(calculators_share_the_list) {
    App *other = open_another();
    type(app, "1 data\n5 data\n\t");
    type(other, "data(2; 1/3)\nmedian\n");
    assert_display(other, "2");
    stroke(app, STROKE_PAGE_UP);
    assert_shown(app, "  3  2                0.333333333333.. ");
    stroke(app, STROKE_UP);
    type(other, "1 undata\n");
    stroke(app, STROKE_DELETE);
    assert_non_null(strstr(app->message.text, "Another calculator has changed the data"));
    type(app, "count\n");
    assert_display(app, "2");
    app_close(other);
}

APP_TEST(data_beyond_the_list_still_count_and_a_listed_one_can_be_changed) {
    char column[200 * sizeof "200\n"] = "";
    for (int i = 1; i <= 200; i++) {
        snprintf(column + strlen(column), sizeof column - strlen(column), "%d\n", i % 100);
    }
    stroke(app, STROKE_F7);
    paste(app, column);
    type(app, "\t");
    assert_shown(app, "160 of the 200 data are listed");
    stroke(app, STROKE_PAGE_UP);
    type(app, "\n160\nsum\n");
    assert_display(app, "10000");
    type(app, "median\n");
    assert_shown(app, "the list does not hold all the data");
}

APP_TEST(data_of_an_older_state_have_their_totals_but_no_list) {
    type(app, "1 data\n2 data\n6 data\n");
    char *text = strdup(read_text(state_path("state")));
    for (char *line = NULL; (line = strstr(text, "\ndatum")) != NULL;) {
        const char *next = strchr(line + 1, '\n');
        memmove(line, next, strlen(next) + 1);
    }
    write_text(state_path("state"), text);
    free(text);
    App *other = open_another();
    type(other, "3 data\nmean\n");
    assert_display(other, "3");
    type(other, "q1\n");
    assert_shown(other, "the list does not hold all the data");
    type(other, "cdata 4 data median\n");
    assert_display(other, "4");
    app_close(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_mistyped_datum_is_corrected_in_its_place_and_undone),
        app_test(a_pair_is_corrected_and_deleted_by_mouse),
        app_test(a_bad_value_or_escape_changes_nothing),
        app_test(calculators_share_the_list),
        app_test(data_beyond_the_list_still_count_and_a_listed_one_can_be_changed),
        app_test(data_of_an_older_state_have_their_totals_but_no_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
