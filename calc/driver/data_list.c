// calc/program/math/statistics/list.asm describes the packing.
#include "calc/driver/data_list.h"

#include <stdlib.h>
#include <string.h>

#include "calc/driver/conversions.h"

static const uint8_t packing[sizeof(Number)] = {PROGRAM_LIST_PACKING};

static bool has_negative_low_exponent(Number number) {
    return number.exponent[0] > INT8_MAX;
}

// Reads one packed number and advances `place`. Returns whether a y follows.
static bool unpack(const uint8_t **place, Number *number) {
    const uint8_t head = **place;
    const int length = head & PROGRAM_LIST_LENGTH_BITS;
    for (int i = 1; i < length && i <= (int)sizeof packing; i++) {
        ((uint8_t *)number)[packing[i - 1]] = (*place)[i];
    }
    number->exponent[1] -= has_negative_low_exponent(*number);
    *place += length;
    return head & PROGRAM_LIST_Y_FOLLOWS;
}

// Returns the end of what it wrote.
static uint8_t *pack(uint8_t *place, Number number, bool y_follows) {
    number.exponent[1] += has_negative_low_exponent(number);
    size_t length = 1;
    for (size_t i = 0; i < sizeof packing; i++) {
        place[i + 1] = ((const uint8_t *)&number)[packing[i]];
        length = place[i + 1] != 0 ? i + 2 : length;
    }
    place[0] = (uint8_t)(length | (y_follows ? PROGRAM_LIST_Y_FOLLOWS : 0));
    return place + length;
}

void data_list_read(const Calculator *calculator, DataList *list) {
    const uint8_t *ram = calculator->machine.ram;
    const uint8_t *place = &ram[PROGRAM_LIST];
    memset(list, 0, sizeof *list);
    while (list->count < ram[PROGRAM_LIST_COUNT] && list->count < MOST_LISTED) {
        Datum *datum = &list->items[list->count++];
        datum->is_pair = unpack(&place, &datum->x);
        if (datum->is_pair) {
            unpack(&place, &datum->y);
        }
    }
}

void data_list_write(Calculator *calculator, const DataList *list) {
    uint8_t *ram = calculator->machine.ram;
    size_t used = 0;
    ram[PROGRAM_LIST_COUNT] = 0;
    for (const Datum *datum = list->items; datum < list->items + list->count; datum++) {
        uint8_t packed[2 * (1 + sizeof(Number))];
        uint8_t *end = pack(packed, datum->x, datum->is_pair);
        const size_t length =
            (size_t)((datum->is_pair ? pack(end, datum->y, false) : end) - packed);
        if (used + length <= PROGRAM_LIST_ROOM) {
            memcpy(&ram[PROGRAM_LIST + used], packed, length);
            used += length;
            ram[PROGRAM_LIST_COUNT]++;
        }
    }
}

bool data_exist(const Calculator *calculator) {
    return calculator->machine.ram[PROGRAM_DATA] != 0; // the count's binary exponent
}

long data_count(const Calculator *calculator) {
    Number count;
    memcpy(&count, &calculator->machine.ram[PROGRAM_DATA], sizeof count);
    return data_exist(calculator) ? strtol(number_text(calculator, count).text, NULL, 10) : 0;
}
