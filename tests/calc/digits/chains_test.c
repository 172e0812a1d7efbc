// Bounds stay true, and narrow, through long chains: `ans`, the memories and the statistics.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/calc/digits/balls.h"
#include "tests/calc/digits/operations.h"

static const Function *random_function(Random *random) {
    const bool is_function = random_int(random, 0, 2) == 0;
    return is_function ? &functions[random_int(random, 0, (int)function_count - 1)]
                       : &operations[random_int(random, 0, 3)];
}

// Each step works on `ans`, with a number, the memory or a register. One that fails is left out.
TEST_ON_BOTH(random_steps_through_ans_and_the_memories) {
    static const char *const recalls[] = {"mr", "rcl 3"};
    Random random = random_stream(1);
    REAL(answer);
    REAL(memory);
    REAL(stored);
    REAL(operand);
    REAL(next);
    long judged = 0;
    const long steps = random_trials(2500);
    for (long step = 0; step < steps; step++) {
        if (step % 100 == 0) {
            mpfr_set_ui(answer, 2, MPFR_RNDN);
            mpfr_set_ui(memory, 2, MPFR_RNDN);
            mpfr_set_ui(stored, 2, MPFR_RNDN);
            ask("long 2 = ms sto 3");
        }
        const Function *function = random_function(&random);
        const int source = random_int(&random, 0, 5);
        const Decimal typed = random_spread(&random, 0.2, 3);
        real_of_text(operand, typed.text);
        mpfr_set(operand, source == 0 ? memory : source == 1 ? stored : operand, MPFR_RNDN);
        if (function->of_one) {
            function->of_one(next, answer, MPFR_RNDN);
        } else {
            function->of_two(next, answer, operand, MPFR_RNDN);
        }
        if (!mpfr_regular_p(next) || labs(mpfr_get_exp(next)) > 40) {
            continue;
        }
        const char *second = function->of_one ? "" : source < 2 ? recalls[source] : typed.text;
        const Answer got = ask("%s ans %s %s =", function->unit, function->key, second);
        if (got.is_error) {
            continue;
        }
        mpfr_set(answer, next, MPFR_RNDN);
        if (got.is_tie) {
            step += 99 - step % 100;
            continue;
        }
        assert_covers(&got, answer);
        judged++;
        if (step % 7 == 0 && !ask("ans m+").is_error) {
            mpfr_add(memory, memory, answer, MPFR_RNDN);
        } else if (step % 11 == 0) {
            ask("ans sto 3");
            mpfr_set(stored, answer, MPFR_RNDN);
        }
    }
    assert_true(judged > steps / 2);
}

// A bound that were rounded up coarsely would grow by a factor at each step.
TEST_ON_BOTH(a_long_sum_and_a_long_product_keep_their_digits) {
    REAL(truth);
    ask("short mc 1 =");
    for (int round = 0; round < 1500; round++) {
        ask("1 / 7 = m+ rcl 0 * ( 1 + 1 / 365 ) + 1 / 3 = sto 0");
    }
    ask("long");
    mpfr_set_ui(truth, 1500, MPFR_RNDN);
    mpfr_div_ui(truth, truth, 7, MPFR_RNDN);
    Answer answer = ask("mr");
    assert_covers(&answer, truth);
    assert_shows(answer, "214.285714285714");

    mpfr_set_ui(truth, 366, MPFR_RNDN);
    mpfr_div_ui(truth, truth, 365, MPFR_RNDN);
    mpfr_pow_ui(truth, truth, 1500, MPFR_RNDN);
    mpfr_sub_ui(truth, truth, 1, MPFR_RNDN);
    mpfr_mul_ui(truth, truth, 365, MPFR_RNDN);
    mpfr_div_ui(truth, truth, 3, MPFR_RNDN);
    answer = ask("rcl 0");
    assert_covers(&answer, truth);
    assert_true(strlen(answer.display.text) >= 15);
}

TEST_ON_BOTH(an_error_that_grows_tenfold_costs_a_digit_a_step_and_ends_in_a_refusal) {
    REAL(truth);
    mpfr_set_ui(truth, 1, MPFR_RNDN);
    mpfr_div_ui(truth, truth, 3, MPFR_RNDN);
    Answer answer = ask("1 / 3 =");
    int steps = 0;
    for (; !answer.is_error && steps < 30; steps++) {
        assert_covers(&answer, truth);
        answer = ask("10 * ans - 3 =");
    }
    assert_in_range(steps, 17, 20);
}

enum { MOST_PAIRS = 12 };

typedef struct {
    int count;
    Number x[MOST_PAIRS], y[MOST_PAIRS];
    double x_place[MOST_PAIRS], y_place[MOST_PAIRS]; // of the true values, in radii
} Data;

typedef struct {
    mpfr_t x, y, xx, yy, xy, least, greatest;
} Sums;

