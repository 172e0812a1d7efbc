// Compares settings one by one, so that changes made in two places can both be kept.
#ifndef UI_STATE_MERGE_H
#define UI_STATE_MERGE_H

#include "calc/driver/settings.h"

// Each makes in `target` the changes that lead from `before` to `after`, and says if there are any.
bool merge_memory_changes(Settings *target, const Settings *before, const Settings *after);
bool merge_all_changes(Settings *target, const Settings *before, const Settings *after);

#endif
