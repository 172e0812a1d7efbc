#include <math.h>

#include "tests/calc/prelude/subjects.h"

static double draw_deviations(Random *random) {
    return random_real(random, -1, 1) * (one_in(random, 3) ? 60 : one_in(random, 3) ? 0.2 : 4);
}

static void draw_normal(Operands *operands, Random *random) {
    const double deviations = draw_deviations(random);
    if (one_in(random, 2)) {
        add_operand(operands, "%.9g", deviations);
        return;
    }
    const double mean = random_real(random, -100, 100);
    const double deviation = random_real(random, 0.1, 20);
    add_operand(operands, "%.9g", mean + deviations * deviation);
    add_operand(operands, "%.9g", mean);
    add_operand(operands, "%.9g", deviation);
}

static void standardize(mpfr_t z, Operands *operands) {
    mpfr_sub(z, operands->values[0], operands->values[1], MPFR_RNDN);
    if (operands->count > 1) {
        mpfr_div(z, z, operands->values[2], MPFR_RNDN);
    }
}

static void standard_density(mpfr_t result, const mpfr_t z) {
    REAL(scale);
    mpfr_const_pi(scale, MPFR_RNDN);
    mpfr_mul_2ui(scale, scale, 1, MPFR_RNDN);
    mpfr_rec_sqrt(scale, scale, MPFR_RNDN);
    mpfr_sqr(result, z, MPFR_RNDN);
    mpfr_div_si(result, result, -2, MPFR_RNDN);
    mpfr_exp(result, result, MPFR_RNDN);
    mpfr_mul(result, result, scale, MPFR_RNDN);
}

static void standard_chance(mpfr_t result, const mpfr_t z) {
    REAL(root);
    mpfr_sqrt_ui(root, 2, MPFR_RNDN);
    mpfr_div(result, z, root, MPFR_RNDN);
    mpfr_neg(result, result, MPFR_RNDN);
    mpfr_erfc(result, result, MPFR_RNDN);
    mpfr_div_2ui(result, result, 1, MPFR_RNDN);
}

static void normpdf(mpfr_t result, Operands *operands) {
    standardize(result, operands);
    standard_density(result, result);
    if (operands->count > 1) {
        mpfr_div(result, result, operands->values[2], MPFR_RNDN);
    }
}

static void normcdf(mpfr_t result, Operands *operands) {
    standardize(result, operands);
    standard_chance(result, result);
}

static void draw_for_invnorm(Operands *operands, Random *random) {
    switch (random_between(random, 0, 4)) {
    case 0: add_in_decades(operands, random, 1, -990, -1); break;
    case 1: add_operand(operands, "%.17f", 1 - pow(10, random_real(random, -15, -1))); break;
    case 2: add_between(operands, random, 0.45, 0.55); break;
    default: add_between(operands, random, 0, 1);
    }
    if (one_in(random, 3)) {
        add_between(operands, random, 1000, 2000);
        add_between(operands, random, 0.1, 10);
    }
}

// Newton's method on the logarithm of the chance, which is concave, so it converges from the left.
static void invnorm(mpfr_t x, Operands *operands) {
    REAL(chance);
    REAL(step);
    mpfr_set_si(x, -70, MPFR_RNDN);
    do {
        standard_chance(chance, x);
        mpfr_div(step, operands->values[0], chance, MPFR_RNDN);
        mpfr_log(step, step, MPFR_RNDN);
        mpfr_mul(step, step, chance, MPFR_RNDN);
        standard_density(chance, x);
        mpfr_div(step, step, chance, MPFR_RNDN);
        mpfr_add(x, x, step, MPFR_RNDN);
    } while (mpfr_cmp_d(step, 1e-40) > 0);
    if (operands->count > 1) {
        mpfr_fma(x, x, operands->values[2], operands->values[1], MPFR_RNDN);
    }
}

static void add_count(Operands *operands, Random *random, double mean, double variance,
                      double most) {
    const double count = mean + draw_deviations(random) * sqrt(variance + 0.5);
    add_operand(operands, "%.0f", fmin(fabs(count), most));
}

