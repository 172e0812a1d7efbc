// Names on a C64's own keyboard.
#include <ctype.h>
#include <string.h>

#include "calc/driver/screen.h"
#include "tests/calc/typist.h"
#include "tests/support/commodore.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

#define PI "\xDE"

typedef struct {
    const char *typed, *shown;
} Case;

static void check(const RomSet *roms, const Case *cases) {
    for (; cases->typed; cases++) {
        Calculator *calculator = power_on(roms);
        type_codes(calculator, cases->typed);
        if (strcmp(calculator_display(calculator).text, cases->shown) != 0) {
            fail_msg("%s shows %s", cases->typed, calculator_display(calculator).text);
        }
    }
}

static const Case formulas[] = {
    {"SIN(30)\r", "0.5"},
    {"\xD3\xC9\xCE(30)=", "0.5"},
    {"SQR(2)\r", "1.41421356"},
    {"SQRT (2)\r", "1.41421356"},
    {"SIN 30\r", "0.5"},
    {"30 SIN\r", "0.5"},
    {"81 SQRT SQRT\r", "3"},
    {"4SIN(30)\r", "2"},
    {"(1+3)SIN30\r", "2"},
    {"7\rSQRT PI\r", "1.77245385"},
    {"9\rSQRT\r", "3"},
    {"LN(E)+LN(1)\r", "1"}, // the preview of ln(0) fails between the name and its parenthesis
    {"MAX(1;2)\r", "2"},
    {"MAX(1,2)\r", "2"},
    {"MOD(7;4)+7MOD(4)+7 MOD 4\r", "9"},
    {"LOG(100)+LOG(8;2)\r", "5"},
    {"ROUND(2.567;2)+ROUND(0.6)\r", "3.57"},
    {"LOG10(1000)\r", "3"},
    {"LOG100\r", "2"},
    {"LOG2 8\r", "3"},
    {"LOG2.5\r", "0.397940009"},
    {"ATAN2(1;1)\r", "45"},
    {"1E5\r", "100000"},
    {"2E-3+1E+1\r", "10.002"},
    {"2E\r", "5.43656366"},
    {"2E-PI\r", "2.294971"},
    {"2EXP(0)\r", "2"},
    {"2*PI\r", "6.28318531"},
    {"2" PI "\r", "6.28318531"},
    {"PI E\r", "8.53973422"},
    {"$FF AND $0F\r", "15"},
    {"0X1E+0B11+0O17+%101\r", "53"},
    {"255 HEX\r", "$FF"},
    {"0 OR 5\r", "5"},
    {"2**3+(1<<4)\r", "24"},
    {"2X3\r", "6"},
    {"IF(2<=2;IF(1=2;3;4);5)\r", "4"},
    {"FIX2 PI STO 1" CLR "2 RCL 1\r", "6.28"},
    {"SIN COS TAN ABS ABS ABS ABS ABS ABS 0\r", "0.0174524064"},
    {0},
};

TEST(formulas_are_typed_as_they_are_written) {
    check(NULL, formulas);
}

TEST(so_they_are_with_commodores_images) {
    check(commodore_roms(), formulas);
}

TEST(letters_show_as_they_are_typed_and_can_be_deleted) {
    check(NULL, (Case[]){{"SI", "si_"},
                         {"2P", "2p_"},
                         {"SIM" DEL, "si_"},
                         {"SIM" DEL "N(30)\r", "0.5"},
                         {"12S" DEL DEL, "1"},
                         {"2+COS" HOME "3\r", "5"},
                         {"2+COS" CLR "3\r", "3"},
                         {0}});
}

