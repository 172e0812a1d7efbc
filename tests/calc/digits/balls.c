#include "tests/calc/digits/balls.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "calc/driver/conversions.h"

static void times_ten_to(mpfr_t real, long power) {
    REAL(scale);
    mpfr_set_si(scale, power, MPFR_RNDN);
    mpfr_exp10(scale, scale, MPFR_RNDN);
    mpfr_mul(real, real, scale, MPFR_RNDN);
}

void radius_of(mpfr_t radius, Number ball) {
    const Float bound = {{ball.bound[0], ball.bound[1] & 0x7F, ball.bound[2], ball.bound[3], 0}};
    if (ball.high.bytes[0] == 0) {
        ball.high.bytes[0] = FLOAT_BIAS + 1;
    }
    real_of_number(radius, ball);
    mpfr_abs(radius, radius, MPFR_RNDN);
    mpfr_mul_d(radius, radius, float_to_double(bound), MPFR_RNDN);
}

void point_in(mpfr_t point, Number ball, double radii) {
    REAL(step);
    radius_of(step, ball);
    mpfr_mul_d(step, step, radii, MPFR_RNDN);
    real_of_number(point, ball);
    mpfr_add(point, point, step, MPFR_RNDN);
}

// Takes the nearest float away from the rest.
static Float take_float(mpfr_t rest) {
    MPFR_DECL_INIT(nearest, FLOAT_MANTISSA_BITS);
    mpfr_set(nearest, rest, MPFR_RNDN);
    mpfr_sub(rest, rest, nearest, MPFR_RNDN);
    long power = 0;
    const double fraction = mpfr_get_d_2exp(&power, nearest, MPFR_RNDN);
    if (fraction == 0 || power <= -FLOAT_BIAS) {
        return (Float){{0}};
    }
    const uint32_t bits = (uint32_t)ldexp(fabs(fraction), FLOAT_MANTISSA_BITS);
    return (Float){{(uint8_t)(FLOAT_BIAS + power), (bits >> 24 & 0x7F) | (fraction < 0 ? 0x80 : 0),
                    (uint8_t)(bits >> 16), (uint8_t)(bits >> 8), (uint8_t)bits}};
}

// Its coefficient's first digit is at a power of ten of up to `reach`, either way.
static Number with_coefficient(Random *random, const mpfr_t value, int reach) {
    const long decade = lround((double)mpfr_get_exp(value) * log10(2));
    const bool is_plain = labs(decade) <= reach && random_int(random, 0, 1);
    const long exponent = is_plain ? 0 : decade - random_int(random, -reach, reach);
    REAL(rest);
    mpfr_set(rest, value, MPFR_RNDN);
    times_ten_to(rest, -exponent);
    Number number = {.exponent = {(uint8_t)exponent, (uint8_t)((unsigned long)exponent >> 8)}};
    number.high = take_float(rest);
    number.low = take_float(rest);
    return number;
}

Number ball_around(Random *random, const mpfr_t centre, int bits) {
    Number ball = with_coefficient(random, centre, 18);
    ball.bound[0] = (uint8_t)(FLOAT_BIAS - bits);
    ball.bound[1] = (uint8_t)random_int(random, 0, 0x7F);
    ball.bound[2] = (uint8_t)random_int(random, 0, 0xFF);
    return ball;
}

Number random_ball(Random *random, Decimal centre) {
    const int kind = random_int(random, 0, 15);
    REAL(value);
    real_of_text(value, centre.text);
    if (kind < 3 || mpfr_zero_p(value)) {
        return ask("%s =", centre.text).value;
    }
    if (kind == 3) {
        mpfr_abs(value, value, MPFR_RNDN);
        const Number size = with_coefficient(random, value, 8);
        Number zero = {.exponent = {size.exponent[0], size.exponent[1]}};
        memcpy(zero.bound, size.high.bytes, sizeof zero.bound);
        return zero;
    }
    return ball_around(random, value,
                       kind < 7    ? random_int(random, 0, 6)
                       : kind < 10 ? random_int(random, 58, 66)
                                   : random_int(random, 0, 66));
}

// The distance between a value and the truth, less the reference's own rounding.
static void find_distance(mpfr_t distance, const mpfr_t value, const mpfr_t truth) {
    REAL(slack);
    mpfr_abs(slack, truth, MPFR_RNDN);
    mpfr_mul_d(slack, slack, 1e-90, MPFR_RNDN);
    mpfr_sub(distance, value, truth, MPFR_RNDN);
    mpfr_abs(distance, distance, MPFR_RNDN);
    mpfr_dim(distance, distance, slack, MPFR_RNDN);
}

static double assert_near(const Answer *answer, const char *what, const mpfr_t value,
                          const mpfr_t truth, const mpfr_t limit) {
    REAL(distance);
    find_distance(distance, value, truth);
    if (mpfr_greater_p(distance, limit)) {
        char figures[160];
        mpfr_snprintf(figures, sizeof figures, "%.22Rg is %.3Rg off %.22Rg, beyond %.3Rg", value,
                      distance, truth, limit);
        fail_msg("%s shows %s: its %s %s", answer->question, answer->display.text, what, figures);
    }
    mpfr_div(distance, distance, limit, MPFR_RNDN);
    return mpfr_zero_p(limit) ? 0 : mpfr_get_d(distance, MPFR_RNDN);
}

static void unit_of_last_digit(mpfr_t unit, const char *text) {
    const size_t length = strcspn(text, "E");
    const char *point = memchr(text, '.', length);
    mpfr_set_ui(unit, 1, MPFR_RNDN);
    times_ten_to(unit, (text[length] == 'E' ? strtol(text + length + 1, NULL, 10) : 0) -
                           (point != NULL ? text + length - point - 1 : 0));
}

double assert_covers(const Answer *answer, const mpfr_t truth) {
    REAL(value);
    REAL(limit);
    if (answer->is_error || !number_is_sound(answer->value)) {
        fail_msg("%s shows %s, and has no sound value", answer->question, answer->display.text);
    }
    if (answer->display.text[0] != '?') {
        real_of_text(value, answer->display.text);
        unit_of_last_digit(limit, answer->display.text);
        assert_near(answer, "display", value, truth, limit);
        real_of_text(value, number_text(answering(), answer->value).text);
        real_of_text(limit, number_bound_text(answering(), answer->value).text);
        assert_near(answer, "printed value", value, truth, limit);
    }
    real_of_number(value, answer->value);
    radius_of(limit, answer->value);
    return assert_near(answer, "midpoint", value, truth, limit);
}
