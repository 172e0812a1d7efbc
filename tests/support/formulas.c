#include "tests/support/formulas.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

const char *const formula_definitions[] = {"rate = 0.75", "k2 = 3", "w_x = 1.5", NULL};

// How tightly a spelling holds together, loosest first.
typedef enum {
    SUM,
    PRODUCT,
    CHOICE,
    NEGATION,
    POWER,
    BARE,
    SUFFIXED,
    PREFIXED, // a number that would swallow letters or digits after it
    CALLED,
    NAMED,
    NUMBER,
    GROUP
} Level;

typedef struct {
    Formula formula;
    Level level;
    bool is_rate; // a percentage that no left side has claimed
} Tree;

#define COUNT(array)        (sizeof(array) / sizeof *(array))
#define PICK(random, array) ((array)[random_between(random, 0, COUNT(array) - 1)])
#define ONE_OF(random, ...) PICK(random, ((const char *[]){__VA_ARGS__}))
#define TEXT(tree)          ((tree).formula.text)
#define VALUE(tree)         ((tree).formula.value)

static const double degree = M_PI / 180;

// One that is too long gets no value.
__attribute__((format(printf, 3, 4))) static Tree spell(Level level, double value,
                                                        const char *format, ...) {
    Tree tree = {.level = level};
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(TEXT(tree), sizeof TEXT(tree), format, arguments);
    va_end(arguments);
    VALUE(tree) = length < (int)sizeof TEXT(tree) / 4 ? value : NAN;
    return tree;
}

static Tree at_least(Level level, Tree tree) {
    if (tree.level >= level) {
        return tree;
    }
    Tree group = spell(GROUP, VALUE(tree), "(%s)", TEXT(tree));
    group.is_rate = tree.is_rate;
    return group;
}

static Tree whole(Random *random, int least, int most) {
    const int value = (int)random_between(random, least, most);
    Tree tree = spell(NUMBER, value, "%d", value);
    return tree;
}

static Tree leaf(Random *random) {
    const int high = (int)random_between(random, 1, 9);
    const int low = (int)random_between(random, 100, 999);
    switch (random_between(random, 0, 13)) {
    case 7: return spell(PREFIXED, low, high % 2 ? "0x%x" : "$0%X", (unsigned)low);
    case 8:
        return spell(PREFIXED, low + high / 10.0, "%s%d.%d0", ONE_OF(random, "$", "€", "£"), low,
                     high);
    case 9:
        return spell(PREFIXED, high + low % 60 / 60.0, "%d°%d%s", high, low % 60,
                     ONE_OF(random, "'", "′"));
    case 0: return spell(NUMBER, high + low / 1000.0, "%d.%d", high, low);
    case 1: return spell(NUMBER, low + high / 10.0, "%d%s%d", low, ONE_OF(random, ".", ","), high);
    case 2: return spell(NUMBER, low / 100.0, "%d%s-2", low, ONE_OF(random, "e", "E"));
    case 3:
        return spell(NUMBER, high * 1000 + low + 0.5, "%d%s%d.5", high,
                     ONE_OF(random, ",", " ", "'", "_", ""), low);
    case 4: return spell(NAMED, M_PI, "%s", ONE_OF(random, "pi", "π", "PI"));
    case 5: return spell(NAMED, 0.75, "%s", ONE_OF(random, "rate", "Rate"));
    case 6: return high % 2 ? spell(NAMED, 3, "k2") : spell(NAMED, 1.5, "w_x");
    default: return whole(random, 1, 40);
    }
}

static double sine(double x) {
    return sin(x * degree);
}

static double cosine(double x) {
    return cos(x * degree);
}

static double arc_tangent(double x) {
    return atan(x) / degree;
}

