#include "emu/rom_set.h"
#include "tests/support/test.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static RomSet roms;
static Problem problem;

static void write_image(const char *name, int fill, int size) {
    FILE *file = fopen(name, "wb");
    assert_non_null(file);
    for (int i = 0; i < size; i++) {
        fputc(fill, file);
    }
    assert_int_equal(fclose(file), 0);
}

static void assert_loads(int basic_fill, int kernal_fill) {
    assert_true(rom_set_load_folder(&roms, ".", &problem));
    assert_int_equal(roms.basic[ROM_SIZE - 1], basic_fill);
    assert_int_equal(roms.kernal[0], kernal_fill);
}

static void assert_refuses(const char *path, const char *message) {
    assert_false(rom_set_load_files(&roms, NULL, path, &problem));
    assert_string_equal(problem.text, message);
}

TEST(a_folder_gives_its_most_usual_images) {
    write_image("basic-other.bin", 1, ROM_SIZE);
    write_image("kernal-251104-04.bin", 2, ROM_SIZE);
    assert_loads(1, 2);
    write_image("basic.901226-01.bin", 3, ROM_SIZE);
    write_image("kernal-901227-02.bin", 4, ROM_SIZE);
    write_image("kernal-901227-01.bin", 5, ROM_SIZE);
    write_image("kernal-901246-01.bin", 6, ROM_SIZE);
    assert_loads(3, 4);
    write_image("kernal-901227-03.bin", 7, ROM_SIZE);
    write_image("basic", 8, ROM_SIZE);
    assert_loads(8, 7);
    write_image("basic.bin", 9, ROM_SIZE);
    write_image("KERNAL", 10, ROM_SIZE);
    assert_loads(9, 10);
}

TEST(a_folder_without_an_image_says_what_was_looked_for) {
    write_image("basic.bin", 1, ROM_SIZE);
    assert_false(rom_set_load_folder(&roms, ".", &problem));
    assert_string_equal(problem.text,
                        ". holds no KERNAL image: looked for kernal.bin, kernal and kernal-*.bin");
    assert_false(rom_set_load_folder(&roms, "nowhere", &problem));
    assert_string_equal(problem.text,
                        "cannot open the ROM folder nowhere: No such file or directory");
}

TEST(one_file_replaces_one_image) {
    write_image("one", 1, ROM_SIZE);
    write_image("two", 2, ROM_SIZE);
    assert_true(rom_set_load_files(&roms, "one", "one", &problem));
    assert_true(rom_set_load_files(&roms, "two", NULL, &problem));
    assert_int_equal(roms.basic[0], 2);
    assert_int_equal(roms.kernal[0], 1);
}

TEST(a_file_of_the_wrong_size_is_refused) {
    write_image("short", 0, ROM_SIZE - 1);
    assert_refuses("short", "short has 8191 bytes, but a KERNAL image has 8192");
    write_image("long", 0, ROM_SIZE + 2);
    assert_refuses("long", "long has 8194 bytes, but a KERNAL image has 8192");
}

TEST(what_is_no_file_is_refused_without_waiting) {
    assert_int_equal(mkfifo("pipe", 0600), 0);
    assert_refuses("pipe", "cannot read pipe: it is not a regular file");
    assert_refuses("/dev/zero", "cannot read /dev/zero: it is not a regular file");
    assert_refuses(".", "cannot read .: it is a folder");
    assert_refuses("missing", "cannot read missing: No such file or directory");
}

static int enter_new_folder(void **state) {
    char name[] = "roms-XXXXXX";
    *state = mkdtemp(name) ? strdup(name) : NULL;
    return *state ? chdir(name) : -1;
}

static int remove_entry(const char *path, const struct stat *about, int type, struct FTW *walk) {
    (void)about, (void)type, (void)walk;
    return remove(path);
}

static int remove_folder(void **state) {
    int failed = chdir("..") || nftw(*state, remove_entry, 1, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return failed;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_folder_gives_its_most_usual_images, enter_new_folder,
                                        remove_folder),
        cmocka_unit_test_setup_teardown(a_folder_without_an_image_says_what_was_looked_for,
                                        enter_new_folder, remove_folder),
        cmocka_unit_test_setup_teardown(one_file_replaces_one_image, enter_new_folder,
                                        remove_folder),
        cmocka_unit_test_setup_teardown(a_file_of_the_wrong_size_is_refused, enter_new_folder,
                                        remove_folder),
        cmocka_unit_test_setup_teardown(what_is_no_file_is_refused_without_waiting,
                                        enter_new_folder, remove_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
