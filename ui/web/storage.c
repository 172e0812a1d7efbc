// ui/state/folder.h for a browser, where a database (page/storage.js) stands in for the folder.
#include <stdlib.h>

#include "ui/state/folder.h"
#include "ui/web/browser.h"

bool state_folder_find(char folder[PATH_MAX], Problem *problem) {
    (void)problem;
    snprintf(folder, PATH_MAX, "the browser's storage");
    return true;
}

StateFolder state_folder_in(const char *path) {
    StateFolder folder = {.lock = -1};
    snprintf(folder.path, sizeof folder.path, "%s", path ? path : "");
    return folder;
}

static bool give_up(StateFolder *folder, const char *fault) {
    folder->may_save = false;
    return problem_set(&folder->trouble, "Not saving: %s %s.", folder->path, fault);
}

// Takes what a call to the browser returned.
static bool succeeds(StateFolder *folder, char *fault) {
    const bool has_worked = fault == NULL || give_up(folder, fault);
    free(fault);
    return has_worked;
}

static void set_aside(StateFolder *folder) {
    uint32_t number = 0;
    if (succeeds(folder, browser_set_aside(&number))) {
        folder->has_set_aside = true;
        problem_set(&folder->trouble,
                    "The saved state was damaged. It is kept in %s as state.damaged-%u.",
                    folder->path, number);
    }
}

static Finding read_state(StateFolder *folder, char *text, size_t length, SavedState *found) {
    // fmemopen() refuses an empty buffer, so an empty text is read as its NUL, which also counts as
    // damaged.
    FILE *file = fmemopen(text, length > 0 ? length : 1, "r");
    if (file == NULL) {
        give_up(folder, "cannot be read");
        return FOUND_NOTHING;
    }
    const StateCondition condition = saved_state_read(found, file);
    fclose(file);
    if (condition == STATE_NEWER) {
        give_up(folder, "was written by a newer c64calc. It is left as it is");
        return FOUND_NOTHING;
    }
    if (condition == STATE_DAMAGED) {
        set_aside(folder);
        return FOUND_REMAINS;
    }
    return FOUND_STATE;
}

Finding state_folder_begin_turn(StateFolder *folder, SavedState *found) {
    folder->trouble.text[0] = '\0';
    char *text = NULL;
    uint32_t length = 0;
    folder->may_save = succeeds(folder, browser_begin_turn(&text, &length));
    const Finding finding = text ? read_state(folder, text, length, found) : FOUND_NOTHING;
    free(text);
    return finding;
}

bool state_folder_save(StateFolder *folder, const SavedState *state) {
    if (!folder->may_save) {
        return false;
    }
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    bool is_written = file != NULL;
    if (is_written) {
        saved_state_write(state, file);
        is_written = !ferror(file);
        is_written = fclose(file) == 0 && is_written;
    }
    const bool is_saved = is_written ? succeeds(folder, browser_save(text))
                                     : give_up(folder, "cannot be written (out of memory)");
    free(text);
    return is_saved;
}

void state_folder_end_turn(StateFolder *folder) {
    browser_end_turn();
    folder->may_save = false;
}