static Tree function(Random *random, Tree operand) {
    static const struct {
        const char *name, *alias;
        double (*apply)(double);
    } functions[] = {
        {"sin", "SIN", sine},
        {"cos", "Cos", cosine},
        {"sqrt", "√", sqrt},
        {"cbrt", "∛", cbrt},
        {"ln", "LN", log},
        {"log", "log", log10},
        {"atan", "arctan", arc_tangent},
        {"abs", "ABS", fabs},
        {"tanh", "tanh", tanh},
    };
    const size_t which = (size_t)random_between(random, 0, COUNT(functions) - 1);
    const char *name = ONE_OF(random, functions[which].name, functions[which].alias);
    const char *inside = TEXT(operand);
    const double value = functions[which].apply(VALUE(operand));
    const bool takes_two = functions[which].apply == log10 || functions[which].apply == arc_tangent;
    if (takes_two && strchr(inside, ',') != NULL) {
        return spell(CALLED, value, "%s((%s))", name, inside);
    }
    switch (random_between(random, 0, 8)) {
    case 0: return spell(BARE, value, "%s %s", name, TEXT(at_least(NAMED, operand)));
    case 1: return spell(BARE, value, "%s %s", TEXT(at_least(GROUP, operand)), name);
    case 2:
        return spell(CALLED, value * value, "%s%s(%s)", name, ONE_OF(random, "²", "^2"), inside);
    case 3:
        return spell(CALLED, pow(value, 4), "%s%s(%s)", name, ONE_OF(random, "⁴", "^4"), inside);
    case 4:
        return spell(CALLED, arc_tangent(VALUE(operand)), "tan%s(%s)",
                     ONE_OF(random, "⁻¹", "^-1", "^(-1)"), inside);
    case 5: return spell(BARE, fabs(VALUE(operand)), "|%s|", inside);
    default: return spell(CALLED, value, "%s(%s)", name, inside);
    }
}

static Tree suffixed(Random *random, Tree operand) {
    const Tree base = at_least(CALLED, operand);
    const Tree count = whole(random, 1, 7);
    switch (random_between(random, 0, 4)) {
    case 0: return spell(SUFFIXED, pow(VALUE(base), 2), "%s²", TEXT(base));
    case 1: return spell(POWER, 1 / VALUE(base), "%s⁻¹", TEXT(base));
    case 2: return spell(SUFFIXED, tgamma(VALUE(count) + 1), "%s!", TEXT(count));
    case 3: {
        Tree rate = spell(PRODUCT, VALUE(base) / 100, "%s%%", TEXT(base));
        rate.is_rate = true;
        return rate;
    }
    default: {
        Tree negative = spell(NEGATION, -VALUE(operand), "%s%s", ONE_OF(random, "-", "−"),
                              TEXT(at_least(SUFFIXED, operand)));
        negative.is_rate = operand.is_rate;
        return negative;
    }
    }
}

static Tree infix(Random *random, Level level, double value, Tree left, const char *symbol,
                  Tree right) {
    const char *blank = isalpha((unsigned char)symbol[0]) ? " " : ONE_OF(random, "", " ");
    return spell(level, value, "%s%s%s%s%s", TEXT(left), blank, symbol, blank, TEXT(right));
}

static Tree sum(Random *random, Tree left, Tree right) {
    const double sign = random_between(random, 0, 1) ? 1 : -1;
    const char *symbol = sign > 0 ? "+" : ONE_OF(random, "-", "−");
    const Tree percent = whole(random, 1, 60);
    if (random_between(random, 0, 3) == 0) {
        const double whole_of = left.is_rate ? 1 : VALUE(left);
        Tree tree = infix(random, SUM, VALUE(left) + sign * whole_of * VALUE(percent) / 100, left,
                          symbol, spell(PRODUCT, 0, "%s%%", TEXT(percent)));
        tree.is_rate = left.is_rate;
        return tree;
    }
    // In parentheses a percentage is no share.
    Tree tree = infix(random, SUM, VALUE(left) + sign * VALUE(right), left, symbol,
                      at_least(right.is_rate && !left.is_rate ? GROUP : PRODUCT, right));
    tree.is_rate = left.is_rate && right.is_rate;
    return tree;
}

static Tree side_by_side(Random *random, Tree left, Tree right) {
    left = at_least(CALLED, left);
    right = at_least(right.level == NUMBER ? GROUP : CALLED, right);
    const bool must_part = left.level == NAMED || (left.level == NUMBER && TEXT(right)[0] == 'e');
    return spell(PRODUCT, VALUE(left) * VALUE(right), "%s%s%s", TEXT(left),
                 must_part ? " " : ONE_OF(random, "", " "), TEXT(right));
}

