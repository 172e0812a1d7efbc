#include "tests/calc/digits/functions.h"

#include <math.h>

#include "tests/calc/digits/numbers.h"

// The sine of an angle and so many more right angles. Reducing comes first, because it is exact.
static double sine(double angle, double right_angle, int more) {
    double rest = remainder(angle, right_angle);
    long quadrant = lround((fmod(angle, 4 * right_angle) - rest) / right_angle) + 8 + more;
    double radians = rest * M_PI_2 / right_angle;
    return (quadrant % 2 ? cos(radians) : sin(radians)) * (quadrant % 4 < 2 ? 1 : -1);
}

#define DEFINE_TRIGONOMETRY(unit, right_angle)                                                     \
    static double sin_##unit(double x) {                                                           \
        return sine(x, right_angle, 0);                                                            \
    }                                                                                              \
    static double cos_##unit(double x) {                                                           \
        return sine(x, right_angle, 1);                                                            \
    }                                                                                              \
    static double tan_##unit(double x) {                                                           \
        return sin_##unit(x) / cos_##unit(x);                                                      \
    }                                                                                              \
    static double asin_##unit(double x) {                                                          \
        return asin(x) * (right_angle) / M_PI_2;                                                   \
    }                                                                                              \
    static double acos_##unit(double x) {                                                          \
        return acos(x) * (right_angle) / M_PI_2;                                                   \
    }                                                                                              \
    static double atan_##unit(double x) {                                                          \
        return atan(x) * (right_angle) / M_PI_2;                                                   \
    }

DEFINE_TRIGONOMETRY(deg, 90)
DEFINE_TRIGONOMETRY(grad, 100)

static double power_of_ten(double x) {
    return pow(10, x);
}

static double square(double x) {
    return x * x;
}

static double cube(double x) {
    return x * x * x;
}

static double inverse(double x) {
    return 1 / x;
}

static double root(double x, double index) {
    return pow(x, 1 / index);
}

static bool either(Random *random) {
    return random_between(random, 0, 1);
}

static Operands with_any_sign(Random *random, double size) {
    return (Operands){.x = random_sign(random) * size};
}

static Operands any_number(Random *random) {
    return with_any_sign(random, either(random) ? random_size(random, 3e-39, LARGEST_FLOAT)
                                                : random_size(random, 1e-6, 1e7));
}

static Operands positive(Random *random) {
    double near_one = 1 + random_sign(random) * random_size(random, 1e-10, 1);
    return (Operands){.x = either(random) ? near_one : fabs(any_number(random).x)};
}

static Operands up_to_one(Random *random) {
    double small = random_size(random, either(random) ? 3e-39 : 2e-10, 1);
    return with_any_sign(random, small < 2e-10 || either(random) ? small : 1 - small);
}

static Operands from_one(Random *random) {
    return (Operands){.x = 1 + random_size(random, 1e-10, either(random) ? 1e7 : 1.7e38)};
}

// Reaches a little past the ends of the range.
static Operands exponent(Random *random) {
    return with_any_sign(random, either(random) ? random_real(random, 0, 90)
                                                : random_size(random, 1e-12, 90));
}

// Ten times a whole number is often a right angle in degrees or in grads.
static Operands angle(Random *random) {
    double axis = 10 * floor(random_size(random, 9, 1e5));
    double near_axis = axis + random_sign(random) * random_size(random, 1e-8, 1);
    return either(random) ? with_any_sign(random, near_axis) : any_number(random);
}

// Leaves out the few floats that the calculator takes for a multiple of 15 degrees.
static Operands radians(Random *random) {
    for (;;) {
        double axis = M_PI_2 * floor(random_size(random, 1, 1e5));
        double near_axis = axis * (1 + random_sign(random) * random_size(random, 1e-9, 0.1));
        double x = stored(either(random) ? near_axis : fabs(any_number(random).x));
        if (x >= 0x1p26 || x < 0.1 || fabs(remainder(x, M_PI / 12)) > x * 0x1.9p-31) {
            return with_any_sign(random, x);
        }
    }
}

static Operands power_operands(Random *random) {
    double base = stored(positive(random).x);
    double y = base == 1 ? 1e30 : exponent(random).x / log(base);
    return either(random) ? (Operands){base, y} : (Operands){random_sign(random) * base, round(y)};
}

static Operands root_operands(Random *random) {
    double x = stored(positive(random).x);
    return (Operands){x, x == 1 ? 1e-30 : log(x) / exponent(random).x};
}

const Function functions[] = {
    {"sin", "deg", sin_deg, NULL, 0, 360, angle},
    {"cos", "deg", cos_deg, NULL, 0, 360, angle},
    {"tan", "deg", tan_deg, NULL, 0, 360, angle},
    {"sin", "grad", sin_grad, NULL, 0, 400, angle},
    {"cos", "grad", cos_grad, NULL, 0, 400, angle},
    {"tan", "grad", tan_grad, NULL, 0, 400, angle},
    {"sin", "rad", sin, NULL, -7, 7, radians},
    {"cos", "rad", cos, NULL, -7, 7, radians},
    {"tan", "rad", tan, NULL, -7, 7, radians},
    {"asin", "deg", asin_deg, NULL, -1, 1, up_to_one},
    {"acos", "deg", acos_deg, NULL, -1, 1, up_to_one},
    {"atan", "deg", atan_deg, NULL, -10, 10, any_number},
    {"asin", "grad", asin_grad, NULL, -1, 1, up_to_one},
    {"acos", "grad", acos_grad, NULL, -1, 1, up_to_one},
    {"atan", "grad", atan_grad, NULL, -10, 10, any_number},
    {"asin", "rad", asin, NULL, -1, 1, up_to_one},
    {"acos", "rad", acos, NULL, -1, 1, up_to_one},
    {"atan", "rad", atan, NULL, -10, 10, any_number},
    {"sinh", "", sinh, NULL, -5, 5, exponent},
    {"cosh", "", cosh, NULL, -5, 5, exponent},
    {"tanh", "", tanh, NULL, -3, 3, exponent},
    {"asinh", "", asinh, NULL, -10, 10, any_number},
    {"acosh", "", acosh, NULL, 1, 10, from_one},
    {"atanh", "", atanh, NULL, -1, 1, up_to_one},
    {"ln", "", log, NULL, 0, 100, positive},
    {"log", "", log10, NULL, 0, 100, positive},
    {"log2", "", log2, NULL, 0, 100, positive},
    {"exp", "", exp, NULL, -10, 10, exponent},
    {"exp10", "", power_of_ten, NULL, -5, 5, exponent},
    {"sq", "", square, NULL, -100, 100, any_number},
    {"cube", "", cube, NULL, -100, 100, any_number},
    {"sqrt", "", sqrt, NULL, 0, 100, positive},
    {"cbrt", "", cbrt, NULL, -1000, 1000, any_number},
    {"inv", "", inverse, NULL, -100, 100, any_number},
    {"^", "", NULL, pow, 0.1, 100, power_operands},
    {"root", "", NULL, root, 0.1, 100, root_operands},
};
