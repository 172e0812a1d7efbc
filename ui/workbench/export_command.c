// c64calc export: the embedded files, for a real C64, another emulator or an assembler.
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "calc/driver/builtin.h"
#include "emu/file.h"
#include "ui/workbench/disk_image.h"
#include "ui/workbench/workbench.h"

enum { FILES = 5, LARGEST_FILE = sizeof(DiskImage) };

typedef struct {
    const char *name;
    BuiltinFile contents;
    char path[PATH_MAX];
} Export;

// Like mkdir -p. The path is shorter than PATH_MAX.
static bool make_folder(const char *folder, Problem *problem) {
    char path[PATH_MAX];
    for (size_t length = 1; length <= strlen(folder); length++) {
        if (folder[length] != '/' && folder[length] != '\0') {
            continue;
        }
        snprintf(path, sizeof path, "%.*s", (int)length, folder);
        struct stat about;
        if (stat(path, &about) == 0) {
            if (!S_ISDIR(about.st_mode)) {
                return problem_set(problem, "%s is not a folder", path);
            }
        } else if (mkdir(path, 0777) != 0) {
            return problem_set(problem, "cannot create %s: %s", path, strerror(errno));
        }
    }
    return true;
}

// The folder may hold someone's only copy of Commodore's images, under the same names.
static bool is_safe_to_write(const Export *export, Problem *problem) {
    static uint8_t bytes[LARGEST_FILE];
    size_t size = 0;
    struct stat about;
    bool is_safe =
        lstat(export->path, &about) != 0 ||
        (file_read(export->path, bytes, sizeof bytes, &size, problem) &&
         size == export->contents.size && memcmp(bytes, export->contents.bytes, size) == 0);
    return is_safe || problem_set(problem, "%s is already there, and differs; --force replaces it",
                                  export->path);
}

// Renames a finished file into place, so that a full disk leaves no half of one.
static bool write_file(const Export *export, Problem *problem) {
    char draft[PATH_MAX + 32];
    snprintf(draft, sizeof draft, "%s.%ld.tmp", export->path, (long)getpid());
    FILE *file = fopen(draft, "wbx");
    if (!file) {
        return problem_set(problem, "cannot write %s: %s", export->path, strerror(errno));
    }
    bool is_written = fwrite(export->contents.bytes, export->contents.size, 1, file) == 1;
    if (fclose(file) == 0 && is_written && rename(draft, export->path) == 0) {
        return true;
    }
    problem_set(problem, "cannot write %s: %s", export->path, strerror(errno));
    remove(draft);
    return false;
}

static bool export_to(const char *folder, bool forces, Problem *problem) {
    static DiskImage disk;
    disk_image_make(&disk, "C64CALC", builtin_program);
    Export exports[FILES] = {
        {.name = "basic.bin", .contents = {builtin_roms.basic, ROM_SIZE}},
        {.name = "kernal.bin", .contents = {builtin_roms.kernal, ROM_SIZE}},
        {.name = "c64calc.prg", .contents = builtin_program},
        {.name = "c64calc.d64", .contents = {(const uint8_t *)&disk, sizeof disk}},
        {.name = "c64float.inc", .contents = builtin_include},
    };
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    for (Export *file = exports; file < exports + FILES; file++) {
        if (snprintf(file->path, PATH_MAX, "%s%s%s", folder, slash, file->name) >= PATH_MAX) {
            return problem_set(problem, "the folder's name is too long");
        }
        if (!forces && !is_safe_to_write(file, problem)) {
            return false;
        }
    }
    bool is_done = make_folder(folder, problem);
    for (const Export *file = exports; is_done && file < exports + FILES; file++) {
        is_done = write_file(file, problem);
    }
    return is_done;
}

static int run(Arguments arguments) {
    bool forces = false;
    const Option options[] = {{"--force", .flag = &forces}, {0}};
    Problem problem;
    if (!arguments_parse(&arguments, options, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (arguments.count != 1 || arguments.items[0][0] == '\0') {
        return report_usage("export takes one folder");
    }
    return export_to(arguments.items[0], forces, &problem) ? STATUS_OK : report("%s", problem.text);
}

const Command export_command = {
    .name = "export",
    .synopsis = "DIR",
    .summary = "Write the ROM images, the PRG, its disk and the include file",
    .options = "  --force          replace files that differ from these\n",
    .run = run,
};
