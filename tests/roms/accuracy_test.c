// Every routine that computes, on random inputs, beside IEEE arithmetic and libm.
#include "tests/roms/fixture.h"

#include <math.h>
#include <string.h>

enum { TRIALS = 4000 };

static double with_guard_byte(Random *random, double value) {
    const uint8_t choices[] = {1, 0x7F, 0x80, 0xFF, (uint8_t)random_bits(random)};
    uint8_t guard = choices[random_between(random, 0, COUNT(choices) - 1)];
    return value == 0 ? 0 : value + copysign(guard * last_bit(value) / 256, value);
}

static Input any_input(const Workload *workload, Random *random) {
    return (random_bits(random) & 1 ? workload->everyday : workload->hard)(random);
}

TEST(results_are_within_their_limits) {
    Rom *rom = our_rom();
    Random random = random_stream(1);
    for (const Workload *workload = workloads; workload < workloads + workload_count; workload++) {
        for (long i = random_trials(2L * TRIALS); i > 0; i--) {
            Input input = any_input(workload, &random);
            assert_within_limit(rom, workload->address, &input);
        }
    }
}

// How far FAC with its guard byte may be from the true result, in units of the guard byte.
static double guard_limit(const Workload *workload) {
    switch (workload->address) {
    case ROM_MULT:
    case ROM_SQR: return 0;
    case ROM_PLUS:
    case ROM_MINUS:
    case ROM_STRFAC: return 1;
    case ROM_DIVID: return 2;
    case ROM_POWER: return 256 * workload->limit + 1;
    default: return 256 * (workload->limit - NEAREST);
    }
}

TEST(the_guard_byte_is_used_and_left_meaningful) {
    Rom *rom = our_rom();
    Random random = random_stream(2);
    for (const Workload *workload = workloads; workload < workloads + workload_count; workload++) {
        for (long i = random_trials(TRIALS); i > 0; i--) {
            Input input = any_input(workload, &random);
            input.fac = with_guard_byte(&random, input.fac);
            if (fabs(input.fac) > LARGEST_FLOAT) {
                continue;
            }
            double truth = assert_within_limit(rom, workload->address, &input).truth;
            double off = fabs(rom_fac(rom) - cut_off(truth, FAC_BITS)) / last_bit(truth) * 256;
            if (workload->form != GIVES_TEXT && fabs(truth) >= SMALLEST_FLOAT &&
                fabs(truth) <= LARGEST_FLOAT && !(off <= guard_limit(workload))) {
                fail_msg("%s of %a, %a, \"%s\": the guard byte is %g off", workload->name,
                         input.left, input.fac, input.text, off);
            }
        }
    }
}

TEST(mul10_is_the_true_product_cut_off) {
    Rom *rom = our_rom();
    Random random = random_stream(3);
    for (long i = random_trials(TRIALS); i > 0; i--) {
        double value = with_guard_byte(&random, awkward_float(&random, -128, 123));
        rom_set_fac(rom, value);
        assert_int_equal(rom_call(rom, ROM_MUL10), RETURNED);
        assert_exactly(rom_fac(rom), cut_off(10 * value, FAC_BITS));
    }
}

TEST(int_and_qint_round_down) {
    Rom *rom = our_rom();
    Random random = random_stream(4);
    for (long i = random_trials(TRIALS); i > 0; i--) {
        double value = with_guard_byte(&random, awkward_float(&random, i % 8 ? -2 : -128, 32));
        rom_set_fac(rom, value);
        assert_int_equal(rom_call(rom, ROM_INT), RETURNED);
        assert_exactly(rom_fac(rom), floor(value));

        rom_set_fac(rom, value);
        assert_int_equal(rom_call(rom, ROM_QINT), RETURNED);
        for (int place = 0; place < 4; place++) {
            assert_int_equal(rom->machine.ram[ROM_FAC_MANTISSA + 3 - place],
                             (uint8_t)((uint64_t)(int64_t)floor(value) >> 8 * place));
        }
    }
}

