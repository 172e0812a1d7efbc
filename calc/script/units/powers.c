#include "calc/script/units/powers.h"

#include <stdlib.h>
#include <string.h>

static int place_of(const Powers *powers, Text word) {
    int place = 0;
    while (place < powers->count &&
           (text_length(powers->items[place].word) != text_length(word) ||
            memcmp(powers->items[place].word.start, word.start, text_length(word)) != 0)) {
        place++;
    }
    return place;
}

int powers_exponent(const Powers *powers, Text word) {
    const int place = place_of(powers, word);
    return place < powers->count ? powers->items[place].exponent : 0;
}

bool powers_are_equal(const Powers *one, const Powers *other) {
    Powers quotient = *one;
    powers_multiply(&quotient, other, -1);
    return quotient.count == 0;
}

void powers_include(Powers *powers, Text word, int exponent) {
    const int place = place_of(powers, word);
    exponent += powers_exponent(powers, word);
    if (place == MOST_POWERS || abs(exponent) > HIGHEST_POWER) {
        powers->has_overflowed = true;
    } else if (exponent != 0) {
        powers->count += place == powers->count;
        powers->items[place] = (Power){word, exponent};
    } else if (place < powers->count) {
        memmove(&powers->items[place], &powers->items[place + 1],
                (size_t)(--powers->count - place) * sizeof(Power));
    }
}

void powers_multiply(Powers *powers, const Powers *by, int exponent) {
    powers->has_overflowed |= by->has_overflowed;
    for (const Power *power = by->items; power < by->items + by->count; power++) {
        powers_include(powers, power->word, power->exponent * exponent);
    }
}

void powers_keep_common(Powers *powers, const Powers *other) {
    Powers excess = *powers;
    powers_multiply(&excess, other, -1);
    powers->has_overflowed |= excess.has_overflowed;
    for (const Power *power = excess.items; power < excess.items + excess.count; power++) {
        if (power->exponent > 0) {
            powers_include(powers, power->word, -power->exponent);
        }
    }
}
