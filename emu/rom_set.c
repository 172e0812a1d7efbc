#include "emu/rom_set.h"

#include "emu/file.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { PATTERNS = 5 };

typedef struct {
    const char *title;
    const char *patterns[PATTERNS]; // File names, best first.
} Image;

static const Image basic = {
    "BASIC", {"basic.bin", "basic", "basic[-.]901226-01.bin", "basic[-.]901226-*", "basic[-.]*"}};
static const Image kernal = {
    "KERNAL",
    {"kernal.bin", "kernal", "kernal[-.]901227-03.bin", "kernal[-.]901227-*", "kernal[-.]*"}};

static bool load(const Image *image, const char *path, uint8_t *bytes, Problem *problem) {
    size_t size = 0;
    if (!file_read(path, bytes, ROM_SIZE, &size, problem)) {
        return false;
    }
    return size == ROM_SIZE || problem_set(problem, "%s has %zu bytes, but a %s image has %d", path,
                                           size, image->title, ROM_SIZE);
}

bool rom_set_load_files(RomSet *roms, const char *basic_path, const char *kernal_path,
                        Problem *problem) {
    return (!basic_path || load(&basic, basic_path, roms->basic, problem)) &&
           (!kernal_path || load(&kernal, kernal_path, roms->kernal, problem));
}

// The first pattern that a name fits, or PATTERNS.
static int rank(const Image *image, const char *name) {
    char lower[NAME_MAX + 1] = "";
    for (size_t i = 0; name[i] && i < NAME_MAX; i++) {
        lower[i] = (char)tolower((unsigned char)name[i]);
    }
    int pattern = 0;
    while (pattern < PATTERNS && fnmatch(image->patterns[pattern], lower, 0) != 0) {
        pattern++;
    }
    return pattern;
}

static bool load_from(const Image *image, const char *folder, uint8_t *bytes, Problem *problem) {
    DIR *listing = opendir(folder);
    if (!listing) {
        return problem_set(problem, "cannot open the ROM folder %s: %s", folder, strerror(errno));
    }
    char best[NAME_MAX + 1] = "";
    int best_rank = PATTERNS;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        int entry_rank = rank(image, entry->d_name);
        bool later_revision = entry_rank == best_rank && strcmp(entry->d_name, best) > 0;
        if (entry_rank < best_rank || later_revision) {
            best_rank = entry_rank;
            snprintf(best, sizeof best, "%s", entry->d_name);
        }
    }
    closedir(listing);
    if (best_rank == PATTERNS) {
        return problem_set(problem, "%s holds no %s image: looked for %s, %s and %s-*.bin", folder,
                           image->title, image->patterns[0], image->patterns[1],
                           image->patterns[1]);
    }
    char path[PATH_MAX + sizeof best];
    snprintf(path, sizeof path, "%s/%s", folder, best);
    return load(image, path, bytes, problem);
}

bool rom_set_load_folder(RomSet *roms, const char *folder, Problem *problem) {
    return load_from(&basic, folder, roms->basic, problem) &&
           load_from(&kernal, folder, roms->kernal, problem);
}
