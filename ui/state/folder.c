#include "ui/state/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { LONGEST_NAME = 32, LOCK_PATIENCE_MS = 3000 };

typedef struct {
    char text[PATH_MAX + LONGEST_NAME];
} Path;

static Path path_of(const StateFolder *folder, const char *name) {
    Path path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder->path, name);
    return path;
}

// The XDG rules say to ignore a relative path.
static const char *absolute_path_in(const char *variable) {
    const char *path = getenv(variable);
    return path && path[0] == '/' ? path : NULL;
}

bool state_folder_find(char folder[PATH_MAX], Problem *problem) {
    const char *states = absolute_path_in("XDG_STATE_HOME");
    const char *base = states ? states : absolute_path_in("HOME");
    if (!base) {
        return problem_set(problem, "Not saving: neither XDG_STATE_HOME nor HOME is set.");
    }
    int length = snprintf(folder, PATH_MAX, "%s%s/c64calc", base, states ? "" : "/.local/state");
    return length < PATH_MAX || problem_set(problem, "Not saving: the folder's path is too long.");
}

StateFolder state_folder_in(const char *path) {
    StateFolder folder = {.lock = -1};
    snprintf(folder.path, sizeof folder.path, "%s", path ? path : "");
    return folder;
}

static bool give_up(StateFolder *folder, const char *action, const char *path) {
    folder->may_save = false;
    return problem_set(&folder->trouble, "Not saving: cannot %s %s (%s).", action, path,
                       strerror(errno));
}

static bool make_folder(const StateFolder *folder) {
    Path path = path_of(folder, "");
    for (char *slash = strchr(path.text + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (access(path.text, F_OK) != 0 && mkdir(path.text, 0700) != 0 && errno != EEXIST) {
            return false;
        }
        *slash = '/';
    }
    return true;
}

// A calculator that was stopped during its turn must not freeze this one, so the wait has an end.
static bool take_lock(StateFolder *folder) {
    Path path = path_of(folder, "lock");
    folder->lock = make_folder(folder) ? open(path.text, O_RDWR | O_CREAT | O_CLOEXEC, 0600) : -1;
    if (folder->lock < 0) {
        return give_up(folder, "write in", folder->path);
    }
    struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    for (int waited_ms = 0; fcntl(folder->lock, F_SETLK, &whole_file) != 0; waited_ms++) {
        if (errno != EACCES && errno != EAGAIN) {
            return give_up(folder, "lock", path.text);
        }
        if (folder->was_busy || waited_ms == LOCK_PATIENCE_MS) {
            folder->was_busy = true;
            return problem_set(&folder->trouble, "Not saving: another program holds %s.",
                               path.text);
        }
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    folder->was_busy = false;
    return true;
}

static void set_aside(StateFolder *folder, const Path *damaged) {
    char name[LONGEST_NAME];
    unsigned number = 1;
    do {
        snprintf(name, sizeof name, "state.damaged-%u", number++);
    } while (access(path_of(folder, name).text, F_OK) == 0);

    Path kept = path_of(folder, name);
    if (!folder->may_save) {
        problem_set(&folder->trouble, "Not saving: %s is damaged and cannot be moved.",
                    damaged->text);
    } else if (rename(damaged->text, kept.text) != 0) {
        give_up(folder, "move the damaged", damaged->text);
    } else {
        folder->has_set_aside = true;
        problem_set(&folder->trouble, "The saved state was damaged. The file is kept as %s.",
                    kept.text);
    }
}

Finding state_folder_begin_turn(StateFolder *folder, SavedState *found) {
    folder->trouble.text[0] = '\0';
    if (!folder->path[0]) {
        return FOUND_NOTHING;
    }
    folder->may_save = take_lock(folder);

    Path path = path_of(folder, "state");
    FILE *file = fopen(path.text, "r");
    if (!file) {
        if (errno != ENOENT && errno != ENOTDIR) {
            give_up(folder, "read", path.text);
        }
        return FOUND_NOTHING;
    }
    StateCondition condition = saved_state_read(found, file);
    bool is_read = !ferror(file) || give_up(folder, "read", path.text);
    fclose(file);
    if (!is_read) {
        return FOUND_NOTHING;
    }
    if (condition == STATE_NEWER) {
        folder->may_save = false;
        problem_set(&folder->trouble, "Not saving: a newer c64calc wrote %s. It is left as it is.",
                    path.text);
        return FOUND_NOTHING;
    }
    if (condition == STATE_DAMAGED) {
        set_aside(folder, &path);
        return FOUND_REMAINS;
    }
    return FOUND_STATE;
}

static bool write_to_disk(const SavedState *state, const Path *path) {
    FILE *file = fopen(path->text, "w");
    if (!file) {
        return false;
    }
    saved_state_write(state, file);
    bool is_written = fflush(file) == 0 && !ferror(file) && fsync(fileno(file)) == 0;
    return fclose(file) == 0 && is_written;
}

bool state_folder_save(StateFolder *folder, const SavedState *state) {
    if (!folder->may_save) {
        return false;
    }
    Path draft = path_of(folder, "state.new");
    if (write_to_disk(state, &draft) && rename(draft.text, path_of(folder, "state").text) == 0) {
        return true;
    }
    give_up(folder, "write in", folder->path);
    unlink(draft.text);
    return false;
}

void state_folder_end_turn(StateFolder *folder) {
    if (folder->lock >= 0) {
        close(folder->lock);
    }
    folder->lock = -1;
    folder->may_save = false;
}
