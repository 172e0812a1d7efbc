// Compares settings one by one, so that changes made in two places can both be kept.
#ifndef UI_SHARED_CHANGES_H
#define UI_SHARED_CHANGES_H

#include "calc/settings.h"

// Each makes in `target` the changes that lead from `before` to `after`, and says if there are any.
bool carry_memory_changes(Settings *target, const Settings *before, const Settings *after);
bool carry_all_changes(Settings *target, const Settings *before, const Settings *after);

#endif
