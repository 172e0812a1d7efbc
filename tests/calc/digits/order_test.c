// The median and the quartiles keep the contract of bounds, and the list keeps its data whole.
#include <stdlib.h>
#include <string.h>

#include "calc/driver/causes.h"
#include "calc/driver/settings.h"
#include "tests/calc/digits/balls.h"
#include "tests/calc/typist.h"

static Calculator calculator;

static void add(Number x) {
    type(&calculator, "ac");
    calculator_enter(&calculator, (Complex){.real = x});
    type(&calculator, "data");
}

static Answer measure(const char *key) {
    type(&calculator, "ac");
    type(&calculator, key);
    Answer answer = {.display = calculator_display(&calculator),
                     .is_error = calculator_has_error(&calculator),
                     .value = calculator_value(&calculator).real};
    snprintf(answer.question, sizeof answer.question, "%s", key);
    return answer;
}

static int by_size(const void *one, const void *other) {
    return mpfr_cmp(one, other);
}

static void middle_of(mpfr_t middle, mpfr_t *sorted, int count) {
    mpfr_add(middle, sorted[(count - 1) / 2], sorted[count / 2], MPFR_RNDN);
    mpfr_div_ui(middle, middle, 2, MPFR_RNDN);
}

static void assert_within_bound(Number ball, const mpfr_t truth) {
    REAL(distance);
    REAL(radius);
    real_of_number(distance, ball);
    mpfr_sub(distance, distance, truth, MPFR_RNDN);
    radius_of(radius, ball);
    mpfr_mul_d(radius, radius, 1 + 1e-30, MPFR_RNDN); // for MPFR's own rounding of decimals
    REAL(slack);
    mpfr_mul_d(slack, truth, 1e-100, MPFR_RNDN);
    mpfr_abs(slack, slack, MPFR_RNDN);
    mpfr_add(radius, radius, slack, MPFR_RNDN);
    assert_true(mpfr_cmpabs(distance, radius) <= 0);
}

// Few distinct centres and wide bounds leave many orders open. Each measure grows with every datum,
// so its extremes are where all data are at the same end of their bounds.
TEST(any_values_within_the_datas_bounds_have_their_measures_within_the_results) {
    enum { MOST = 12 };
    start(NULL);
    Random random = random_stream(1);
    mpfr_t points[MOST];
    for (int i = 0; i < MOST; i++) {
        mpfr_init2(points[i], 400);
    }
    for (long trial = random_trials(150); trial > 0; trial--) {
        calculator = *answering();
        const int count = random_int(&random, 2, MOST);
        Number balls[MOST];
        REAL(truth);
        for (int i = 0; i < count; i++) {
            mpfr_set_si(truth, random_between(&random, 1000, 1004) * (trial % 2 ? 1 : -1),
                        MPFR_RNDN);
            balls[i] = ball_around(&random, truth, random_int(&random, 7, 14));
            add(balls[i]);
        }
        const Number results[] = {measure("q1").value, measure("median").value,
                                  measure("q3").value};
        for (int end = -1; end <= 1; end += 2) {
            for (int i = 0; i < count; i++) {
                point_in(points[i], balls[i], end);
            }
            qsort(points, (size_t)count, sizeof *points, by_size);
            const int half = count / 2;
            const int firsts[] = {0, 0, count - half};
            for (int i = 0; i < 3; i++) {
                middle_of(truth, points + firsts[i], i == 1 ? count : half);
                assert_within_bound(results[i], truth);
            }
        }
    }
    for (int i = 0; i < MOST; i++) {
        mpfr_clear(points[i]);
    }
}

static int by_value(const void *one, const void *other) {
    return *(const int *)one - *(const int *)other;
}

static void assert_middle(const char *key, const int *sorted, int count) {
    REAL(truth);
    mpfr_set_si(truth, sorted[(count - 1) / 2] + sorted[count / 2], MPFR_RNDN);
    mpfr_div_ui(truth, truth, 2, MPFR_RNDN);
    const Answer answer = ask("%s", key);
    assert_exact(&answer, truth);
}

TEST_ON_BOTH(whole_data_give_exact_measures_up_to_a_full_list) {
    Random random = random_stream(2);
    int values[MOST_LISTED];
    for (int count = 1; count <= MOST_LISTED; count++) {
        values[count - 1] = random_int(&random, -300, 300);
        ask("%d data", values[count - 1]);
        if (count > 1 && (count < 10 || count >= MOST_LISTED - 1)) {
            qsort(values, (size_t)count, sizeof *values, by_value);
            assert_middle("median", values, count);
            assert_middle("q1", values, count / 2);
            assert_middle("q3", values + count - count / 2, count / 2);
        }
    }
    assert_shows(ask("1000 data median"), "?ILLEGAL QUANTITY");
    assert_string_equal(calculator_cause(answering()), "the list does not hold all the data");
    assert_shows(ask("max"), "1000");
    ask("1000 undata");
    assert_middle("median", values, MOST_LISTED);
}

TEST(the_list_holds_100_numbers_of_any_kind_byte_for_byte) {
    start(NULL);
    calculator = *answering();
    Random random = random_stream(3);
    Number given[100];
    REAL(centre);
    for (int i = 0; i < 100; i++) {
        mpfr_set_d(centre, random_real(&random, -9, 9), MPFR_RNDN);
        mpfr_mul_2si(centre, centre, random_int(&random, -1500, 1500), MPFR_RNDN);
        given[i] = ball_around(&random, centre, 60);
        add(given[i]);
    }
    const Settings settings = settings_read(&calculator);
    assert_int_equal(settings.data.list.count, 100);
    for (int i = 0; i < 100; i++) {
        assert_memory_equal(&settings.data.list.items[i].x, &given[i], sizeof(Number));
    }

    // The host packs them as the C64 does.
    const Answer median = measure("median");
    assert_false(median.is_error);
    calculator = *answering();
    settings_write(&calculator, &settings);
    assert_true(number_is_same(measure("median").value, median.value));
}

TEST(the_list_holds_100_pairs_of_nine_digits) {
    start(NULL);
    for (int i = 0; i < 100; i++) {
        ask("data( %d.7654321 ; -9.%d87654e-20 )", 10 + i % 90, 100 + i);
    }
    assert_shows(ask("count"), "100");
    assert_shows(ask("median"), "50.2654321");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_values_within_the_datas_bounds_have_their_measures_within_the_results),
        on_both(whole_data_give_exact_measures_up_to_a_full_list),
        cmocka_unit_test(the_list_holds_100_numbers_of_any_kind_byte_for_byte),
        cmocka_unit_test(the_list_holds_100_pairs_of_nine_digits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
