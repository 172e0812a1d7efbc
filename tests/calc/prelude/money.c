// All five solve one equation: pv g + pmt (1 + rate type) (g - 1) / rate + fv = 0, where g is
// (1 + rate)^n.
#include <math.h>

#include "tests/calc/prelude/subjects.h"

typedef enum { RATE, PERIODS, PAYMENT, PRESENT, FUTURE, TYPE, TERM_COUNT } Term;

static double draw_rate(Random *random, double periods) {
    switch (random_between(random, 0, 5)) {
    case 0: return 0;
    case 1: return any_sign(random) * pow(10, random_real(random, -15, -3));
    case 2: return -random_real(random, 0, 0.5) / periods;
    default: return fmin(pow(10, random_real(random, -3, 0)), 8 / periods);
    }
}

// A loan with a last payment that balances, to within the rounding of its payment. The operands are
// its other terms, in their order.
static void draw_loan(Operands *operands, Random *random, Term unknown) {
    const int optional = (int)random_between(random, 0, 2);
    double terms[TERM_COUNT] = {0};
    terms[PERIODS] = one_in(random, 5) ? 456 : round(pow(10, random_real(random, 0.3, 3)));
    terms[RATE] = draw_rate(random, terms[PERIODS]);
    terms[PRESENT] = any_sign(random) * round(pow(10, random_real(random, 2, 7)));
    terms[FUTURE] = optional > 0 ? round(-terms[PRESENT] * random_real(random, 0, 0.4)) : 0;
    terms[TYPE] = optional > 1 && one_in(random, 2);
    const double gain = expm1(terms[PERIODS] * log1p(terms[RATE]));
    const double annuity = terms[RATE] != 0 ? gain / terms[RATE] : terms[PERIODS];
    terms[PAYMENT] = -(terms[PRESENT] * (gain + 1) + terms[FUTURE]) /
                     (annuity * (1 + terms[RATE] * terms[TYPE]));
    if (unknown == FUTURE) { // savings, so that the result is no small difference
        terms[PAYMENT] = -terms[PAYMENT];
    }
    for (Term term = RATE; operands->count < 3 + (size_t)optional; term++) {
        if (term != unknown) {
            add_operand(operands, "%.7g", terms[term]);
        }
    }
    operands->hint = terms[unknown];
}

// The equation's left side, with x for the unknown.
static void imbalance(mpfr_t result, Operands *operands, Term unknown, const mpfr_t x) {
    mpfr_srcptr terms[TERM_COUNT];
    for (Term term = RATE; term < TERM_COUNT; term++) {
        terms[term] = term == unknown ? x : operands->values[term - (term > unknown)];
    }
    REAL(growth);
    REAL(annuity);
    mpfr_add_ui(growth, terms[RATE], 1, MPFR_RNDN);
    mpfr_pow(growth, growth, terms[PERIODS], MPFR_RNDN);
    mpfr_sub_ui(annuity, growth, 1, MPFR_RNDN);
    mpfr_div(annuity, annuity, terms[RATE], MPFR_RNDN);
    if (mpfr_zero_p(terms[RATE])) {
        mpfr_set(annuity, terms[PERIODS], MPFR_RNDN);
    }
    mpfr_mul(result, terms[RATE], terms[TYPE], MPFR_RNDN);
    mpfr_fma(annuity, annuity, result, annuity, MPFR_RNDN);
    mpfr_fmma(result, terms[PRESENT], growth, terms[PAYMENT], annuity, MPFR_RNDN);
    mpfr_add(result, result, terms[FUTURE], MPFR_RNDN);
}

// By Newton's method with a difference quotient, from the value that the loan was drawn with.
static void solve_for(mpfr_t x, Operands *operands, Term unknown) {
    REAL(here);
    REAL(there);
    REAL(near);
    mpfr_set_zero(x, 1);
    imbalance(here, operands, unknown, x);
    if (fabs(mpfr_get_d(here, MPFR_RNDN)) < 1e-90) {
        return;
    }
    mpfr_set_d(x, operands->hint, MPFR_RNDN);
    for (int round = 0; round < 20; round++) {
        mpfr_add_d(near, x, 0x1p-130, MPFR_RNDN);
        imbalance(here, operands, unknown, x);
        imbalance(there, operands, unknown, near);
        mpfr_sub(there, there, here, MPFR_RNDN);
        mpfr_div(here, here, there, MPFR_RNDN);
        mpfr_div_2ui(here, here, 130, MPFR_RNDN);
        mpfr_sub(x, x, here, MPFR_RNDN);
    }
}

#define FUNCTION_FOR(name, unknown)                                                                \
    static void draw_for_##name(Operands *operands, Random *random) {                              \
        draw_loan(operands, random, unknown);                                                      \
    }                                                                                              \
    static void name(mpfr_t result, Operands *operands) {                                          \
        solve_for(result, operands, unknown);                                                      \
    }

FUNCTION_FOR(pmt, PAYMENT)
FUNCTION_FOR(fv, FUTURE)
FUNCTION_FOR(pv, PRESENT)
FUNCTION_FOR(nper, PERIODS)
FUNCTION_FOR(rate, RATE)

// A rate next to 0 rests on a small difference of the amounts, and so has fewer digits.
const Subject money[] = {
    {"pmt", draw_for_pmt, 1e-14, 50, .truth = pmt},
    {"fv", draw_for_fv, 1e-14, 50, .truth = fv},
    {"pv", draw_for_pv, 1e-14, 50, .truth = pv},
    {"nper", draw_for_nper, 1e-14, 50, .truth = nper},
    {"rate", draw_for_rate, 1e-6, 15, .truth = rate},
    {0},
};
