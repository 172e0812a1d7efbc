// The bit operations and the formats of other bases, against uint64_t, for every word size.
#include <inttypes.h>
#include <string.h>

#include "tests/calc/digits/answers.h"

static const struct {
    const char *key;
    int width;
} words[] = {{"byte", 8}, {"word", 16}, {"dword", 32}, {"qword", 64}};

static uint64_t mask_of(int width) {
    return UINT64_MAX >> (64 - width);
}

static bool is_negative(uint64_t word, int width) {
    return word >> (width - 1) != 0;
}

static Decimal as_signed(uint64_t word, int width) {
    return is_negative(word, width) ? decimal("-%" PRIu64, -word & mask_of(width))
                                    : decimal("%" PRIu64, word);
}

static Decimal spelled(Random *random, uint64_t word, int width) {
    return random_int(random, 0, 1) ? as_signed(word, width) : decimal("%" PRIu64, word);
}

static uint64_t random_word(Random *random, int width) {
    return random_whole(random, 64) >> random_int(random, 0, 1) * random_int(random, 0, 63) &
           mask_of(width);
}

static void assert_word(Answer answer, uint64_t word, int width) {
    assert_shows(answer, decimal("%" PRIu64, word & mask_of(width)).text);
}

static uint64_t rotated(uint64_t word, unsigned count, int width) {
    count %= (unsigned)width;
    return count == 0 ? word : word << count | word >> ((unsigned)width - count);
}

TEST_ON_BOTH(operations_are_those_of_c) {
    Random random = random_stream(1);
    for (long trial = random_trials(400); trial > 0; trial--) {
        const int width = words[trial % 4].width;
        const uint64_t x = random_word(&random, width);
        const uint64_t y = random_word(&random, width);
        const Decimal left = spelled(&random, x, width);
        const Decimal right = spelled(&random, y, width);
        const unsigned count = (unsigned)random_int(&random, 0, width + 10);
        ask("dec %s", words[trial % 4].key);
        assert_word(ask("%s and %s =", left.text, right.text), x & y, width);
        assert_word(ask("%s or %s =", left.text, right.text), x | y, width);
        assert_word(ask("%s xor %s =", left.text, right.text), x ^ y, width);
        assert_word(ask("%s not", left.text), ~x, width);
        assert_word(ask("%s shl %u =", left.text, count), count < 64 ? x << count : 0, width);
        assert_word(ask("%s shr %u =", left.text, count), count < 64 ? x >> count : 0, width);
        assert_word(ask("%s rol %u =", left.text, count), rotated(x, count, width), width);
        assert_word(ask("%s ror %u =", left.text, count), rotated(x, 128 - count, width), width);
        assert_shows(ask("%s signed", left.text), as_signed(x, width).text);
        if (y != 0) {
            assert_word(ask("%" PRIu64 " div %" PRIu64 " =", x, y), x / y, width);
        }
    }
}

TEST_ON_BOTH(what_does_not_fit_the_word_is_refused) {
    for (size_t index = 0; index < COUNT(words); index++) {
        const int width = words[index].width;
        ask("dec %s", words[index].key);
        assert_word(ask("2 ^ %d - 1 = not", width), 0, width);
        assert_shows(ask("2 ^ %d = not", width), "?ILLEGAL QUANTITY");
        assert_word(ask("- 2 ^ %d = not", width - 1), mask_of(width) >> 1, width);
        assert_shows(ask("- 2 ^ %d - 1 = not", width - 1), "?ILLEGAL QUANTITY");
        assert_shows(ask("0.5 or 1 ="), "?ILLEGAL QUANTITY");
        assert_shows(ask("1 shl -1 ="), "?ILLEGAL QUANTITY");
    }
    assert_shows(ask("1e19 / 3 or 1 ="), "?ILLEGAL QUANTITY");
}

static void assert_round_trip(const char *format, const char *prefix, const char *digits,
                              uint64_t word) {
    char keys_for_it[400] = "";
    for (const char *digit = digits; *digit != '\0'; digit++) {
        const size_t length = strlen(keys_for_it);
        snprintf(keys_for_it + length, sizeof keys_for_it - length, *digit > '9' ? " 0x%c" : " %c",
                 *digit | ' ');
    }
    assert_word(ask("dec %s%s =", format, keys_for_it), word, 64);
    const char *names[] = {"hex", "oct", "bin"};
    const Answer shown = ask("%" PRIu64 " %s", word, names[strcspn("xob", format + 1)]);
    assert_memory_equal(shown.display.text, prefix, strlen(prefix));
    assert_string_equal(shown.display.text + strlen(prefix), digits);
}

TEST_ON_BOTH(other_bases_go_in_and_come_out) {
    Random random = random_stream(2);
    for (long trial = random_trials(200); trial > 0; trial--) {
        const uint64_t word = random_word(&random, 64);
        char binary[65] = "";
        char *first = &binary[64];
        for (uint64_t rest = word; rest != 0 || first == &binary[64]; rest >>= 1) {
            *--first = (char)('0' + (rest & 1));
        }
        assert_round_trip("0x", "$", decimal("%" PRIX64, word).text, word);
        assert_round_trip("0o", "0o", decimal("%" PRIo64, word).text, word);
        assert_round_trip("0b", "%", first, word);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        on_both(operations_are_those_of_c),
        on_both(what_does_not_fit_the_word_is_refused),
        on_both(other_bases_go_in_and_come_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
