// A terminal's bytes.
#include <string.h>

#include "tests/support/test.h"
#include "ui/tui/input.h"

static InputQueue queue;

// Feeds the bytes one at a time, as a slow line would. Only the last may complete an input.
static Input decode(const char *bytes) {
    Input input = {0};
    for (; *bytes; bytes++) {
        input_feed(&queue, bytes, 1);
        assert_int_equal(input_next(&queue, &input), bytes[1] == '\0');
    }
    return input;
}

static Input next_of(const char *bytes) {
    Input input;
    input_feed(&queue, bytes, strlen(bytes));
    assert_true(input_next(&queue, &input));
    return input;
}

TEST(the_keys_of_common_terminals_are_known) {
    static const struct {
        const char *bytes;
        Keystroke stroke;
    } cases[] = {
        {"\r", STROKE_ENTER},
        {"\033OM", STROKE_ENTER},
        {"\177", STROKE_BACKSPACE},
        {"\b", STROKE_BACKSPACE},
        {"\033[3~", STROKE_DELETE},
        {"\033[A", STROKE_UP},
        {"\033OA", STROKE_UP},
        {"\033[1;5C", STROKE_RIGHT},
        {"\033[7~", STROKE_HOME},
        {"\033[5~", STROKE_PAGE_UP},
        {"\033OP", STROKE_HELP},
        {"\033[[A", STROKE_HELP},
        {"\033OR", STROKE_F3},
        {"\033[[E", STROKE_F5},
        {"\033[18~", STROKE_F7},
        {"\033[21~", STROKE_MENUS},
        {"\033Op", '0'},
        {"\033Oy", '9'},
        {"\033Oj", '*'},
        {"\033Ol", ','},
        {"\033Oo", '/'},
        {"\033[1;3B", WITH_ALT | STROKE_DOWN},
        {"\033[3;3~", WITH_ALT | STROKE_DELETE},
        {"√", U'√'},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_int_equal(decode(cases[i].bytes).stroke, cases[i].stroke);
    }
}

TEST(an_unknown_sequence_is_swallowed_whole) {
    static const char *const cases[] = {"\033[17~", "\033[24;2~", "\033OQ",       "\033[[D",
                                        "\033[O",   "\033[3$",    "\033[?62;22c", "\033[<2;1;1M"};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_int_equal(decode(cases[i]).kind, INPUT_IGNORED);
    }
}

TEST(escape_is_a_key_when_it_comes_alone) {
    Input input;
    input_feed(&queue, "\033", 1);
    assert_false(input_next(&queue, &input));
    assert_in_range(input_patience_ms(&queue), 1, 25);
    assert_int_equal(input_give_up(&queue).stroke, STROKE_ESCAPE);
    assert_int_equal(input_patience_ms(&queue), -1);

    input_feed(&queue, "\033", 1);
    assert_false(input_next(&queue, &input));
    assert_int_equal(next_of("5").stroke, STROKE_ESCAPE);
    assert_int_equal(next_of("").stroke, '5');

    assert_int_equal(next_of("\033\033[<0;1;1M").stroke, STROKE_ESCAPE);
    assert_int_equal(next_of("").kind, INPUT_MOUSE);
}

TEST(escape_and_a_key_in_one_write_are_alt_with_that_key) {
    static const char *const cases[] = {"\0335", "\033q", "\033\r", "\033√", "\033\033[A"};
    static const Keystroke strokes[] = {'5', 'q', STROKE_ENTER, U'√', STROKE_UP};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_int_equal(next_of(cases[i]).stroke, strokes[i] | WITH_ALT);
        assert_int_equal(input_patience_ms(&queue), -1);
    }
    Input input;
    input_feed(&queue, "\033O", 2); // the shortcut of grad, and the start of many sequences
    assert_false(input_next(&queue, &input));
    assert_int_equal(input_give_up(&queue).stroke, 'O' | WITH_ALT);
}

TEST(only_escape_and_control_c_stop_long_work) {
    assert_true(input_asks_to_stop("12\033", 3));
    assert_true(input_asks_to_stop("\0034", 2));
    assert_false(input_asks_to_stop("2+3\r\033[A\033[<35;1;1M", 17));
}

TEST(both_forms_of_mouse_report_are_read) {
    const Mouse mouse = decode("\033[<0;300;2M").mouse;
    assert_true(mouse.act == MOUSE_PRESS && mouse.row == 1 && mouse.column == 299);
    assert_int_equal(decode("\033[<0;1;1m").mouse.act, MOUSE_RELEASE);
    assert_int_equal(decode("\033[<35;1;1M").mouse.act, MOUSE_MOVE);
    assert_int_equal(decode("\033[<65;1;1M").mouse.act, MOUSE_WHEEL_DOWN);
    assert_int_equal(decode("\033[M#q!").mouse.column, 80);
}

TEST(pasted_keys_are_text) {
    Input input = decode("\033[200~q\003\033[A\033[201~");
    assert_int_equal(input.kind, INPUT_PASTE);
    assert_int_equal(input.length, 5);
    assert_int_equal(next_of("\033[200~1\033[201~q\033[201~=").length, 8);
    assert_int_equal(next_of("").stroke, '=');
}

TEST(a_huge_paste_is_still_one_paste) {
    static char chunk[INPUT_CHUNK];
    memset(chunk, 'q', sizeof chunk);
    Input input;
    input_feed(&queue, "\033[200~", 6);
    for (int i = 0; i < 2 * INPUT_CAPACITY / INPUT_CHUNK; i++) {
        input_feed(&queue, chunk, sizeof chunk);
        assert_false(input_next(&queue, &input));
    }
    assert_true(decode("\033[201~").length > INPUT_CAPACITY / 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_keys_of_common_terminals_are_known),
        cmocka_unit_test(an_unknown_sequence_is_swallowed_whole),
        cmocka_unit_test(escape_is_a_key_when_it_comes_alone),
        cmocka_unit_test(escape_and_a_key_in_one_write_are_alt_with_that_key),
        cmocka_unit_test(only_escape_and_control_c_stop_long_work),
        cmocka_unit_test(both_forms_of_mouse_report_are_read),
        cmocka_unit_test(pasted_keys_are_text),
        cmocka_unit_test(a_huge_paste_is_still_one_paste),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
