#include "tests/roms/judge.h"

#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Rounding toward zero makes IEEE arithmetic and strtod() give the true result's first 53 bits,
// which settle its first 40 and its nearest float.
static double true_result(const Workload *workload, const Input *input) {
    fesetround(workload->limit == NEAREST ? FE_TOWARDZERO : FE_TONEAREST);
    volatile double truth = 0;
    if (workload->of_one) {
        truth = workload->of_one(input->fac);
    } else if (workload->of_two) {
        truth = workload->of_two(input->left, input->fac);
    } else {
        truth = strtod(input->text, NULL);
    }
    fesetround(FE_TONEAREST);
    return truth;
}

// FACSTR's text for a number that is not zero, from its exact digits.
static void true_text(double value, char *text, size_t room) {
    char digits[200];
    snprintf(digits, sizeof digits, "%.170E", fabs(value));
    if (digits[10] == '5') {
        digits[10] = '6'; // printf() would round a tie to even.
    }
    snprintf(digits, sizeof digits, "%.8E", strtod(digits, NULL));

    const char *exponent = strchr(digits, 'E');
    int power = (int)strtol(exponent + 1, NULL, 10);
    int length = (int)(exponent - digits);
    if (power >= -2 && power <= 8) {
        length = snprintf(digits, sizeof digits, "%#.*f", 8 - power, strtod(digits, NULL));
        exponent = "";
    }
    while (digits[length - 1] == '0') {
        length--;
    }
    length -= digits[length - 1] == '.';
    int leading_zero = digits[0] == '0';
    snprintf(text, room, "%c%.*s%s", value < 0 ? '-' : ' ', length - leading_zero,
             digits + leading_zero, exponent);
}

static Verdict judge_text(const Rom *rom, int ending, double value) {
    char text[256];
    true_text(value, text, sizeof text);
    if (ending != RETURNED) {
        return (Verdict){false, INFINITY, value};
    }
    return (Verdict){strcmp(rom_text(rom), text) == 0, 0, value};
}

static Verdict judge_number(const Rom *rom, int ending, double truth) {
    double best = nearest_float(truth);
    double got = nearest_float(rom_fac(rom));
    bool overflows = ending == ROM_OVERFLOW || (ending == RETURNED && fabs(got) > LARGEST_FLOAT);
    bool is_right = false;
    if (isinf(truth) || fabs(best) > LARGEST_FLOAT) {
        is_right = overflows;
    } else if (ending != RETURNED || isnan(got)) {
        is_right = false;
    } else if (fabs(truth) < SMALLEST_FLOAT) {
        is_right = got == 0 || got == best;
    } else {
        return (Verdict){got == best, fabs(got - truth) / last_bit(truth), truth};
    }
    return (Verdict){is_right, is_right ? 0 : INFINITY, truth};
}

static int run(Rom *rom, const Workload *workload, const Input *input) {
    rom_set_fac(rom, input->fac);
    switch (workload->form) {
    case TAKES_MEMORY: return rom_call_with(rom, workload->address, input->left);
    case TAKES_ARG: return rom_call_with_arg(rom, workload->address, input->left);
    case TAKES_TEXT: return rom_parse(rom, input->text);
    default: return rom_call(rom, workload->address);
    }
}

Verdict judge(Rom *rom, const Workload *workload, const Input *input) {
    int ending = run(rom, workload, input);
    return workload->form == GIVES_TEXT ? judge_text(rom, ending, input->fac)
                                        : judge_number(rom, ending, true_result(workload, input));
}