static void add_up(Sums *sums, const Data *data) {
    REAL(x);
    REAL(y);
    mpfr_inits2(400, sums->x, sums->y, sums->xx, sums->yy, sums->xy, sums->least, sums->greatest,
                NULL);
    mpfr_ptr totals[] = {sums->x, sums->y, sums->xx, sums->yy, sums->xy, NULL};
    for (mpfr_ptr *total = totals; *total != NULL; total++) {
        mpfr_set_zero(*total, 1);
    }
    for (int i = 0; i < data->count; i++) {
        point_in(x, data->x[i], data->x_place[i]);
        point_in(y, data->y[i], data->y_place[i]);
        mpfr_add(sums->x, sums->x, x, MPFR_RNDN);
        mpfr_add(sums->y, sums->y, y, MPFR_RNDN);
        mpfr_fma(sums->xx, x, x, sums->xx, MPFR_RNDN);
        mpfr_fma(sums->yy, y, y, sums->yy, MPFR_RNDN);
        mpfr_fma(sums->xy, x, y, sums->xy, MPFR_RNDN);
        mpfr_min(sums->least, sums->least, x, MPFR_RNDN);
        mpfr_max(sums->greatest, sums->greatest, x, MPFR_RNDN);
    }
}

// Returns 1 if the measure has an answer.
static int check_measure(const char *key, const mpfr_t truth) {
    const Answer answer = ask("%s", key);
    if (!answer.is_error) {
        assert_covers(&answer, truth);
    }
    return !answer.is_error;
}

static int check_measures(const Data *data) {
    Sums sums;
    REAL(count);
    REAL(across);
    REAL(up);
    REAL(joint);
    REAL(truth);
    add_up(&sums, data);
    mpfr_set_si(count, data->count, MPFR_RNDN);
    mpfr_fmms(across, count, sums.xx, sums.x, sums.x, MPFR_RNDN);
    mpfr_fmms(up, count, sums.yy, sums.y, sums.y, MPFR_RNDN);
    mpfr_fmms(joint, count, sums.xy, sums.x, sums.y, MPFR_RNDN);

    int answered = check_measure("sum", sums.x) + check_measure("min", sums.least) +
                   check_measure("max", sums.greatest);
    mpfr_div(truth, sums.x, count, MPFR_RNDN);
    answered += check_measure("mean", truth);
    for (int is_sample = 0; is_sample < 2; is_sample++) {
        mpfr_div_si(truth, across, (long)data->count * (data->count - is_sample), MPFR_RNDN);
        mpfr_sqrt(truth, truth, MPFR_RNDN);
        answered += check_measure(is_sample ? "sdev" : "sdevp", truth);
    }
    mpfr_div(truth, joint, across, MPFR_RNDN);
    answered += check_measure("slope", truth);
    mpfr_fms(truth, truth, sums.x, sums.y, MPFR_RNDN);
    mpfr_div_si(truth, truth, -data->count, MPFR_RNDN);
    answered += check_measure("intercept", truth);
    mpfr_mul(truth, across, up, MPFR_RNDN);
    mpfr_rec_sqrt(truth, truth, MPFR_RNDN);
    mpfr_mul(truth, truth, joint, MPFR_RNDN);
    answered += check_measure("corr", truth);
    mpfr_clears(sums.x, sums.y, sums.xx, sums.yy, sums.xy, sums.least, sums.greatest, NULL);
    return answered;
}

// The data lie close together, often within each other's bounds. Then the first is taken out.
TEST_ON_BOTH(the_statistics_of_rounded_data) {
    Random random = random_stream(2);
    REAL(centre);
    long answered = 0;
    const long trials = random_trials(80);
    for (long trial = 0; trial < trials; trial++) {
        Data data = {.count = random_int(&random, 4, MOST_PAIRS)};
        const int bits = random_int(&random, 8, 60);
        const double spread = ldexp(1, -random_int(&random, 0, bits));
        ask("long cdata");
        for (int i = data.count - 1; i >= 0; i--) {
            mpfr_set_d(centre, spread * random_real(&random, -1, 1), MPFR_RNDN);
            mpfr_add_ui(centre, centre, 3, MPFR_RNDN);
            data.x[i] = ball_around(&random, centre, bits + random_int(&random, 0, 6));
            mpfr_set_d(centre, random_real(&random, -9, 9), MPFR_RNDN);
            data.y[i] = ball_around(&random, centre, bits);
            data.x_place[i] = random_int(&random, 0, 1) ? 1 : -1;
            data.y_place[i] = random_int(&random, 0, 1) ? 1 : -1;
            assert_false(operate_on("data(", data.x[i], data.y[i], 2).is_error);
        }
        answered += check_measures(&data);
        const int first = data.count - 1;
        data.count -= !operate_on("undata(", data.x[first], data.y[first], 2).is_error;
        answered += check_measures(&data);
    }
    assert_true(answered > 12 * trials);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(random_steps_through_ans_and_the_memories),
        on_both(a_long_sum_and_a_long_product_keep_their_digits),
        on_both(an_error_that_grows_tenfold_costs_a_digit_a_step_and_ends_in_a_refusal),
        on_both(the_statistics_of_rounded_data),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