static Tree product(Random *random, Tree left, Tree right) {
    const Tree first = at_least(PRODUCT, left);
    const Tree second = at_least(CHOICE, right);
    const Tree small = whole(random, 2, 5);
    switch (random_between(random, 0, 7)) {
    case 0: return side_by_side(random, left, right);
    case 1:
        return spell(PRODUCT, VALUE(small) * sqrt(VALUE(right)), "%s√%s", TEXT(small),
                     TEXT(at_least(NAMED, right)));
    case 2:
        return spell(PRODUCT, VALUE(small) / 100 * VALUE(right), "%s%% of %s", TEXT(small),
                     TEXT(second));
    case 3:
        return infix(random, POWER, pow(VALUE(left), VALUE(small)), at_least(SUFFIXED, left),
                     ONE_OF(random, "^", "**"), small);
    case 4:
    case 5: {
        Tree tree = infix(random, PRODUCT, VALUE(left) / VALUE(right), first,
                          ONE_OF(random, "/", "÷"), second);
        tree.is_rate = left.is_rate && !right.is_rate;
        return tree;
    }
    default:
        return infix(random, PRODUCT, VALUE(left) * VALUE(right), first,
                     ONE_OF(random, "*", "×", "·", "x"), second);
    }
}

static Tree call_of(Random *random, const char *name, double value, Tree first, Tree second) {
    const bool has_comma = strchr(TEXT(first), ',') != NULL || strchr(TEXT(second), ',') != NULL;
    const char *separator = ONE_OF(random, ";", "; ", " ; ", ", ", has_comma ? ";" : ",");
    return spell(CALLED, value, "%s(%s%s%s)", name, TEXT(first), separator, TEXT(second));
}

static Tree call(Random *random, Tree left, Tree right) {
    const double a = VALUE(left);
    const double b = VALUE(right);
    const Tree all = whole(random, 6, 30);
    const Tree some = whole(random, 2, 5);
    const double n = VALUE(all);
    const double r = VALUE(some);
    const double choices = round(tgamma(n + 1) / tgamma(r + 1) / tgamma(n - r + 1));
    switch (random_between(random, 0, 9)) {
    case 0: return call_of(random, "max", fmax(a, b), left, right);
    case 1: return call_of(random, "MIN", fmin(a, b), left, right);
    case 2: return call_of(random, "hypot", hypot(a, b), left, right);
    case 3: return call_of(random, "atan2", atan2(a, b) / degree, left, right);
    case 4: return call_of(random, "pow", pow(a, r), left, some);
    case 5: return spell(CALLED, log(a) / log(r), "log(%s; %s)", TEXT(left), TEXT(some));
    case 6: return spell(CALLED, a + b + n, "sum(%s;%s;%s)", TEXT(left), TEXT(right), TEXT(all));
    case 7: return call_of(random, "ncr", choices, all, some);
    case 8: return infix(random, CHOICE, choices, all, "ncr", some);
    default: return infix(random, PRODUCT, fmod(n, r), all, "mod", some);
    }
}

// Such values keep a double's errors far from the seventh digit.
static bool is_tame(double value) {
    return fabs(value) > 1e-3 && fabs(value) < 1e5;
}

Formula random_formula(Random *random) {
    Tree pool[3] = {leaf(random), leaf(random), leaf(random)};
    for (int64_t steps = random_between(random, 1, 10); steps > 0; steps--) {
        Tree *left = random_between(random, 0, 1) ? &pool[0] : &PICK(random, pool);
        const Tree right = PICK(random, pool);
        Tree made;
        switch (random_between(random, 0, 5)) {
        case 0: made = function(random, *left); break;
        case 1: made = suffixed(random, *left); break;
        case 2: made = sum(random, *left, right); break;
        case 3: made = call(random, *left, right); break;
        default: made = product(random, *left, right);
        }
        *left = is_tame(VALUE(made)) ? made : *left;
    }
    return pool[0].formula;
}
