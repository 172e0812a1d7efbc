// Rounding, remainders and counting, against exact integers.
#include <inttypes.h>
#include <math.h>

#include "tests/calc/digits/balls.h"

static void assert_integer(const Answer *answer, const mpz_t integer, int exponent) {
    REAL(truth);
    REAL(scale);
    mpfr_set_si(scale, exponent, MPFR_RNDN);
    mpfr_exp10(scale, scale, MPFR_RNDN);
    mpfr_mul_z(truth, scale, integer, MPFR_RNDN);
    assert_prompt(answer, COUNTING_CYCLES);
    if (mpz_sizeinbase(integer, 2) <= 64) {
        assert_exact(answer, truth);
    } else {
        assert_within(answer, truth, 1e-17);
    }
}

static void set_scaled(mpz_t integer, Decimal digits, int zeros) {
    mpz_t scale;
    mpz_init(scale);
    mpz_ui_pow_ui(scale, 10, (unsigned long)zeros);
    mpz_set_str(integer, digits.text, 10);
    mpz_mul(integer, integer, scale);
    mpz_clear(scale);
}

static Decimal random_integer(Random *random, int most_bits) {
    return random_signed(
        random, decimal("%" PRIu64, random_whole(random, random_int(random, 1, most_bits))));
}

TEST_ON_BOTH(typed_numbers_round_as_they_stand) {
    static const struct {
        const char *key;
        int (*apply)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    } keys_tried[] = {{"floor", mpfr_rint_floor},
                      {"ceil", mpfr_rint_ceil},
                      {"round", mpfr_rint_round},
                      {"frac", mpfr_frac}};
    Random random = random_stream(1);
    REAL(truth);
    for (long trial = random_trials(3000); trial > 0; trial--) {
        const Decimal x = random_signed(&random, random_sized(&random, -3, 17));
        const size_t which = (size_t)trial % COUNT(keys_tried);
        real_of_text(truth, x.text);
        if (!mpfr_integer_p(truth) || which < 3) {
            keys_tried[which].apply(truth, truth, MPFR_RNDN);
            const Answer answer = ask("%s %s", x.text, keys_tried[which].key);
            assert_exact(&answer, truth);
        }
    }
}

TEST_ON_BOTH(remainders_are_exact_at_any_distance) {
    Random random = random_stream(2);
    mpz_t x;
    mpz_t y;
    mpz_inits(x, y, NULL);
    for (long trial = random_trials(1500); trial > 0; trial--) {
        const Decimal left = random_integer(&random, 64);
        const Decimal right = random_integer(&random, 64);
        const int gap = random_int(&random, -20, trial % 4 ? 20 : 1900);
        const int lowest = gap > 20 ? -970 : random_int(&random, -20, 5);
        set_scaled(x, left, gap > 0 ? gap : 0);
        set_scaled(y, right, gap < 0 ? -gap : 0);
        mpz_fdiv_r(x, x, y);
        const Answer answer = ask("%se%d mod %se%d =", left.text, lowest + (gap > 0 ? gap : 0),
                                  right.text, lowest + (gap < 0 ? -gap : 0));
        assert_integer(&answer, x, lowest);
    }
    mpz_clears(x, y, NULL);
}

TEST_ON_BOTH(so_are_those_of_powers) {
    Random random = random_stream(3);
    mpz_t x;
    mpz_t y;
    mpz_inits(x, y, NULL);
    for (long trial = random_trials(300); trial > 0; trial--) {
        const Decimal base = random_integer(&random, 32);
        const unsigned long exponent = random_whole(&random, random_int(&random, 1, 32));
        const Decimal modulus =
            decimal("%" PRIu64, random_whole(&random, random_int(&random, 1, 64)));
        set_scaled(x, base, 0);
        set_scaled(y, modulus, 0);
        mpz_powm_ui(x, x, exponent, y);
        const Answer answer =
            ask(trial % 2 ? "%s ^ %lu mod %s =" : "( %s ^ %lu ) mod %s =", base.text, exponent,
                modulus.text);
        assert_integer(&answer, x, 0);
    }
    const Answer slowest = ask("4294967295 ^ 4294967295 mod 18446744073709551557e-999 =");
    assert_false(slowest.is_error);
    assert_prompt(&slowest, COUNTING_CYCLES);
    mpz_clears(x, y, NULL);
}