static void draw_binomial(Operands *operands, Random *random) {
    const double trials = round(pow(10, random_real(random, 0, one_in(random, 2) ? 3.5 : 8)));
    double chance =
        one_in(random, 3) ? pow(10, random_real(random, -8, 0)) : random_real(random, 0, 1);
    chance = fmax(fmin(one_in(random, 2) ? chance : 1 - chance, 1 - 1e-9), 1e-9);
    add_count(operands, random, trials * chance, trials * chance * (1 - chance), trials);
    add_operand(operands, "%.0f", trials);
    add_operand(operands, "%.10f", chance);
}

static void draw_poisson(Operands *operands, Random *random) {
    // The integral takes over at 541, and is least accurate there.
    const double mean = one_in(random, 5)
                            ? random_real(random, 530, 570)
                            : pow(10, random_real(random, -3, one_in(random, 2) ? 3 : 7));
    add_count(operands, random, mean, mean, INFINITY);
    add_operand(operands, "%.7g", mean);
}

// Adds the logarithm of base^count / count!.
static void include_term(mpfr_t logarithm, const mpfr_t base, const mpfr_t count) {
    REAL(term);
    REAL(power);
    mpfr_add_ui(term, count, 1, MPFR_RNDN);
    mpfr_lngamma(term, term, MPFR_RNDN);
    mpfr_log(power, base, MPFR_RNDN);
    mpfr_fms(term, power, count, term, MPFR_RNDN);
    mpfr_add(logarithm, logarithm, term, MPFR_RNDN);
}

static void binompdf(mpfr_t result, Operands *operands) {
    REAL(misses);
    REAL(other);
    mpfr_add_ui(result, operands->values[1], 1, MPFR_RNDN);
    mpfr_lngamma(result, result, MPFR_RNDN);
    include_term(result, operands->values[2], operands->values[0]);
    mpfr_sub(misses, operands->values[1], operands->values[0], MPFR_RNDN);
    mpfr_ui_sub(other, 1, operands->values[2], MPFR_RNDN);
    include_term(result, other, misses);
    mpfr_exp(result, result, MPFR_RNDN);
}

static void poissonpdf(mpfr_t result, Operands *operands) {
    mpfr_neg(result, operands->values[1], MPFR_RNDN);
    include_term(result, operands->values[1], operands->values[0]);
    mpfr_exp(result, result, MPFR_RNDN);
}

// Turns the term for k into the sum of all up to it. The term for j - 1 is that for j times
// j / (n - j + 1) / odds, and n = 0 leaves its factor out. Terms are added until they are
// negligible.
static void cumulate(mpfr_t result, long k, long n, const mpfr_t odds) {
    REAL(term);
    REAL(sum);
    mpfr_set(term, result, MPFR_RNDN);
    mpfr_set(sum, result, MPFR_RNDN);
    for (long j = k; j > 0 && mpfr_get_exp(term) > mpfr_get_exp(sum) - 150; j--) {
        mpfr_mul_si(term, term, j, MPFR_RNDN);
        mpfr_div_si(term, term, n > 0 ? n - j + 1 : 1, MPFR_RNDN);
        mpfr_div(term, term, odds, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    mpfr_set(result, sum, MPFR_RNDN);
}

static void binomcdf(mpfr_t result, Operands *operands) {
    REAL(odds);
    mpfr_ui_sub(odds, 1, operands->values[2], MPFR_RNDN);
    mpfr_div(odds, operands->values[2], odds, MPFR_RNDN);
    binompdf(result, operands);
    cumulate(result, mpfr_get_si(operands->values[0], MPFR_RNDN),
             mpfr_get_si(operands->values[1], MPFR_RNDN), odds);
}

static void poissoncdf(mpfr_t result, Operands *operands) {
    poissonpdf(result, operands);
    cumulate(result, mpfr_get_si(operands->values[0], MPFR_RNDN), 0, operands->values[1]);
}

const Subject distributions[] = {
    {"normpdf", draw_normal, 1e-13, 40, .truth = normpdf},
    {"normcdf", draw_normal, 1e-13, 40, .truth = normcdf},
    {"invnorm", draw_for_invnorm, 1e-13, 25, .truth = invnorm},
    {"binompdf", draw_binomial, 1e-11, 50, .truth = binompdf},
    {"binomcdf", draw_binomial, 1e-11, 20, .truth = binomcdf},
    {"poissonpdf", draw_poisson, 1e-11, 50, .truth = poissonpdf},
    {"poissoncdf", draw_poisson, 1e-11, 20, .truth = poissoncdf},
    {0},
};
