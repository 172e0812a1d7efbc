// Whatever the display can show, a script or a paste reads back under the same modes.
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "calc/script/runner.h"
#include "tests/support/random.h"
#include "tests/support/test.h"

static Calculator calculator;

static DisplayText run(const char *line, ScriptMode mode) {
    Diagnostic diagnostic;
    calculator_press(&calculator, KEY_AC);
    if (script_run(&calculator, text_of(line), mode, &diagnostic) != LINE_DONE ||
        diagnostic.cause[0] != '\0') {
        fail_msg("%s: %s %s", line, calculator_display(&calculator).text, diagnostic.cause);
    }
    return calculator_display(&calculator);
}

static void write_value(Random *random, char *text, size_t size) {
    const char *sign = random_between(random, 0, 3) == 0 ? "-" : "";
    const uint64_t bits = random_bits(random) >> random_between(random, 0, 63);
    const int small = (int)random_between(random, 1, 999);
    switch (random_between(random, 0, 3)) {
    case 0: snprintf(text, size, "%s%" PRIu64, sign, bits); break;
    case 1: snprintf(text, size, "%s%d", sign, small); break;
    case 2: snprintf(text, size, "%s%" PRIu64 "/%d", sign, bits % 10000000, small); break;
    default: snprintf(text, size, "%s%" PRIu64 "e%d", sign, bits, small % 60 - 40);
    }
}

#define ONE_OF(random, names) (names)[random_between(random, 0, sizeof(names) / sizeof *(names)-1)]

TEST(the_display_reads_back_as_itself) {
    static const char *const formats[] = {"norm", "raw", "fix 3", "sci 4", "eng 2", "hex",
                                          "bin",  "oct", "dec",   "dms",   "ratio"};
    static const char *const words[] = {"byte", "word", "dword", "qword"};
    static const char *const others[] = {"group long deg", "group short rad", "nogroup long grad",
                                         "nogroup short deg"};
    Problem problem;
    assert_true(calculator_start(&calculator, NULL, &problem));
    Random random = random_stream(1);
    for (long trial = random_trials(3000); trial > 0; trial--) {
        char line[100];
        const char *format = ONE_OF(&random, formats);
        const int length = snprintf(line, sizeof line, "%s %s %s ", format, ONE_OF(&random, words),
                                    ONE_OF(&random, others));
        write_value(&random, line + length, sizeof line - (size_t)length);
        const DisplayText shown = run(line, SCRIPT_CALCULATION);
        const DisplayText again = run(shown.text, SCRIPT_CALCULATION);

        // Digits that were rounded for the display may be a whole number or a fraction when read.
        char difference[2 * sizeof shown + 30];
        snprintf(difference, sizeof difference, "norm (%s) - (%s)", shown.text, again.text);
        const bool was_rounded =
            strpbrk(shown.text, "$%o/\"") == NULL && strcmp(format, "norm") != 0;
        if (strcmp(shown.text, again.text) != 0 &&
            !(was_rounded && strpbrk(again.text, "$%o") != NULL) &&
            !(was_rounded && strcmp(run(difference, SCRIPT_CALCULATION).text, "0") == 0)) {
            fail_msg("%s shows %s, which reads back as %s", line, shown.text, again.text);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_display_reads_back_as_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
