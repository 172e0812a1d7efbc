// The text form of the saved state.
#include <stdlib.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "tests/support/random.h"
#include "tests/ui/support/user.h"

static SavedState loaded;

static StateCondition read_bytes(const char *bytes, size_t length) {
    FILE *file = tmpfile();
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, length, file), length);
    rewind(file);
    StateCondition condition = saved_state_read(&loaded, file);
    fclose(file);
    return condition;
}

static StateCondition read_string(const char *text) {
    return read_bytes(text, strlen(text));
}

// Every later release must pass this with the sample as it is.
APP_TEST(a_file_of_version_1_opens) {
    (void)app;
    write_text(state_path("state"), read_text(SAMPLES "1"));
    App *opened = open_another();
    assert_shown(opened, "2+3*4=");
    type(opened, "ans + rcl 9\n");
    assert_display(opened, "7.00");
    type(opened, "mr\n");
    assert_display(opened, "138.38");
    type(opened, "cos(rcl 3)\n");
    assert_display(opened, "-1.00");
    click_on(opened, "1/3=");
    const Calculator *calculator = &opened->session.calculator;
    Float nearest;
    assert_true(number_to_float(calculator, calculator_value(calculator).real, &nearest));
    assert_string_equal(float_hex(nearest).text, "7F 2A AA AA AB");
    app_close(opened);
}

APP_TEST(a_float_of_version_1_opens_as_the_shortest_decimal_that_gives_it) {
    const Calculator *calculator = &app->session.calculator;
    assert_string_equal(
        number_text(calculator, number_from_float((Float){{0x7D, 0x4C, 0xCC, 0xCC, 0xCD}})).text,
        "0.1");
    Random random = random_stream(1);
    for (long trial = random_trials(3000); trial > 0; trial--) {
        Float old;
        const uint64_t bits = random_bits(&random);
        memcpy(&old, &bits, sizeof old);
        const Number opened = number_from_float(old);
        Float nearest;
        assert_true(number_is_sound(opened));
        assert_true(number_to_float(calculator, opened, &nearest));
        assert_true(float_to_double(nearest) == float_to_double(old));
    }
}

// The caller frees it.
static char *written_back(const char *path) {
    assert_int_equal(read_string(read_text(path)), STATE_SOUND);
    char *written = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&written, &length);
    saved_state_write(&loaded, file);
    fclose(file);
    return written;
}

TEST(a_file_of_version_2_keeps_every_entry) {
    char *written = written_back(SAMPLES "2");
    char *entries = strdup(strchr(read_text(SAMPLES "2"), '\n'));
    for (char *entry = strtok(entries, "\n"); entry; entry = strtok(NULL, "\n")) {
        const bool is_rounded = strstr(entry, "1/3=") != NULL;
        assert_non_null(strstr(written, is_rounded ? "AB 00 00 49 00 00 00\t1/3=" : entry));
    }
    assert_int_equal(loaded.settings.letters, LETTERS_NAMES);
    free(entries);
    free(written);
}

TEST(what_is_read_is_written_back_byte_for_byte) {
    char *written = written_back(SAMPLES "3");
    assert_string_equal(written, read_text(SAMPLES "3"));
    free(written);
}

TEST(a_file_cut_anywhere_is_damaged) {
    const char *sample = read_text(SAMPLES "3");
    for (size_t length = 0; length < strlen(sample) - 1; length++) {
        assert_int_equal(read_bytes(sample, length), STATE_DAMAGED);
    }
}

TEST(a_faulty_line_is_skipped_and_the_rest_is_kept) {
    static const char *const faults[] = {
        "",
        "angle degrees",
        "angle ",
        "format fix",
        "format fix ",
        "format fix 9",
        "format norm 2",
        "memory 81 00 00 00",
        "memory 81 00 00 00 000",
        "memory 81 00 00 00 0G",
        "register 10 81 00 00 00 00",
        "register - 81 00 00 00 00",
        "tape 81 00 00 00 00\t1=",
        "tape 81 00 00 00 00\t1=\t1\t1",
        "tape 81 00 00 00 00\t\033[2J\t1",
        ("tape 81 00 00 00 00\t1=\t12345678901234567890123456789012345678901234567890"
         "12345678901234567890123456789012345678901234567890"),
        "colour blue",
        "length 15",
        "variable 2a 81 00 00 00 00",
        "variable a+ 81 00 00 00 00",
        "function f = 2",
        "function f(a;b;c;d;g;h) = 2",
        "function f(x) = \\xFF",
        "history \\x4",
        "datum 81 00 00 00 00 y",
        "memory 81 00 00 00 00 00",
        "memory 81 40 00 00 00 00 00 00 00 00 00 00 00",          // exact, but not whole
        "memory FF 00 00 00 00 00 00 00 00 00 00 00 00",          // exact, but too long
        "memory 81 00 00 00 00 81 00 00 00 00 00 00 02",          // its floats overlap
        "memory 81 00 00 00 00 00 00 00 00 00 00 40 00",          // out of range
        "memory 81 00 00 00 00 00 00 00 00 00 00 00 3D",          // all noise
        "memory 81 00 00 00 00 00 00 00 00 00 00 00 43",          // a bound that is cut short
        "memory 81 00 00 00 00 00 00 00 00 00 00 00 81 00 00 00", // one that is 1
        "memory 81 00 00 00 00 00 00 00 00 00 00 00 43 80 00 00", // a power without an exponent
        "memory 81 00 00 00 00 00 00 00 00 00 00 00 FF 00 00 00",
    };
    for (size_t i = 0; i < sizeof faults / sizeof faults[0]; i++) {
        char text[256];
        snprintf(text, sizeof text, "c64calc state 1\n%s\nanswer 81 00 00 00 00\nend\n", faults[i]);
        assert_int_equal(read_string(text), STATE_DAMAGED);
        assert_memory_equal(&loaded.settings, &(Settings){.answer.real.high = {{0x81}}},
                            sizeof(Settings));
        assert_int_equal(loaded.tape.count, 0);
    }
}

TEST(a_higher_version_is_newer_whatever_follows) {
    assert_int_equal(read_string("c64calc state 4\n\1\2"), STATE_NEWER);
    assert_int_equal(read_string("c64calc state 99999999999999999999\n"), STATE_NEWER);
    assert_int_equal(read_string("c64calc state 0\nend\n"), STATE_DAMAGED);
}

TEST(carriage_returns_and_missing_settings_are_no_damage) {
    assert_int_equal(read_string("c64calc state 1\r\nangle grad\r\nend\r\n"), STATE_SOUND);
    assert_int_equal(loaded.settings.angle_unit, ANGLE_GRADS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(a_file_of_version_1_opens),
        app_test(a_float_of_version_1_opens_as_the_shortest_decimal_that_gives_it),
        cmocka_unit_test(a_file_of_version_2_keeps_every_entry),
        cmocka_unit_test(what_is_read_is_written_back_byte_for_byte),
        cmocka_unit_test(a_file_cut_anywhere_is_damaged),
        cmocka_unit_test(a_faulty_line_is_skipped_and_the_rest_is_kept),
        cmocka_unit_test(a_higher_version_is_newer_whatever_follows),
        cmocka_unit_test(carriage_returns_and_missing_settings_are_no_damage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
