// Every key keeps the true result within its bound, for any values within its operands' bounds. The
// table that this prints says how many trials had an answer, and not a refusal or a tie.
#include <math.h>
#include <string.h>

#include "tests/calc/digits/balls.h"
#include "tests/calc/digits/operations.h"

typedef struct {
    const Function *function;
    Number x, y;
} Trial;

// The results at the ends, the middle and some inner points of the operands, stretched by a factor.
typedef struct {
    mpfr_t least, greatest;
    bool has_any, has_gap; // a gap is a point without a result in the range
} Hull;

static const double places[] = {-1, 1, 0, -0.61, 0.37};

static bool evaluate(mpfr_t result, const Trial *trial, size_t corner, double stretch) {
    REAL(x);
    REAL(y);
    point_in(x, trial->x, stretch * places[corner % COUNT(places)]);
    point_in(y, trial->y, stretch * places[corner / COUNT(places)]);
    if (trial->function->of_one) {
        trial->function->of_one(result, x, MPFR_RNDN);
    } else {
        trial->function->of_two(result, x, y, MPFR_RNDN);
    }
    return mpfr_zero_p(result) || (mpfr_number_p(result) && mpfr_get_exp(result) < 3322);
}

static size_t count_corners(const Trial *trial) {
    return COUNT(places) * (trial->function->of_one ? 1 : COUNT(places));
}

static Hull find_hull(const Trial *trial, double stretch) {
    Hull hull = {0};
    mpfr_inits2(400, hull.least, hull.greatest, NULL);
    REAL(result);
    for (size_t corner = 0; corner < count_corners(trial); corner++) {
        if (evaluate(result, trial, corner, stretch)) {
            mpfr_min(hull.least, hull.least, result, MPFR_RNDN);
            mpfr_max(hull.greatest, hull.greatest, result, MPFR_RNDN);
            hull.has_any = true;
        } else {
            hull.has_gap = true;
        }
    }
    return hull;
}

// The hull's width, as a share of its size.
static double variation(const Trial *trial, double stretch, bool *has_gap) {
    Hull hull = find_hull(trial, stretch);
    REAL(size);
    REAL(width);
    mpfr_hypot(size, hull.least, hull.greatest, MPFR_RNDN);
    mpfr_sub(width, hull.greatest, hull.least, MPFR_RNDN);
    mpfr_div(width, width, size, MPFR_RNDN);
    mpfr_clears(hull.least, hull.greatest, NULL);
    *has_gap = hull.has_gap;
    return hull.has_any && !mpfr_zero_p(size) ? mpfr_get_d(width, MPFR_RNDN) : 0;
}

// With the roundings that a key makes before it decides something.
static Number with_roundings(Number ball) {
    if (ball.high.bytes[0] != 0 && ball.bound[0] < FLOAT_BIAS - 60) {
        ball.bound[0] = FLOAT_BIAS - 60;
    }
    return ball;
}

// A refusal or a tie needs an edge of the domain, a pole or a step nearby, or a wide result.
static void assert_is_excused(const Trial *trial, const Answer *answer) {
    const Trial rounded = {trial->function, with_roundings(trial->x), with_roundings(trial->y)};
    bool has_gap = false;
    const double varies = variation(&rounded, 4, &has_gap);
    const double least = answer->is_tie || trial->function->has_steps ? 1e-60 : 0.1;
    if (!has_gap && varies < least) {
        fail_msg("%s shows %s for no reason", answer->question, answer->display.text);
    }
}

static double relative_bound(Number ball) {
    return float_to_double((Float){{ball.bound[0], ball.bound[1] & 0x7F, ball.bound[2]}});
}

// Where the result varies little, its bound is within a few times that or the operands' own. A
// negative factorial is a quotient of two functions, whose bounds add up where their slopes cancel.
static void assert_is_tight(const Trial *trial, const Answer *answer) {
    bool has_gap = false;
    const double varies = variation(trial, 16, &has_gap);
    const double operands = relative_bound(trial->x) + relative_bound(trial->y);
    const bool is_reflected =
        strcmp(trial->function->key, "!") == 0 && float_parts(trial->x.high).is_negative;
    if (is_reflected || has_gap || varies > 1e-3 || operands > 1e-6 || trial->function->has_steps ||
        answer->value.high.bytes[0] == 0 || trial->x.high.bytes[0] == 0 ||
        (trial->function->of_two && trial->y.high.bytes[0] == 0)) {
        return;
    }
    const Trial rounded = {trial->function, with_roundings(trial->x), with_roundings(trial->y)};
    REAL(value);
    real_of_number(value, answer->value);
    const double own = 1e-16 + 1.5e-18 * fabs((double)mpfr_get_exp(value));
    const double fair = 4 * (variation(&rounded, 2, &has_gap) + operands) + own;
    if (relative_bound(answer->value) > fair) {
        fail_msg("%s has the bound %.2G, for %.2G", answer->question, relative_bound(answer->value),
                 fair);
    }
}

