#include "ui/state/merge.h"

#include <string.h>

static bool merge_float(Float *target, Float before, Float after) {
    bool has_changed = memcmp(&before, &after, sizeof(Float)) != 0;
    if (has_changed) {
        *target = after;
    }
    return has_changed;
}

bool merge_memory_changes(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = merge_float(&target->memory, before->memory, after->memory);
    for (int n = 0; n < REGISTER_COUNT; n++) {
        if (merge_float(&target->registers[n], before->registers[n], after->registers[n])) {
            has_changed = true;
        }
    }
    return has_changed;
}

bool merge_all_changes(Settings *target, const Settings *before, const Settings *after) {
    bool has_changed = merge_memory_changes(target, before, after);
    if (merge_float(&target->answer, before->answer, after->answer)) {
        has_changed = true;
    }
    if (before->angle_unit != after->angle_unit) {
        target->angle_unit = after->angle_unit;
        has_changed = true;
    }
    if (before->format != after->format || before->decimals != after->decimals) {
        target->format = after->format;
        target->decimals = after->decimals;
        has_changed = true;
    }
    return has_changed;
}
