// The four operations: exact where the result is short enough, and otherwise within 1E-17.
#include <inttypes.h>
#include <math.h>

#include "tests/calc/digits/balls.h"

typedef int Operation(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

static const struct {
    const char *key;
    Operation *apply;
} operations[] = {{"+", mpfr_add}, {"-", mpfr_sub}, {"*", mpfr_mul}, {"/", mpfr_div}};

enum { SUM, DIFFERENCE, PRODUCT, QUOTIENT };

static Answer work_out(Decimal left, int which, Decimal right, mpfr_t truth) {
    REAL(x);
    REAL(y);
    real_of_text(x, left.text);
    real_of_text(y, right.text);
    operations[which].apply(truth, x, y, MPFR_RNDN);
    const Answer answer = ask("%s %s %s =", left.text, operations[which].key, right.text);
    assert_prompt(&answer, OPERATION_CYCLES);
    return answer;
}

static void assert_exactly(Decimal left, int which, Decimal right) {
    REAL(truth);
    const Answer answer = work_out(left, which, right, truth);
    assert_exact(&answer, truth);
}

static Decimal scaled(uint64_t digits, int exponent) {
    return decimal("%" PRIu64 "e%d", digits, exponent);
}

// Every way to get one of the three from the other two.
static void assert_sum(uint64_t x, uint64_t y, int exponent) {
    assert_exactly(scaled(x, exponent), SUM, scaled(y, exponent));
    assert_exactly(scaled(x + y, exponent), DIFFERENCE, scaled(y, exponent));
    assert_exactly(scaled(x, exponent), DIFFERENCE, scaled(x + y, exponent));
}

static void assert_product(uint64_t x, uint64_t y, int exponent) {
    assert_exactly(scaled(x, exponent), PRODUCT, scaled(y, 0));
    assert_exactly(scaled(x * y, exponent), QUOTIENT, scaled(y, 0));
}

TEST_ON_BOTH(decimals_of_18_digits_are_exact) {
    Random random = random_stream(1);
    for (long trial = random_trials(1000); trial > 0; trial--) {
        const int exponent = random_int(&random, -900, 900) / random_int(&random, 1, 100);
        const int count = random_int(&random, 1, 17);
        const uint64_t x = random_digits(&random, count);
        const uint64_t zeros = (uint64_t)pow(10, random_int(&random, 0, 17 - count));
        assert_sum(x * zeros, random_digits(&random, random_int(&random, 1, 17)), exponent);
        assert_product(x, random_digits(&random, random_int(&random, 1, 18 - count)), exponent);
    }
}

TEST_ON_BOTH(whole_numbers_of_64_bits_are_exact) {
    Random random = random_stream(2);
    for (long trial = random_trials(2000); trial > 0; trial--) {
        const uint64_t total = random_whole(&random, random_int(&random, 0, 1) ? 64 : 33);
        const uint64_t part = random_whole(&random, random_int(&random, 1, 64));
        if (part < total) {
            assert_sum(total - part, part, 0);
            assert_product(total / part, part, 0);
        }
    }
    assert_product(0xFFFFFFFF, 0x100000001, 0);
    assert_exactly(decimal("10000000000000000001"), SUM, decimal("9999999999999999999"));
    assert_exactly(decimal("2e19"), DIFFERENCE, decimal("1553255926290448385"));
}

static uint64_t power_of(uint64_t base, int exponent) {
    return exponent == 0 ? 1 : base * (uint64_t)llroundl(powl((long double)base, exponent - 1));
}

// The operands are long, and their twos and fives make the result short.
TEST_ON_BOTH(twos_and_fives_pair_off) {
    Random random = random_stream(3);
    for (long trial = random_trials(500); trial > 0; trial--) {
        const int fives = random_int(&random, 1, 22);
        const int twos = fives + random_int(&random, -fives < -8 ? -8 : -fives, 25);
        const uint64_t x = random_digits(&random, random_int(&random, 1, 3));
        const uint64_t y = random_digits(&random, random_int(&random, 1, 4));
        assert_exactly(scaled(x * power_of(5, fives), -9), PRODUCT, scaled(y << twos, 3));
        assert_exactly(scaled(x * y, 0), QUOTIENT, scaled(x * power_of(5, fives), 0));
        assert_exactly(scaled(x * y, 0), QUOTIENT, scaled(x << random_int(&random, 0, 19), 0));
    }
    assert_exactly(decimal("7450580596923828125"), PRODUCT, decimal("9223372036854775808"));
    assert_exactly(decimal("123456789012345678"), SUM, decimal("1.000000000000000000"));
}

TEST_ON_BOTH(other_results_are_within_1e_17_and_know_that_they_are_rounded) {
    Random random = random_stream(4);
    REAL(truth);
    for (long trial = random_trials(4000); trial > 0; trial--) {
        const int reach = random_int(&random, 0, 3) ? 15 : 490;
        ask(trial / 4 % 2 ? "long" : "short");
        const Answer answer =
            work_out(random_signed(&random, random_sized(&random, -reach, reach)), (int)(trial % 4),
                     random_signed(&random, random_sized(&random, -reach, reach)), truth);
        assert_within(&answer, truth, 1e-17);
        assert_covers(&answer, truth);
        if (number_is_exact(answer.value) && reach < 20) {
            assert_exact(&answer, truth);
        }
        assert_true(trial / 4 % 2 == 0 || units_off(&answer, truth) < 0.56);
    }
}

static Float float_of(uint64_t mantissa, int exponent, bool is_negative) {
    return (Float){{(uint8_t)(128 + exponent),
                    (uint8_t)((mantissa >> 24 & 0x7F) + (is_negative ? 0x80 : 0)),
                    (uint8_t)(mantissa >> 16), (uint8_t)(mantissa >> 8), (uint8_t)mantissa}};
}

static Number random_pair(Random *random, int exponent) {
    return (Number){
        .high = float_of(random_whole(random, 32), exponent, random_int(random, 0, 1)),
        .low = float_of(random_whole(random, 32), exponent - 33 - random_int(random, 0, 9) / 4,
                        random_int(random, 0, 1)),
        .bound = {PROGRAM_LEAST_BOUND},
    };
}

// Such mantissas find the cases in which Commodore's PLUS and MULT lose bits.
TEST_ON_BOTH(pairs_rich_in_00_and_ff_keep_61_bits_and_their_bounds) {
    Random random = random_stream(5);
    REAL(x);
    REAL(y);
    REAL(truth);
    double shares[COUNT(operations)] = {0};
    for (long trial = random_trials(12000); trial > 0; trial--) {
        const int which = (int)(trial % 4);
        const int exponent = random_int(&random, -20, 30);
        const Number left = random_pair(&random, exponent);
        const Number right = random_pair(&random, exponent + random_int(&random, -35, 35) /
                                                                 random_int(&random, 1, 20));
        real_of_number(x, left);
        real_of_number(y, right);
        operations[which].apply(truth, x, y, MPFR_RNDN);
        const double larger = fmax(fabs(mpfr_get_d(x, MPFR_RNDN)), fabs(mpfr_get_d(y, MPFR_RNDN)));
        const double cancelled = which < PRODUCT ? larger / fabs(mpfr_get_d(truth, MPFR_RNDN)) : 1;
        if (cancelled < 0x1p50) {
            const Answer answer = operate_on(operations[which].key, left, right, 2);
            assert_within(&answer, truth, 0x1p-61 * fmax(cancelled, 1));
            shares[which] = fmax(shares[which], assert_covers(&answer, truth));
        }
    }
    print_message("# shares of the bound: + %.2f, - %.2f, * %.2f, / %.2f\n", shares[0], shares[1],
                  shares[2], shares[3]);
}

TEST_ON_BOTH(typed_numbers_of_any_length_are_read) {
    Random random = random_stream(6);
    REAL(truth);
    for (long trial = random_trials(1000); trial > 0; trial--) {
        const Decimal text =
            decimal("%" PRIu64 ".%" PRIu64, random_digits(&random, random_int(&random, 1, 14)),
                    random_digits(&random, random_int(&random, 1, 15)));
        const Answer answer = work_out(decimal("3"), QUOTIENT, text, truth);
        assert_within(&answer, truth, 1e-18);
    }
}

TEST_ON_BOTH(long_iterations_keep_their_digits) {
    ask("1 / 3 = ms");
    for (int round = 0; round < 300; round++) {
        ask("( mr * 3 + mr * 2 ) / 5 = ms");
    }
    assert_shows(ask("mr"), "0.333333333");
    for (int round = 0; round < 300; round++) {
        ask("mr m+");
    }
    assert_shows(ask("mr"), "6.79011992E+89");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(decimals_of_18_digits_are_exact),
        on_both(whole_numbers_of_64_bits_are_exact),
        on_both(twos_and_fives_pair_off),
        on_both(other_results_are_within_1e_17_and_know_that_they_are_rounded),
        on_both(pairs_rich_in_00_and_ff_keep_61_bits_and_their_bounds),
        on_both(typed_numbers_of_any_length_are_read),
        on_both(long_iterations_keep_their_digits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
