// The booted images that the ROM's tests share, and what they assert about numbers.
#ifndef TESTS_ROMS_FIXTURE_H
#define TESTS_ROMS_FIXTURE_H

#include "tests/roms/judge.h"
#include "tests/support/test.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

const RomSet *our_images(void);

// The built-in images, freshly booted.
Rom *our_rom(void);

// Commodore's, from the folder $C64CALC_ROMS. Skips the test if that is not set.
Rom *commodore_rom(void);

// ON_BOTH(check) is two rows of a table of tests, which give `check` each pair of images.
typedef struct {
    void (*check)(Rom *);
} Subject;

void on_ours(void **state);
void on_commodores(void **state);

#define ON(run, name, check)                                                                       \
    {                                                                                              \
        name, run, NULL, NULL, &(Subject) {                                                        \
            check                                                                                  \
        }                                                                                          \
    }
#define ON_BOTH(check) ON(on_ours, #check, check), ON(on_commodores, #check " (Commodore)", check)

#define assert_exactly(got, expected) check_exactly(got, expected, __FILE__, __LINE__)
void check_exactly(double got, double expected, const char *file, int line);

// Fails unless the routine's result is within its limit.
Verdict assert_within_limit(Rom *rom, uint16_t address, const Input *input);

#endif
