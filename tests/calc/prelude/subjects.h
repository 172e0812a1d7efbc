// The prelude's functions as tests see them: how to draw operands, and the true result by MPFR.
#ifndef TESTS_CALC_PRELUDE_SUBJECTS_H
#define TESTS_CALC_PRELUDE_SUBJECTS_H

#include "calc/script/head.h"
#include "tests/calc/digits/answers.h"

// Those that are left out are 0.
typedef struct {
    size_t count;
    char text[200]; // parted by ;
    mpfr_t values[MOST_PARAMETERS];
    double hint; // for the truth: near which value to look for a root
} Operands;

void operands_start(Operands *operands);
void operands_free(Operands *operands);

// Each adds one, as decimal text and as the value of that text.
void add_operand(Operands *operands, const char *format, ...) __attribute__((format(printf, 2, 3)));
void add_between(Operands *operands, Random *random, double low, double high);
void add_in_decades(Operands *operands, Random *random, int sign, int low, int high);

static inline bool one_in(Random *random, int count) {
    return random_between(random, 1, count) == 1;
}

static inline int any_sign(Random *random) {
    return one_in(random, 2) ? 1 : -1;
}

// A list of them ends with one that has no name.
typedef struct {
    const char *name;
    void (*draw)(Operands *operands, Random *random);
    double widest; // the relative bound that a result in range may have
    long trials;
    // One of these two gives the truth.
    void (*truth)(mpfr_t result, Operands *operands);
    int (*unary)(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);
} Subject;

extern const Subject mathematics[], distributions[], money[];

#endif
