// Each function's error and cycles. The table that it prints is the one in docs/accuracy.md.
#include <math.h>
#include <string.h>

#include "tests/calc/digits/balls.h"
#include "tests/calc/digits/operations.h"

// The display rounds, so one off in the 15th digit is up to one and a half units.
static const double everyday_limit = 1e-16, units_limit = 1.5;

typedef struct {
    double everyday_error, units_off, share_of_bound;
    long everyday_cycles, most_cycles;
} Record;

static Answer try_on(const Function *function, Operands operands, mpfr_t truth) {
    REAL(x);
    REAL(y);
    real_of_text(x, operands.x.text);
    if (function->of_one) {
        function->of_one(truth, x, MPFR_RNDN);
        return ask("%s %s", operands.x.text, function->key);
    }
    real_of_text(y, operands.y.text);
    function->of_two(truth, x, y, MPFR_RNDN);
    return ask("%s %s %s =", operands.x.text, function->key, operands.y.text);
}

static void judge(const Function *function, const Answer *answer, mpfr_t truth, Record *record) {
    assert_prompt(answer, strcmp(function->key, "!") == 0 ? COUNTING_CYCLES : FUNCTION_CYCLES);
    record->most_cycles =
        answer->cycles > record->most_cycles ? answer->cycles : record->most_cycles;
    if (!mpfr_number_p(truth)) {
        assert_shows(*answer, "?ILLEGAL QUANTITY");
        return;
    }
    const double off = units_off(answer, truth);
    if (!(off <= units_limit)) {
        assert_within(answer, truth, 0);
    }
    record->units_off = fmax(record->units_off, off);
    record->share_of_bound = fmax(record->share_of_bound, assert_covers(answer, truth));
}

static void measure(const Function *function, Random *random) {
    const long trials = random_trials(150);
    Record record = {0};
    REAL(truth);
    ask("%s short", function->unit);
    for (long trial = 0; trial < trials; trial++) {
        const Operands operands = {random_spread(random, function->low, function->high),
                                   random_spread(random, 1, 7)};
        const Answer answer = try_on(function, operands, truth);
        assert_within(&answer, truth, everyday_limit);
        record.everyday_error = fmax(record.everyday_error, relative_error(&answer, truth));
        record.share_of_bound = fmax(record.share_of_bound, assert_covers(&answer, truth));
        record.everyday_cycles += answer.cycles;
    }
    ask("long");
    for (long trial = 0; trial < trials; trial++) {
        const Answer answer = try_on(function, function->hard(random), truth);
        judge(function, &answer, truth, &record);
    }
    print_message("# | `%s` %s | %g to %g | %.1E | %ld | %.2f | %.2f | %ld |\n", function->key,
                  function->unit, function->low, function->high, record.everyday_error,
                  record.everyday_cycles / trials, record.units_off, record.share_of_bound,
                  record.most_cycles);
}

TEST_ON_BOTH(every_function_keeps_its_promises) {
    for (size_t index = 0; index < function_count; index++) {
        Random random = random_stream(index);
        measure(&functions[index], &random);
    }
}

TEST_ON_BOTH(so_do_those_of_two_operands) {
    static const Function calls[] = {{.key = "atan2(", .of_two = mpfr_atan2},
                                     {.key = "hypot(", .of_two = mpfr_hypot},
                                     {.key = "log(", .of_two = log_to_base},
                                     {.key = "min(", .of_two = mpfr_min},
                                     {.key = "max(", .of_two = mpfr_max}};
    Random random = random_stream(100);
    REAL(x);
    REAL(y);
    REAL(truth);
    Record record = {0};
    ask("rad long");
    for (long trial = random_trials(800); trial > 0; trial--) {
        const Function *call = &calls[(size_t)trial % COUNT(calls)];
        const int reach = random_int(&random, 0, 3) ? 3 : 400;
        const Decimal left = random_signed(&random, random_sized(&random, -reach, reach));
        const Decimal right = random_signed(&random, random_sized(&random, -reach, reach));
        real_of_text(x, left.text);
        real_of_text(y, right.text);
        call->of_two(truth, x, y, MPFR_RNDN);
        const Answer answer = ask("%s %s ; %s )", call->key, left.text, right.text);
        judge(call, &answer, truth, &record);
    }
}

// Near 2^31 right angles the first float ends at halves, and near 2^60 the product's last bits
// count.
TEST_ON_BOTH(a_count_of_right_angles_that_is_hard_to_round_costs_no_digit) {
    static const Function tangent = {.key = "tan", .of_one = mpfr_tan};
    Random random = random_stream(101);
    REAL(truth);
    ask("rad long");
    for (long trial = random_trials(400); trial > 0; trial--) {
        const int decade = trial % 2 ? 9 : 17;
        const Operands operands = {.x = random_sized(&random, decade, decade)};
        const Answer answer = try_on(&tangent, operands, truth);
        assert_within(&answer, truth, everyday_limit);
    }
}

TEST_ON_BOTH(the_slowest_operands_stay_within_the_limits) {
    static const struct {
        const char *keys;
        long most_cycles;
    } cases[] = {
        {"-10853885000000353.5e-19 ^ ( 41 / 97 ) =", FUNCTION_CYCLES},
        {"-83096938824501364139e-19 ^ 1.2345678901234567890e0 =", FUNCTION_CYCLES},
        {"-83096938824501364139e-19 root 2.9 =", FUNCTION_CYCLES},
        {"1.23456789012345678901234567 ^ -127 =", FUNCTION_CYCLES},
        {"-600000000050000000500050e-46 cbrt", FUNCTION_CYCLES},
        {"rad -4099999999999999.99 tan", FUNCTION_CYCLES},
        {"rad 99781523586129e4 tan", FUNCTION_CYCLES},
        {"log( 40000000009900005e-15 ; 899900000000000005e-20 )", FUNCTION_CYCLES},
        {"log( 800000050000050e-17 ; 629802041969571845e-16 )", FUNCTION_CYCLES},
        {"deg 2 ^ 3071 = tan", FUNCTION_CYCLES},
        {"-6000000000000005000e-21 !", COUNTING_CYCLES},
        {"1234567890123456789 ncr 33 =", COUNTING_CYCLES},
        {"pi / 599999999.3999999999 = =", OPERATION_CYCLES},
        {"7450580596923828125 * 7450580596923828125 =", OPERATION_CYCLES},
        {"7450580596923828125 / 1490116119384765625 =", OPERATION_CYCLES},
    };
    ask("long");
    for (size_t index = 0; index < COUNT(cases); index++) {
        const Answer answer = ask("%s", cases[index].keys);
        assert_prompt(&answer, cases[index].most_cycles);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(every_function_keeps_its_promises),
        on_both(so_do_those_of_two_operands),
        on_both(a_count_of_right_angles_that_is_hard_to_round_costs_no_digit),
        on_both(the_slowest_operands_stay_within_the_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