TEST(compare_sees_fac_as_it_would_be_stored) {
    Rom *rom = our_rom();
    Random random = random_stream(5);
    for (long i = random_trials(TRIALS); i > 0; i--) {
        double fac = with_guard_byte(&random, awkward_float(&random, -1, 2));
        double beside = fac + (double)random_between(&random, -1, 1) * last_bit(fac);
        double other = i % 2 ? nearest_float(beside) : awkward_float(&random, -1, 2);
        rom_set_fac(rom, fac);
        assert_int_equal(rom_call_with(rom, ROM_COMPARE, other), RETURNED);
        assert_int_equal(rom->machine.cpu.a,
                         (uint8_t)((nearest_float(fac) > other) - (nearest_float(fac) < other)));
        assert_exactly(rom_fac(rom), fac);
    }
}

// Scratch space

enum { LOW_MEMORY = 0x400, DEEPEST_STACK = 0x01E0 };

typedef struct {
    uint16_t first, last;
} Span;

// What Commodore's routines change too. Each kind of routine has the first so many of these.
static const Span scratch[] = {
    {0x22, 0x25}, {0x61, 0x70}, {0x26, 0x2A}, {0x12, 0x12},
    {0x56, 0x60}, {0x71, 0x72}, {0x07, 0x07}, {0x4E, 0x52},
};

static size_t spans_allowed(const Workload *workload) {
    switch (workload->address) {
    case ROM_PLUS:
    case ROM_MINUS: return 2;
    case ROM_MULT:
    case ROM_DIVID: return 3;
    case ROM_EXP:
    case ROM_SIN:
    case ROM_COS:
    case ROM_TAN: return 7;
    case ROM_POWER: return 8;
    default: return 6;
    }
}

static void excuse(uint8_t *before, const uint8_t *after, Span span) {
    memcpy(&before[span.first], &after[span.first], span.last + 1U - span.first);
}

TEST(routines_keep_to_their_scratch_space_and_need_nothing_in_it) {
    enum { ALWAYS_ZERO = 0x68 };
    Rom *rom = our_rom();
    uint8_t *ram = rom->machine.ram;
    Random random = random_stream(6);
    for (const Workload *workload = workloads; workload < workloads + workload_count; workload++) {
        for (long i = random_trials(TRIALS / 2); i > 0; i--) {
            for (unsigned address = 2; address < ROM_CHRGET; address++) {
                ram[address] = address == ALWAYS_ZERO ? 0 : (uint8_t)random_bits(&random);
            }
            uint8_t before[LOW_MEMORY];
            memcpy(before, ram, sizeof before);
            Input input = any_input(workload, &random);
            assert_within_limit(rom, workload->address, &input);

            for (size_t span = 0; span < spans_allowed(workload); span++) {
                excuse(before, ram, scratch[span]);
            }
            excuse(before, ram, (Span){DEEPEST_STACK, 0x01F0});
            if (workload->form == TAKES_TEXT) {
                excuse(before, ram, (Span){ROM_TXTPTR, ROM_TXTPTR + 1});
            } else if (workload->form == GIVES_TEXT) {
                excuse(before, ram, (Span){0x47, 0x47});
                excuse(before, ram, (Span){ROM_FACSTR_TEXT, ROM_FACSTR_TEXT + 15});
            }
            assert_memory_equal(before, ram, sizeof before);
            assert_int_equal(ram[ALWAYS_ZERO], 0);
            assert_int_equal(rom->machine.cpu.p & (FLAG_NO_IRQ | FLAG_DECIMAL), 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_are_within_their_limits),
        cmocka_unit_test(the_guard_byte_is_used_and_left_meaningful),
        cmocka_unit_test(mul10_is_the_true_product_cut_off),
        cmocka_unit_test(int_and_qint_round_down),
        cmocka_unit_test(compare_sees_fac_as_it_would_be_stored),
        cmocka_unit_test(routines_keep_to_their_scratch_space_and_need_nothing_in_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
