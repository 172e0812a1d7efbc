// Typing numbers in other bases and angles on the keypad, and what is refused there.
#include "emu/boot.h"
#include "tests/calc/typist.h"
#include "tests/support/test.h"

typedef struct {
    const char *keys, *display;
    int refusals;
} Case;

static void check(const Case cases[]) {
    for (; cases->keys; cases++) {
        Calculator *calculator = power_on(NULL);
        assert_int_equal(type(calculator, cases->keys), cases->refusals);
        assert_display(calculator, cases->display);
    }
}

TEST(a_number_in_another_base_has_its_prefix) {
    check((const Case[]){
        {"0x", "$0", 0},
        {"0x 0xd 020", "$D020", 0},
        {"0xe neg", "-$E", 0},
        {"0xe - 1 =", "13", 0},
        {"neg 0o 17 =", "-15", 0},
        {"0 0b 101 =", "5", 0},
        {"hex 10 =", "$A", 0},
        {"0x 12 back", "$1", 0},
        {"0o 1 back 19", "19", 0},
        {"0x 1 neg back 19", "19", 0},
        {"( 2 ) 0xa =", "20", 0},
        {0},
    });
}

TEST(a_digit_outside_the_base_or_past_64_bits_is_refused) {
    check((const Case[]){
        {"0b 102", "%10", 1},
        {"0o 78 0xa", "0o7", 2},
        {"12 0xa 0x", "12", 2},
        {"0x 1 . ee arcdeg arcmin", "$1", 4},
        {"0x 12345678901234567", "$1234567890123456", 1},
        {"0x 1234567890123456 neg 7", "-$1234567890123456", 1},
        {"0o 17777777777777777777777", "0o1777777777777777777777", 1},
        {"0o 2777777777777777777777", "0o277777777777777777777", 1},
        {"dec 0b 11111111111111111111111111111111111111111111111111111111111111111 =",
         "18446744073709551615", 1},
        {0},
    });
}

TEST(the_letters_of_a_c64s_keyboard_are_digits_in_a_hex_number) {
    Calculator *calculator = power_on(NULL);
    type(calculator, "0x");
    for (const char *code = "C0DE"; *code; code++) {
        machine_type(&calculator->machine, (uint8_t)*code);
    }
    type(calculator, "mod 1000 =");
    assert_display(calculator, "374");
}

TEST(an_angle_has_its_marks) {
    check((const Case[]){
        {"12 arcdeg 30 arcmin 36 arcsec", "12°30'36\"", 0},
        {"12 arcdeg 30 arcmin 36 =", "12.51", 0},
        {"12 arcdeg 30 neg =", "-12.5", 0},
        {"12 arcdeg 36 arcsec =", "12.01", 0},
        {"90 arcmin =", "1.5", 0},
        {"12 arcdeg back 99 =", "1299", 0},
        {"grad ( 40 + 50 ) arcdeg", "100", 0},
        {"rad 30 arcdeg sin", "0.5", 0},
        {"12 arcdeg 61", "12°6", 1},
        {"12 arcdeg 123", "12°12", 1},
        {"12.5 arcdeg 3 .", "12.5°", 2},
        {"1 arcdeg 2 arcsec 3 arcmin arcdeg ee", "1°2\"", 4},
        {"1 arcdeg 2 arcmin 3 arcmin", "1°2'3", 1},
        {"arcmin", "0", 1},
        {0},
    });
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_in_another_base_has_its_prefix),
        cmocka_unit_test(a_digit_outside_the_base_or_past_64_bits_is_refused),
        cmocka_unit_test(the_letters_of_a_c64s_keyboard_are_digits_in_a_hex_number),
        cmocka_unit_test(an_angle_has_its_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
