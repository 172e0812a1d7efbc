// The statistics, against sums of exact arithmetic.
#include <inttypes.h>

#include "tests/calc/digits/answers.h"

enum { MOST_DATA = 1001 };

// Each value is a whole number of units, which are a power of ten.
typedef struct {
    int count, exponent;
    int64_t x[MOST_DATA], y[MOST_DATA];
} Data;

static Decimal value_of(const Data *data, int64_t units) {
    return decimal("%" PRId64 "e%d", units, data->exponent);
}

static void add_up(mpfr_t sum, const Data *data, const int64_t *column) {
    REAL(term);
    mpfr_set_zero(sum, 1);
    for (int i = 0; i < data->count; i++) {
        real_of_text(term, value_of(data, column[i]).text);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
}

static void find_mean(mpfr_t mean, const Data *data, const int64_t *column) {
    add_up(mean, data, column);
    mpfr_div_si(mean, mean, data->count, MPFR_RNDN);
}

// The sum of the products of the distances from the means.
static void find_spread(mpfr_t spread, const Data *data, const int64_t *one, const int64_t *other) {
    REAL(one_mean);
    REAL(other_mean);
    REAL(a);
    REAL(b);
    find_mean(one_mean, data, one);
    find_mean(other_mean, data, other);
    mpfr_set_zero(spread, 1);
    for (int i = 0; i < data->count; i++) {
        real_of_text(a, value_of(data, one[i]).text);
        real_of_text(b, value_of(data, other[i]).text);
        mpfr_sub(a, a, one_mean, MPFR_RNDN);
        mpfr_sub(b, b, other_mean, MPFR_RNDN);
        mpfr_fma(spread, a, b, spread, MPFR_RNDN);
    }
}

static void assert_measure(const char *key, const mpfr_t truth) {
    const Answer answer = ask("%s", key);
    assert_within(&answer, truth, 1e-13);
    assert_prompt(&answer, FUNCTION_CYCLES);
}

static void check_values(const Data *data) {
    REAL(truth);
    mpfr_set_si(truth, data->count, MPFR_RNDN);
    assert_measure("count", truth);
    add_up(truth, data, data->x);
    assert_measure("sum", truth);
    find_mean(truth, data, data->x);
    assert_measure("mean", truth);
    for (int is_sample = 0; is_sample < 2; is_sample++) {
        find_spread(truth, data, data->x, data->x);
        mpfr_div_si(truth, truth, data->count - is_sample, MPFR_RNDN);
        mpfr_sqrt(truth, truth, MPFR_RNDN);
        assert_measure(is_sample ? "sdev" : "sdevp", truth);
    }
    int64_t least = INT64_MAX;
    int64_t greatest = INT64_MIN;
    for (int i = 0; i < data->count; i++) {
        least = data->x[i] < least ? data->x[i] : least;
        greatest = data->x[i] > greatest ? data->x[i] : greatest;
    }
    real_of_text(truth, value_of(data, least).text);
    assert_measure("min", truth);
    real_of_text(truth, value_of(data, greatest).text);
    assert_measure("max", truth);
}

static void check_line(const Data *data) {
    REAL(joint);
    REAL(across);
    REAL(up);
    REAL(truth);
    find_spread(joint, data, data->x, data->y);
    find_spread(across, data, data->x, data->x);
    find_spread(up, data, data->y, data->y);
    mpfr_mul(truth, across, up, MPFR_RNDN);
    mpfr_sqrt(truth, truth, MPFR_RNDN);
    mpfr_div(truth, joint, truth, MPFR_RNDN);
    assert_measure("corr", truth);
    mpfr_div(truth, joint, across, MPFR_RNDN);
    assert_measure("slope", truth);
    find_mean(across, data, data->x);
    find_mean(up, data, data->y);
    mpfr_fms(truth, truth, across, up, MPFR_RNDN);
    mpfr_neg(truth, truth, MPFR_RNDN);
    assert_measure("intercept", truth);
}

static void enter(const Data *data, int index, const char *key, bool is_pair) {
    const Decimal x = value_of(data, data->x[index]);
    const Answer answer =
        is_pair ? ask("%s( %s ; %s )", key, x.text, value_of(data, data->y[index]).text)
                : ask("%s %s", x.text, key);
    assert_false(answer.is_error);
}

static void take_out(Data *data, int index, bool is_pair) {
    enter(data, index, "undata", is_pair);
    data->count--;
    data->x[index] = data->x[data->count];
    data->y[index] = data->y[data->count];
}

TEST_ON_BOTH(measures_are_right_at_any_offset) {
    static Data data;
    Random random = random_stream(1);
    for (long trial = random_trials(60); trial > 0; trial--) {
        const bool is_pair = trial % 2;
        const int64_t offset = (int64_t)random_digits(&random, random_int(&random, 1, 17));
        const int64_t reach = (int64_t)random_digits(&random, random_int(&random, 3, 12));
        data.count = random_int(&random, 6, 40);
        data.exponent = random_int(&random, -400, 400) / random_int(&random, 1, 100);
        ask("cdata");
        for (int i = 0; i < data.count; i++) {
            data.x[i] = offset + random_between(&random, -reach, reach);
            data.y[i] = random_between(&random, -reach, reach) - 3 * (data.x[i] - offset);
            enter(&data, i, "data", is_pair);
        }
        if (trial % 4 >= 2) {
            forget_list();
        }
        for (int round = 0; round < 3; round++) {
            check_values(&data);
            if (is_pair) {
                check_line(&data);
            }
            take_out(&data, random_int(&random, 0, data.count - 1), is_pair);
        }
    }
}

TEST_ON_BOTH(a_thousand_readings_with_a_large_offset_give_all_digits) {
    ask("long 10000000.2 data");
    for (int pair = 0; pair < 500; pair++) {
        ask("10000000.1 data 10000000.3 data");
    }
    assert_shows(ask("count"), "1001");
    assert_shows(ask("mean"), "10000000.2");
    assert_shows(ask("sdev"), "0.1");
}

TEST_ON_BOTH(the_newest_value_goes_without_a_trace) {
    ask("long 1.1 data 1.3 data 1.2 data 1e30 data 1e30 undata");
    assert_shows(ask("sdev"), "0.1");
    assert_shows(ask("max"), "1.3");
}

TEST_ON_BOTH(one_pair_follows_another_on_the_keypad) {
    assert_shows(ask("data( 2 ; 3 ) data( 4 ; 9 ) slope ="), "3");
}

TEST_ON_BOTH(what_the_totals_cannot_tell_is_refused) {
    static const char *const measures[] = {"mean", "sdev", "sdevp", "min", "max", "slope", "corr"};
    for (size_t index = 0; index < COUNT(measures); index++) {
        assert_shows(ask("%s", measures[index]), "?ILLEGAL QUANTITY");
    }
    assert_shows(ask("1 undata"), "?ILLEGAL QUANTITY");
    assert_shows(ask("1 data sdev"), "?ILLEGAL QUANTITY");
    ask("2 data 3 data 4 data 5 data 6 data");
    forget_list();
    assert_shows(ask("7 undata"), "?ILLEGAL QUANTITY");
    assert_shows(ask("slope"), "?ILLEGAL QUANTITY");
    assert_shows(ask("1 undata 2 undata min"), "3");
    assert_shows(ask("3 undata min"), "?ILLEGAL QUANTITY");
    assert_shows(ask("mean"), "5");
    ask("cdata 1 data 2 data 1e30 data 4 data");
    forget_list();
    assert_shows(ask("1e30 undata"), "?ILLEGAL QUANTITY");
    assert_shows(ask("count"), "4");
    assert_shows(ask("cdata pi data e data 1 data e undata 1 undata mean"), "3.14159265");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(measures_are_right_at_any_offset),
        on_both(a_thousand_readings_with_a_large_offset_give_all_digits),
        on_both(the_newest_value_goes_without_a_trace),
        on_both(one_pair_follows_another_on_the_keypad),
        on_both(what_the_totals_cannot_tell_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
