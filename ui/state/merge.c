#include "ui/state/merge.h"

static bool merge_number(Number *target, Number before, Number after) {
    bool has_changed = !number_is_same(before, after);
    if (has_changed) {
        *target = after;
    }
    return has_changed;
}

bool merge_memory_changes(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = merge_number(&target->memory, before->memory, after->memory);
    for (int n = 0; n < REGISTER_COUNT; n++) {
        if (merge_number(&target->registers[n], before->registers[n], after->registers[n])) {
            has_changed = true;
        }
    }
    return has_changed;
}

bool merge_all_changes(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = merge_memory_changes(target, before, after);
    if (merge_number(&target->answer, before->answer, after->answer)) {
        has_changed = true;
    }
    if (before->angle_unit != after->angle_unit) {
        target->angle_unit = after->angle_unit;
        has_changed = true;
    }
    if (before->length != after->length) {
        target->length = after->length;
        has_changed = true;
    }
    if (before->arithmetic != after->arithmetic) {
        target->arithmetic = after->arithmetic;
        has_changed = true;
    }
    if (before->format != after->format || before->decimals != after->decimals) {
        target->format = after->format;
        target->decimals = after->decimals;
        has_changed = true;
    }
    return has_changed;
}