// Returns false for a refusal or a tie.
static bool judge(const Trial *trial) {
    const Answer answer =
        operate_on(trial->function->key, trial->x, trial->y, trial->function->of_one ? 1 : 2);
    if (answer.is_error || answer.is_tie) {
        assert_is_excused(trial, &answer);
        return false;
    }
    Hull hull = find_hull(trial, 1);
    if (hull.has_any) {
        assert_covers(&answer, hull.least);
        assert_covers(&answer, hull.greatest);
        assert_is_tight(trial, &answer);
    } else if (number_is_exact(trial->x) && number_is_exact(trial->y) &&
               number_is_sound(answer.value)) {
        fail_msg("%s shows %s, but has no result", answer.question, answer.display.text);
    }
    mpfr_clears(hull.least, hull.greatest, NULL);
    return true;
}

static void check(const Function *function, uint64_t stream) {
    Random random = random_stream(stream);
    const long trials = random_trials(120);
    long answered = 0;
    ask("%s %s", function->unit, stream % 2 ? "long" : "short");
    for (long left = trials; left > 0; left--) {
        const Operands operands =
            left % 3 ? function->hard(&random)
                     : (Operands){random_spread(&random, function->low, function->high),
                                  random_spread(&random, 1, 7)};
        Trial trial = {function, random_ball(&random, operands.x), {.bound = {0}}};
        if (function->of_two) {
            trial.y = random_ball(&random, operands.y);
        }
        answered += judge(&trial);
    }
    print_message("# %s %s: %ld of %ld\n", function->key, function->unit, answered, trials);
    assert_true(answered > trials / 20 || trials < 100);
}

TEST_ON_BOTH(every_function_keeps_it) {
    for (size_t index = 0; index < function_count; index++) {
        check(&functions[index], index);
    }
}

TEST_ON_BOTH(so_does_every_other_operation) {
    for (size_t index = 0; index < operation_count; index++) {
        check(&operations[index], 100 + index);
    }
}

// Other tests judge these keys on exact operands.
TEST_ON_BOTH(a_whole_operand_is_a_tie_or_refused) {
    static const char *const names[] = {"and", "or",  "xor",  "shl",  "shr", "rol",   "ror",
                                        "ncr", "npr", "gcd(", "lcm(", "not", "signed"};
    Random random = random_stream(200);
    REAL(centre);
    for (long trial = random_trials(260); trial > 0; trial--) {
        const size_t index = (size_t)trial % COUNT(names);
        const int count = index < COUNT(names) - 2 ? 2 : 1;
        const int whole = random_int(&random, 32, 63);
        const Number left = ask("%d =", whole).value;
        const Number right = ask("%d =", random_int(&random, 1, 20)).value;
        const Answer exact = operate_on(names[index], left, right, count);

        const int bits = random_int(&random, 9, 60);
        mpfr_set_si(centre, whole, MPFR_RNDN);
        mpfr_add_d(centre, centre, ldexp(random_real(&random, -15, 15), -bits), MPFR_RNDN);
        const Answer tie =
            operate_on(names[index], ball_around(&random, centre, bits), right, count);
        assert_true(tie.is_tie);
        assert_shows(tie, exact.display.text);

        assert_true(
            operate_on(names[index], ball_around(&random, centre, 4), right, count).is_error);
        mpfr_add_d(centre, centre, ldexp(128, -bits), MPFR_RNDN);
        assert_true(
            operate_on(names[index], ball_around(&random, centre, bits), right, count).is_error);
    }
}

TEST_ON_BOTH(the_constants_keep_it) {
    REAL(truth);
    REAL(planck);
    ask("long");
    mpfr_const_pi(truth, MPFR_RNDN);
    Answer answer = ask("pi");
    assert_covers(&answer, truth);
    real_of_text(planck, "3.313035075e-34");
    mpfr_div(truth, planck, truth, MPFR_RNDN);
    answer = ask("hbar");
    assert_covers(&answer, truth);
    mpfr_set_ui(truth, 1, MPFR_RNDN);
    mpfr_exp(truth, truth, MPFR_RNDN);
    answer = ask("e");
    assert_covers(&answer, truth);
}

TEST_ON_BOTH(so_do_typed_numbers_of_any_length) {
    Random random = random_stream(201);
    REAL(truth);
    for (long trial = random_trials(400); trial > 0; trial--) {
        const Decimal text = decimal("%ju.%ju", (uintmax_t)random_digits(&random, 14),
                                     (uintmax_t)random_digits(&random, random_int(&random, 4, 15)));
        real_of_text(truth, text.text);
        const Answer answer = ask("%s =", text.text);
        assert_covers(&answer, truth);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(every_function_keeps_it),
        on_both(so_does_every_other_operation),
        on_both(a_whole_operand_is_a_tie_or_refused),
        on_both(the_constants_keep_it),
        on_both(so_do_typed_numbers_of_any_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
