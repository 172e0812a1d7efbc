#include "emu/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static bool cannot_read(const char *path, const char *why, Problem *problem) {
    return problem_set(problem, "cannot read %s: %s", path, why);
}

bool file_read(const char *path, uint8_t *bytes, size_t capacity, size_t *size, Problem *problem) {
    struct stat about;
    if (stat(path, &about) != 0) {
        return cannot_read(path, strerror(errno), problem);
    }
    if (!S_ISREG(about.st_mode)) {
        const char *why = S_ISDIR(about.st_mode) ? "it is a folder" : "it is not a regular file";
        return cannot_read(path, why, problem);
    }
    FILE *file = fopen(path, "rb");
    if (!file) {
        return cannot_read(path, strerror(errno), problem);
    }
    *size = fread(bytes, 1, capacity, file);
    bool read = !ferror(file) || cannot_read(path, strerror(errno), problem);
    fclose(file);
    if (*size == capacity && (size_t)about.st_size > capacity) {
        *size = (size_t)about.st_size;
    }
    return read;
}
