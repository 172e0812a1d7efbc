// Puts questions to the real calculator, and judges its answers against MPFR.
#ifndef TESTS_CALC_DIGITS_ANSWERS_H
#define TESTS_CALC_DIGITS_ANSWERS_H

#include <stdio.h>

#include <mpfr.h>

#include "calc/driver/calculator.h"
#include "tests/calc/digits/decimals.h"
#include "tests/support/commodore.h"
#include "tests/support/test.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

// Declares a reference value, with room for every digit that the tests need.
#define REAL(name) MPFR_DECL_INIT(name, 400)

// Opens a test that runs on the built-in images, and again on Commodore's.
#define TEST_ON_BOTH(name)                                                                         \
    static void name##_body(void);                                                                 \
    TEST(name) {                                                                                   \
        start(NULL);                                                                               \
        name##_body();                                                                             \
    }                                                                                              \
    TEST(name##_with_commodores_images) {                                                          \
        start(commodore_roms());                                                                   \
        name##_body();                                                                             \
    }                                                                                              \
    static void name##_body(void)
#define on_both(name) cmocka_unit_test(name), cmocka_unit_test(name##_with_commodores_images)

typedef struct {
    char question[400];
    DisplayText display;
    bool is_error;
    bool is_tie; // it has a warning, other than that it shows as 0 for lack of digits
    Number value;
    long cycles; // of the last key, with the drawing
} Answer;

// Powers on with these images, or NULL for the built-in ones.
void start(const RomSet *roms);

// Presses `ac`, then key names and numbers with blanks between them: "-1.5e-30 * 7 =".
Answer ask(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The same for a function, an operator or a call, on one or two numbers given byte for byte. It
// presses no `=`, which would refuse a result that has no digit.
Answer operate_on(const char *key, Number x, Number y, int count);

// Leaves the data in their totals alone, as they are beyond the list's room.
void forget_list(void);

// The machine that answers.
const Calculator *answering(void);

void real_of_text(mpfr_t real, const char *text);
void real_of_number(mpfr_t real, Number number);

// Of the number behind the display. Infinite after an error.
double relative_error(const Answer *answer, const mpfr_t truth);

// By how many units of its 15th digit the display misses the truth.
double units_off(const Answer *answer, const mpfr_t truth);

// The number must be the truth, and must know that it is exact.
void assert_exact(const Answer *answer, const mpfr_t truth);
void assert_within(const Answer *answer, const mpfr_t truth, double relative);
void assert_shows(Answer answer, const char *expected);

// What a key may take on the built-in images. Commodore's get twice as many. Cycle counts do not
// vary from run to run.
enum { OPERATION_CYCLES = 80000, FUNCTION_CYCLES = 300000, COUNTING_CYCLES = 1000000 };

void assert_prompt(const Answer *answer, long most_cycles);

#endif
