// Numbers with bounds: making them, and judging them against MPFR.
#ifndef TESTS_CALC_DIGITS_BALLS_H
#define TESTS_CALC_DIGITS_BALLS_H

#include "tests/calc/digits/answers.h"

// Its absolute bound.
void radius_of(mpfr_t radius, Number ball);

// The point that is so many radii from its midpoint.
void point_in(mpfr_t point, Number ball, double radii);

// A ball around a value, with a coefficient of any size. Its relative bound is just below 2^-bits.
Number ball_around(Random *random, const mpfr_t centre, int bits);

// The same with a bound of any width. Some are exact, and some are 0 with the value as their bound.
Number random_ball(Random *random, Decimal centre);

// The contract: the truth is within the bound of the midpoint, and within the printed bound of the
// printed value, and the display's last digit is at most one off. Returns the share of the bound
// that the distance takes.
double assert_covers(const Answer *answer, const mpfr_t truth);

#endif