TEST(what_is_refused_bars_the_rest_of_the_line) {
    check(NULL, (Case[]){{"2+SINE(30)*4\r", "?UNKNOWN NAME: sine("},
                         {"Q\r", "?UNKNOWN NAME: q"},
                         {"QUIT\r", "?UNKNOWN NAME: quit"},
                         {"GIVEN\r", "?UNKNOWN NAME: given"},
                         {"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "?UNKNOWN NAME: abcdefghijklmnopqrstuvwx"},
                         {"1.2.3\r", "?UNEXPECTED: ."},
                         {"1,5+1\r", "?UNEXPECTED: ,"},
                         {"2+3)*4\r", "?UNEXPECTED: )"},
                         {"[2+3]*4\r", "?UNEXPECTED: ["},
                         {"PI2\r", "?UNEXPECTED: 2"},
                         {"SIN(30)2\r", "?UNEXPECTED: 2"},
                         {"2 SIN PI\r", "?UNEXPECTED: pi"},
                         {"1/0+SIN(30)\r", "?DIVISION BY ZERO"},
                         {0}});
}

TEST(a_refused_line_can_be_mended_or_replaced) {
    check(NULL, (Case[]){{"2+SINE(30)\r" DEL DEL "(30)\r", "2.5"},
                         {"2+SINE(30)\r" HOME "5\r", "7"},
                         {"2+SINE(30)\rCOS(0)\r", "1"},
                         {"1/0\r6*7\r", "42"},
                         {"1/0\r*7\r", "?DIVISION BY ZERO"},
                         {0}});
}

TEST(a_clicked_key_ends_a_name) {
    Calculator *calculator = power_on(NULL);
    type_codes(calculator, "PI");
    type(calculator, "* 2 =");
    assert_display(calculator, "6.28318531");
}

TEST(with_shortcuts_each_letter_is_a_key) {
    check(NULL, (Case[]){{"SHORTCUTS\r30S", "0.5"}, {"SHORTCUTS\r2Q\r", "2"}, {0}});
}

TEST(every_name_of_letters_does_what_its_key_does) {
    static Calculator spelled;
    static Calculator pressed;
    const Calculator *fresh = power_on(NULL);
    for (const Key *key = keys; key < keys + key_count; key++) {
        if (!isalpha((unsigned char)key->name[0]) || key->kind == KIND_KEYPAD) {
            continue;
        }
        pressed = *fresh;
        type(&pressed, key->kind == KIND_CALL ? "" : "7");
        spelled = pressed;
        const bool is_refused = calculator_press(&pressed, key) == PRESS_REFUSED;
        type_codes(&spelled, " ");
        for (const char *letter = key->name; *letter; letter++) {
            type_codes(&spelled, (const char[]){(char)toupper((unsigned char)*letter), 0});
        }
        type(&spelled, "scientific"); // which ends the name
        if (is_refused) {
            assert_non_null(strstr(calculator_display(&spelled).text, "?UNEXPECTED"));
        } else {
            assert_display(&spelled, calculator_display(&pressed).text);
            assert_string_equal(calculator_expression(&spelled).text,
                                calculator_expression(&pressed).text);
        }
    }
}

TEST(random_typing_breaks_nothing) {
    static const char *const pieces[] = {"SIN", "LN", "E",  "X",   "PI", "MAX", "LOG", "IF", "MOD",
                                         "0",   "7",  ".",  "(",   ")",  ";",   " ",   "-",  "*",
                                         "<",   "=",  "\r", "STO", "$",  DEL,   HOME,  CLR};
    Calculator *calculator = power_on(NULL);
    Random random = random_stream(1);
    for (long trial = random_trials(30000); trial > 0; trial--) {
        type_codes(calculator,
                   pieces[random_between(&random, 0, sizeof pieces / sizeof *pieces - 1)]);
    }
    type_codes(calculator, CLR "SIN(30)\r");
    assert_display(calculator, "0.5");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_are_typed_as_they_are_written),
        cmocka_unit_test(so_they_are_with_commodores_images),
        cmocka_unit_test(letters_show_as_they_are_typed_and_can_be_deleted),
        cmocka_unit_test(what_is_refused_bars_the_rest_of_the_line),
        cmocka_unit_test(a_refused_line_can_be_mended_or_replaced),
        cmocka_unit_test(a_clicked_key_ends_a_name),
        cmocka_unit_test(with_shortcuts_each_letter_is_a_key),
        cmocka_unit_test(every_name_of_letters_does_what_its_key_does),
        cmocka_unit_test(random_typing_breaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
