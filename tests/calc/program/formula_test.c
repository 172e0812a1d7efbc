// Recorded formulas: they give what the same keys give at once, and functions call each other.
#include <stdio.h>
#include <string.h>

#include "calc/driver/formulas.h"
#include "calc/driver/work.h"
#include "tests/calc/typist.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

static const Name name = {"f"};
static Random dice;

// As type(), and also the unlisted keys: f0 opens a call of the function 0, and p0 is a local.
static void type_steps(Calculator *calculator, const char *words) {
    for (int length = 0; *(words += strspn(words, " ")); words += length) {
        if (calculator_has_error(calculator)) {
            return; // which a later ce would clear
        }
        char word[24];
        length = (int)strcspn(words, " ");
        snprintf(word, sizeof word, "%.*s", length, words);
        const int number = length == 2 ? word[1] - '0' : -1;
        const Key *key = KEY_X;
        while (key <= KEY_UNEQUAL && strcmp(key->name, word) != 0) {
            key++;
        }
        if (word[0] == 'f' && number >= 0 && number <= 9) {
            assert_int_equal(calculator_call_function(calculator, number, &name), PRESS_ACCEPTED);
        } else if (word[0] == 'p' && number >= 0 && number <= 9) {
            assert_int_equal(calculator_use_local(calculator, number, &name), PRESS_ACCEPTED);
        } else if (key <= KEY_UNEQUAL) {
            calculator_type_ahead(calculator, key);
        } else {
            type(calculator, word);
        }
    }
}

static bool define(Calculator *calculator, int place, const char *body) {
    static Calculator copy;
    copy = *calculator;
    calculator_begin_function(&copy);
    type_steps(&copy, body);
    return calculator_load_function(calculator, place, &copy);
}

static void assert_gives(Calculator *calculator, const char *words, const char *display) {
    type(calculator, "ac");
    type_steps(calculator, words);
    type(calculator, "=");
    assert_display(calculator, display);
}

static const char *pick(const char *const *choices, size_t count) {
    return choices[random_between(&dice, 0, (int64_t)count - 1)];
}
#define PICK(...)                                                                                  \
    pick((const char *[]){__VA_ARGS__}, sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))

// With the slips of a keypad: operators that are replaced, and operands that are cleared.
static char *write_keys(char *end, int depth) { // NOLINT(misc-no-recursion)
    for (int64_t terms = random_between(&dice, 1, 3); terms-- > 0;) {
        end = stpcpy(end, PICK("", "", "", "- ", "sin ", "sqrt atan ", "7 ce ", "pi ce "));
        if (depth > 0 && random_between(&dice, 0, 2) == 0) {
            const char *opener = PICK("( ", "max( ", "hypot( ", "mean( ", "sdev( ");
            end = write_keys(stpcpy(end, opener), depth - 1);
            end = opener[0] == '(' ? end : write_keys(stpcpy(end, "; "), depth - 1);
            end = stpcpy(end, ") ");
        } else {
            end = stpcpy(end, PICK("2 ", "0.35 ", "1234567890.123456 ", "3 ee 4 neg ", "pi ", "mr ",
                                   "rcl 3 ", "ans ", "0x 1 0xf ", "12 arcdeg 30 arcmin ", "0 "));
        }
        end = stpcpy(end, PICK("", "", "", "% ", "sq ", "neg ", "cos "));
        if (terms > 0) {
            end = stpcpy(end, PICK("+ ", "- ", "* ", "/ ", "* + ", "+ / ", "^ * "));
        }
    }
    return end;
}

static void recorded_keys_give_what_they_give_at_once(void **state) {
    (void)state;
    static Calculator start;
    static Calculator direct;
    static Calculator recorded;
    start = *power_on(NULL);
    type(&start, "1.5 ms 8 sto 3 11 = rad");
    int answered = 0;
    dice = random_stream(1);
    const long count = random_trials(400);
    for (long i = 0; i < count; i++) {
        char keys_text[8000];
        write_keys(keys_text, 2);
        direct = recorded = start;
        type(&direct, "(");
        type_steps(&direct, keys_text);
        type(&direct, ")");
        type(&recorded, "if( 1 ;");
        type(&recorded, keys_text);
        type(&recorded, "; 0 )");
        const bool has_error = calculator_has_error(&direct);
        if (has_error != calculator_has_error(&recorded) ||
            (!has_error &&
             !complex_is_same(calculator_value(&direct), calculator_value(&recorded)))) {
            fail_msg("%s: %s, but recorded %s", keys_text, calculator_display(&direct).text,
                     calculator_display(&recorded).text);
        }
        answered += !has_error;
    }
    assert_true(answered > count / 2);
}

static void if_runs_only_the_side_that_it_needs(void **state) {
    (void)state;
    Calculator *calculator = power_on(NULL);
    assert_gives(calculator, "if( 2 < 3 ; 10 ; 1 / 0 )", "10");
    assert_gives(calculator, "1 + if( 2 > 3 ; 1 / 0 ; if( 0 ; 4 ; 5 ) * 2 ) * 3", "31");
    assert_gives(calculator, "if( 1 ; 2 )", "?ILLEGAL QUANTITY");
    assert_gives(calculator, "if( 1 ; inf ; 2 )", "?ILLEGAL QUANTITY");
    assert_gives(calculator, "if( 1 ; x ; 2 )", "?ILLEGAL QUANTITY");
    assert_gives(calculator, "6 x 7", "42");
}

