#include "ui/state/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { LONGEST_FILE_NAME = 32, LOCK_PATIENCE_MS = 3000, MOST_LINKS = 40 };

// Opening a FIFO or a terminal must not block, or make it the controlling terminal.
enum { SAFELY = O_NONBLOCK | O_NOCTTY | O_CLOEXEC };

typedef struct {
    char text[PATH_MAX + LONGEST_FILE_NAME];
} Path;

static Path path_of(const StateFolder *folder, const char *name) {
    Path path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder->path, name);
    return path;
}

static Path with_ending(Path path, const char *ending) {
    strncat(path.text, ending, sizeof path.text - strlen(path.text) - 1);
    return path;
}

// The state's path with symbolic links resolved. People link it into a synced folder, and a save
// must not replace the link.
static Path state_path(const StateFolder *folder) {
    Path path = path_of(folder, "state");
    char target[PATH_MAX];
    ssize_t length = 0;
    for (int links = 0;
         links < MOST_LINKS && (length = readlink(path.text, target, sizeof target - 1)) > 0;
         links++) {
        target[length] = '\0';
        *(target[0] == '/' ? path.text : strrchr(path.text, '/') + 1) = '\0';
        path = with_ending(path, target);
    }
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

// Waits for the lock, but with a timeout, so that a suspended calculator cannot freeze this one.
static bool take_lock(StateFolder *folder) {
    Path path = path_of(folder, "lock");
    folder->lock =
        make_folder(folder) ? open(path.text, O_RDWR | O_CREAT | O_NOFOLLOW | SAFELY, 0600) : -1;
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
    Path kept;
    unsigned number = 1;
    struct stat status;
    do {
        char ending[LONGEST_FILE_NAME];
        snprintf(ending, sizeof ending, ".damaged-%u", number++);
        kept = with_ending(*damaged, ending);
    } while (lstat(kept.text, &status) == 0);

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

static FILE *open_to_read(StateFolder *folder, const Path *path) {
    int descriptor = open(path->text, O_RDONLY | SAFELY);
    if (descriptor < 0) {
        if (errno != ENOENT && errno != ENOTDIR) {
            give_up(folder, "read", path->text);
        }
        return NULL;
    }
    struct stat status;
    FILE *file = NULL;
    if (fstat(descriptor, &status) == 0 && !S_ISREG(status.st_mode)) {
        folder->may_save = false;
        problem_set(&folder->trouble, "Not saving: %s is not a plain file.", path->text);
    } else if (!(file = fdopen(descriptor, "r"))) {
        give_up(folder, "read", path->text);
    }
    if (!file) {
        close(descriptor);
    }
    return file;
}

Finding state_folder_begin_turn(StateFolder *folder, SavedState *found) {
    folder->trouble.text[0] = '\0';
    if (!folder->path[0]) {
        return FOUND_NOTHING;
    }
    folder->may_save = take_lock(folder);

    Path path = state_path(folder);
    FILE *file = open_to_read(folder, &path);
    if (!file) {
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

// The draft is always a new file, with the permissions of the one that it will replace.
static bool write_draft(const SavedState *state, const Path *draft, const Path *old) {
    unlink(draft->text);
    int descriptor = open(draft->text, O_WRONLY | O_CREAT | O_EXCL | SAFELY, 0600);
    if (descriptor < 0) {
        return false;
    }
    struct stat status;
    if (stat(old->text, &status) == 0) {
        fchmod(descriptor, status.st_mode & 0777);
    }
    FILE *file = fdopen(descriptor, "w");
    if (!file) {
        close(descriptor);
        return false;
    }
    saved_state_write(state, file);
    bool is_written = fflush(file) == 0 && !ferror(file) && fsync(fileno(file)) == 0;
    return fclose(file) == 0 && is_written;
}

// A rename lasts through a power cut only once its folder is synced. Not all file systems can.
static void sync_folder_of(Path path) {
    strrchr(path.text, '/')[1] = '\0';
    int descriptor = open(path.text, O_RDONLY | O_DIRECTORY | SAFELY);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

bool state_folder_save(StateFolder *folder, const SavedState *state) {
    if (!folder->may_save) {
        return false;
    }
    Path path = state_path(folder);
    Path draft = with_ending(path, ".new");
    if (write_draft(state, &draft, &path) && rename(draft.text, path.text) == 0) {
        sync_folder_of(path);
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