// Its base is found again from its midpoint, by a short way below 2^18.
TEST_ON_BOTH(a_stored_power_has_them_too) {
    Random random = random_stream(6);
    mpz_t x;
    mpz_t y;
    mpz_inits(x, y, NULL);
    for (long trial = random_trials(200); trial > 0; trial--) {
        const int bits = random_int(&random, 2, 32);
        const uint64_t base = random_whole(&random, bits);
        const int exponent = random_int(&random, 1, 3300 / bits);
        const int modulus = random_int(&random, 2, 2000000000);
        mpz_set_ui(x, base);
        mpz_set_si(y, modulus);
        mpz_powm_ui(x, x, (unsigned long)exponent, y);
        ask("%" PRIu64 " ^ %d = ms 3 ^ 100 = 5 ^ 100 = 7 ^ 100 =", base, exponent);
        const Answer answer = ask("mr mod %d =", modulus);
        assert_integer(&answer, x, 0);
    }
    mpz_clears(x, y, NULL);
}

TEST_ON_BOTH(divisors_and_multiples_are_exact) {
    Random random = random_stream(5);
    mpz_t x;
    mpz_t y;
    mpz_t result;
    mpz_inits(x, y, result, NULL);
    for (long trial = random_trials(500); trial > 0; trial--) {
        const int bits = random_int(&random, 1, 63);
        const uint64_t shared = random_whole(&random, bits) * (trial % 50 != 0);
        const Decimal left =
            random_signed(&random, decimal("%" PRIu64, shared * random_whole(&random, 64 - bits)));
        const Decimal right =
            decimal("%" PRIu64, (shared | (shared == 0)) *
                                    random_whole(&random, random_int(&random, 1, 64 - bits)));
        set_scaled(x, left, 0);
        set_scaled(y, right, 0);
        (trial % 3 ? mpz_gcd : mpz_lcm)(result, x, y);
        const Answer answer =
            ask("%s %s ; %s )", trial % 3 ? "gcd(" : "lcm(", left.text, right.text);
        assert_integer(&answer, result, 0);
    }
    assert_shows(ask("gcd( 1.5 ; 3 )"), "?ILLEGAL QUANTITY");
    mpz_clears(x, y, result, NULL);
}

static void check_count(unsigned long all, unsigned long some, bool is_ordered) {
    mpz_t count;
    mpz_t orders;
    mpz_inits(count, orders, NULL);
    mpz_bin_uiui(count, all, some);
    mpz_fac_ui(orders, is_ordered ? some : 0);
    mpz_mul(count, count, orders);
    REAL(truth);
    mpfr_set_z(truth, count, MPFR_RNDN);
    const Answer answer = ask("%lu %s %lu =", all, is_ordered ? "npr" : "ncr", some);
    assert_prompt(&answer, COUNTING_CYCLES);
    if (mpz_sizeinbase(count, 2) <= 64) {
        assert_exact(&answer, truth);
    } else if (mpz_sizeinbase(count, 10) > 1001) {
        assert_shows(answer, "?OVERFLOW");
    } else if (mpz_sizeinbase(count, 10) < 1000 && units_off(&answer, truth) > 1.5) {
        assert_within(&answer, truth, 0);
    } else if (!answer.is_error) {
        assert_covers(&answer, truth);
    }
    mpz_clears(count, orders, NULL);
}

TEST_ON_BOTH(counts_are_exact_to_64_bits_and_have_15_digits_beyond) {
    static const int largest[] = {70, 70, 500, 3400, 100000, 2000000000};
    Random random = random_stream(4);
    ask("long");
    for (long trial = random_trials(500); trial > 0; trial--) {
        const int all = random_int(&random, 0, largest[random_int(&random, 0, 5)]);
        const int some =
            random_int(&random, 0, all < 3400 ? all + 1 : 1 << random_int(&random, 1, 9));
        check_count((unsigned long)all, (unsigned long)some, trial % 3 == 0);
    }
    for (unsigned long all = 58; all < 7000000000; all += 1 + all / 9) {
        for (unsigned long some = 2; some < 34 && pow((double)all, (double)some) < 1e62; some++) {
            check_count(all, some, false);
        }
    }
    check_count(67, 33, false);
    check_count(3300, 1650, false);
    check_count(4000000000, 3999999999, false);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(typed_numbers_round_as_they_stand),
        on_both(remainders_are_exact_at_any_distance),
        on_both(so_are_those_of_powers),
        on_both(a_stored_power_has_them_too),
        on_both(divisors_and_multiples_are_exact),
        on_both(counts_are_exact_to_64_bits_and_have_15_digits_beyond),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