static void comparisons_have_all_three_outcomes(void **state) {
    (void)state;
    static const char *const outcomes[][2] = {{"<", "100"}, {"<=", "110"}, {">", "1"},
                                              {">=", "11"}, {"==", "10"},  {"<>", "101"}};
    Calculator *calculator = power_on(NULL);
    for (size_t i = 0; i < sizeof outcomes / sizeof *outcomes; i++) {
        char words[120];
        const char *sign = outcomes[i][0];
        snprintf(words, sizeof words, "( 1 %s 1 + 1 ) * 100 + ( 2 %s 2 ) * 10 + ( 3 %s 2 )", sign,
                 sign, sign);
        assert_gives(calculator, words, outcomes[i][1]);
    }
}

static void a_function_looks_things_up_when_it_runs(void **state) {
    (void)state;
    Calculator *calculator = power_on(NULL);
    assert_true(define(calculator, 0, "p0 sin + mr"));
    assert_true(define(calculator, 1, "p0 - p1 * f0 p2 )"));
    assert_true(define(calculator, 2, "p0 * 180 arcdeg"));
    assert_gives(calculator, "2 ms f1 100 ; 10 ; 30 )", "75");
    assert_gives(calculator, "rad 3 ms 1 + f1 100 ; 10 ; f2 0.5 ) )", "61");
    assert_string_equal(calculator_expression(calculator).text, "1+f(100;10;f(0.5))=");
}

static void calls_nest_to_a_limit(void **state) {
    (void)state;
    Calculator *calculator = power_on(NULL);
    assert_true(define(calculator, 0, "if( p0 == 0 ; p4 ; 1 + f0 p0 - 1 ; p1 ; p2 ; p3 ; p4 ) )"));
    assert_true(define(calculator, 1, "f1 p0 + 1 )"));
    assert_gives(calculator, "f0 19 ; 0 ; 0 ; 0 ; 100 )", "119");
    assert_gives(calculator, "f0 30 ; 0 ; 0 ; 0 ; 100 )", "?FORMULA TOO COMPLEX");
    assert_gives(calculator, "f1 1 )", "?FORMULA TOO COMPLEX");
    assert_gives(calculator, "f0 2 ; 0 ; 0 ; 0 ; 5 )", "7");
}

static void a_full_store_keeps_what_it_has(void **state) {
    (void)state;
    Calculator *calculator = power_on(NULL);
    int place = 0;
    while (define(calculator, place, "p0 * 1.23456789012345 + 9.87654321098765 / 5.4321098765")) {
        place++;
    }
    assert_in_range(place, 16, FUNCTION_PLACES - 1);
    assert_false(calculator_has_function(calculator, place));
    assert_true(calculator_has_function(calculator, place - 1));
    calculator_unload_functions(calculator);
    assert_true(define(calculator, 9, "p0 + 1"));
    assert_gives(calculator, "f9 1 )", "2");
}

static void memory_keys_are_refused_in_a_quote(void **state) {
    (void)state;
    Calculator *calculator = power_on(NULL);
    assert_int_equal(type(calculator, "if( 1 ; 5 ms m+ sto data data( ; 0 ) + mr ="), 5);
    assert_display(calculator, "5");
}

static bool stop_at_third_look(void *context, const Calculator *calculator) {
    int *looks = context;
    assert_memory_equal(calculator_progress(calculator).text, "working ", strlen("working "));
    assert_memory_equal(calculator_display(calculator).text, "working ", strlen("working "));
    return ++*looks < 3;
}

static void long_work_can_be_stopped(void **state) {
    (void)state;
    Calculator *calculator = power_on(NULL);
    assert_true(define(calculator, 0, "if( p0 < 2 ; p0 ; f0 p0 - 1 ) + f0 p0 - 2 ) )"));
    assert_gives(calculator, "f0 19 )", "4181"); // more cycles than a key may take without progress
    int looks = 0;
    calculator_watch_work(calculator, stop_at_third_look, &looks);
    type_steps(calculator, "f0 39 )");
    assert_true(calculator_has_error(calculator));
    assert_int_equal(looks, 3);
    assert_gives(calculator, "ans + f0 3 )", "4183");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(recorded_keys_give_what_they_give_at_once),
        cmocka_unit_test(if_runs_only_the_side_that_it_needs),
        cmocka_unit_test(comparisons_have_all_three_outcomes),
        cmocka_unit_test(a_function_looks_things_up_when_it_runs),
        cmocka_unit_test(calls_nest_to_a_limit),
        cmocka_unit_test(a_full_store_keeps_what_it_has),
        cmocka_unit_test(memory_keys_are_refused_in_a_quote),
        cmocka_unit_test(long_work_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
