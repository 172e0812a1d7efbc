// Saving, also by several calculators at once and where the folder gives trouble.
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/ui/support/user.h"

static void assert_a_new_calculator_gives(const char *typed, const char *display) {
    App *app = open_another();
    type(app, typed);
    assert_display(app, display);
    app_close(app);
}

static int saved_lines(void) {
    App *app = open_another();
    int count = app->session.sync.tape.count;
    app_close(app);
    return count;
}

APP_TEST(each_change_is_saved_at_once) {
    type(app, "7`M");
    assert_a_new_calculator_gives("`m", "7");
    type(app, "8`w3");
    assert_a_new_calculator_gives("`W3", "8");
    type(app, "`U`f2");
    assert_a_new_calculator_gives("`p`c", "-1.00");
    type(app, "6*7\n");
    assert_a_new_calculator_gives("`a", "42.00");
    assert_int_equal(saved_lines(), 2); // the cosine is one
}

APP_TEST(two_calculators_lose_none_of_each_others_variables) {
    App *other = open_another();
    type(app, "one = 1\n");
    type(other, "two = 2\nten = 10\n");
    type(app, "forget ten\nthree = one + two\n");
    type(other, "two = 20\n");
    stroke(app, STROKE_UNDO);
    stroke(app, STROKE_END);
    type(app, "+4\n");
    app_close(other);
    assert_a_new_calculator_gives("one + two + three\n", "46");
    type(app, "ten\n");
    assert_shown(app, "unknown name");
}

// The two keep k and the functions in different places.
APP_TEST(functions_are_shared_undone_and_saved) {
    App *other = open_another();
    type(other, "j = 1\nh(x) = x\n");
    type(app, "k = 2\nf(x) = k x\n");
    type(other, "forget j h\ng(x) = f(x) + 1\ng(5)\n");
    assert_display(other, "11");
    type(app, "f(x) = 100x\n");
    type(other, "g(5)\n");
    assert_display(other, "501");
    stroke(app, STROKE_UNDO);
    type(other, "g(6)\n");
    assert_display(other, "13");
    app_close(other);
    assert_a_new_calculator_gives("g(10)\n", "21");
}

APP_TEST(undo_is_saved_too) {
    type(app, "7`M1+1\n`u`u`u");
    assert_a_new_calculator_gives("`m", "0");
    assert_int_equal(saved_lines(), 0);
}

APP_TEST(two_calculators_share_memory_and_the_tape) {
    App *other = open_another();
    type(app, "5`>1+1\n");
    type(other, "6`>2+2\n");
    type(app, "3+3\n`m");
    assert_display(app, "11");
    assert_shown(app, "2+2=");
    assert_int_equal(saved_lines(), 3);
    app_close(other);
}

APP_TEST(another_calculator_changes_no_mode_here_and_keeps_its_own_saved) {
    App *other = open_another();
    type(app, "12");
    type(other, "`U9`w1");
    type(app, "0-90\n`s");
    assert_display(app, "0.5");
    assert_a_new_calculator_gives("`p`c", "-1");
    app_close(other);
}

APP_TEST(undo_spares_what_another_calculator_did) {
    App *other = open_another();
    type(app, "1`w12`w23+3\n");
    type(other, "8`w29`w34+4\n");
    type(app, "`u`u`u`u`u`u`u`u`u`u");
    assert_a_new_calculator_gives("`W1", "0");
    assert_a_new_calculator_gives("`W2", "8");
    assert_a_new_calculator_gives("`W3", "9");
    assert_shown(app, "4+4=");
    assert_not_shown(app, "3+3=");
    app_close(other);
}

APP_TEST(processes_racing_each_other_lose_nothing) {
    enum { RACERS = 3, ROUNDS = 15 };
    for (int i = 0; i < RACERS; i++) {
        if (fork() == 0) {
            for (int round = 0; round < ROUNDS; round++) {
                type(app, "1*1\n`>");
            }
            _exit(0);
        }
    }
    for (int i = 0; i < RACERS; i++) {
        int status = -1;
        wait(&status);
        assert_int_equal(status, 0);
    }
    assert_a_new_calculator_gives("`m", "45");
    assert_int_equal(saved_lines(), RACERS * ROUNDS);
}

APP_TEST(the_tape_keeps_its_newest_lines) {
    for (int line = 1; line <= TAPE_CAPACITY + 100; line += 100) {
        type_repeated_sum(app, "ans+1", 100);
    }
    assert_int_equal(saved_lines(), TAPE_CAPACITY);
    assert_string_equal(app->session.sync.tape.lines[0].result.text, "101");
}

APP_TEST(a_damaged_file_is_kept_and_what_can_be_read_is_used) {
    (void)app;
    static const char *const damaged[] = {"c64calc state 1\nmemory 83 60 00 00 00\nregis", "\1"};
    static const char *const kept[] = {"state.damaged-1", "state.damaged-2"};
    static const char *const memory[] = {"7", "0"};
    for (int i = 0; i < 2; i++) {
        write_text(state_path("state"), damaged[i]);
        App *opened = open_another();
        assert_shown(opened, "damaged");
        app_close(opened);
        assert_a_new_calculator_gives("`m", memory[i]);
    }
    assert_string_equal(read_text(state_path(kept[0])), damaged[0]);
    assert_string_equal(read_text(state_path(kept[1])), damaged[1]);
}

APP_TEST(a_running_calculator_repairs_a_damaged_file_from_what_it_knows) {
    type(app, "7`M1+1\n");
    write_text(state_path("state"), "rubbish");
    type(app, "2");
    assert_shown(app, "damaged");
    assert_a_new_calculator_gives("`m", "7");
    assert_int_equal(saved_lines(), 1);
}

APP_TEST(a_newer_file_is_left_alone) {
    write_text(state_path("state"), "c64calc state 4\nfuture\n");
    type(app, "7");
    assert_shown(app, "newer");
    type(app, "`M1+1\n");
    assert_display(app, "2");
    assert_shown(app, "not saved");
    for (int rows = 2; rows < 40; rows++) {
        resize(app, NARROW_COLUMNS, rows);
        assert_shown(app, "not saved");
    }
    assert_string_equal(read_text(state_path("state")), "c64calc state 4\nfuture\n");
}

APP_TEST(a_failed_write_warns_and_is_made_up_for) {
    App *other = open_another();
    type(app, "1+1\n");
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){20, usual.rlim_max}), 0);
    type(app, "7`M");
    bool has_warned = strstr(frame_text(app), "Not saving") != NULL;
    type(app, "2+2\n");
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_true(has_warned);
    assert_int_equal(saved_lines(), 1);

    type(other, "3+3\n");
    type(app, "0");
    assert_not_shown(app, "not saved");
    assert_int_equal(saved_lines(), 3);
    assert_a_new_calculator_gives("`m", "7");
    app_close(other);
}

APP_TEST(quitting_tries_once_more) {
    (void)app;
    App *other = open_another();
    assert_int_equal(mkdir(state_path("state.new"), 0700), 0);
    type(other, "1+1\n");
    assert_shown(other, "not saved");
    assert_int_equal(rmdir(state_path("state.new")), 0);
    app_close(other);
    assert_int_equal(saved_lines(), 1);
}

APP_TEST(a_folder_that_cannot_be_made_only_warns) {
    (void)app;
    assert_int_equal(setenv("XDG_STATE_HOME", state_path("lock"), 1), 0);
    App *opened = open_another();
    assert_shown(opened, "Not saving");
    type(opened, "1+1\n");
    assert_not_shown(opened, "Not saving");
    assert_shown(opened, "not saved");
    assert_display(opened, "2");
    app_close(opened);
}

APP_TEST(a_lock_that_is_never_given_back_only_warns) {
    int ready[2];
    assert_int_equal(pipe(ready), 0);
    pid_t holder = fork();
    if (holder == 0) {
        fcntl(open(state_path("lock"), O_RDWR), F_SETLKW, &(struct flock){.l_type = F_WRLCK});
        close(ready[1]);
        pause();
    }
    close(ready[1]);
    assert_int_equal(read(ready[0], &(char){0}, 1), 0);
    close(ready[0]);
    type(app, "1");
    bool has_warned = strstr(frame_text(app), "another program") != NULL;
    type(app, "+1\n");
    kill(holder, SIGKILL);
    waitpid(holder, NULL, 0);
    assert_true(has_warned);
    type(app, "0");
    assert_int_equal(saved_lines(), 1);
}

static mode_t file_mode(const char *name) {
    struct stat status;
    assert_int_equal(lstat(state_path(name), &status), 0);
    return status.st_mode;
}

APP_TEST(every_digit_and_the_arithmetic_are_saved) {
    type(app, "1e500/3 = ms long\n");
    assert_a_new_calculator_gives("`m*3\n", "1E+500");
    assert_a_new_calculator_gives("`m", "3.33333333333333E+499");
    type(app, "basic\n");
    assert_a_new_calculator_gives("100.1-100\n", "0.099999994");
}

APP_TEST(two_calculators_add_to_the_same_data) {
    App *other = open_another();
    type(app, "0 data\n-3 data\n");
    type(other, "5 data\n");
    type(app, "1e900 data\n");
    type(other, "1e900 undata\n10 data\n");
    assert_a_new_calculator_gives("count * 1000 + mean * 10 + min\n", "4027");
    assert_not_shown(app, "damaged");
    app_close(other);
}

APP_TEST(the_word_the_groups_and_a_tape_with_degrees_are_saved) {
    type(app, "dms 12.51\nword group hex\n");
    assert_a_new_calculator_gives("-1 + 0\n", "$FFFF");
    assert_a_new_calculator_gives("65536\n", "$1 0000");
    App *other = open_another();
    assert_string_equal(other->session.sync.tape.lines[0].result.text, "12°30'36\"");
    app_close(other);
}

APP_TEST(so_is_the_page) {
    assert_not_shown(app, "xor");
    stroke(app, STROKE_F5);
    App *other = open_another();
    assert_shown(other, "xor");
    app_close(other);
}

APP_TEST(a_fifo_in_place_of_the_file_only_warns) {
    assert_int_equal(mkfifo(state_path("state"), 0600), 0);
    type(app, "7");
    assert_shown(app, "plain file");
    type(app, "`M");
    assert_true(S_ISFIFO(file_mode("state")));
}

APP_TEST(a_link_in_place_of_the_draft_is_not_followed) {
    write_text(state_path("other"), "precious");
    assert_int_equal(symlink("other", state_path("state.new")), 0);
    type(app, "7`M");
    assert_string_equal(read_text(state_path("other")), "precious");
    assert_a_new_calculator_gives("`m", "7");
}

APP_TEST(a_linked_file_stays_linked) {
    assert_int_equal(symlink("elsewhere", state_path("state")), 0);
    type(app, "7`M8`M");
    assert_true(S_ISLNK(file_mode("state")) && S_ISREG(file_mode("elsewhere")));
    assert_a_new_calculator_gives("`m", "8");
}

APP_TEST(the_file_starts_private_and_keeps_its_permissions) {
    type(app, "7`M");
    assert_int_equal(file_mode("state") & 0777, 0600);
    assert_int_equal(chmod(state_path("state"), 0664), 0);
    type(app, "8`M");
    assert_int_equal(file_mode("state") & 0777, 0664);
}

APP_TEST(a_long_file_is_not_damaged) {
    FILE *file = fopen(state_path("state"), "w");
    assert_non_null(file);
    fputs("c64calc state 1\n", file);
    for (int line = 0; line < 60000; line++) {
        fputs("memory 83 60 00 00 00\n", file);
    }
    fputs("end\n", file);
    fclose(file);
    type(app, "`m");
    assert_display(app, "7");
    assert_not_shown(app, "damaged");
}

APP_TEST(no_state_neither_reads_nor_writes) {
    type(app, "7`M");
    Problem problem;
    App *stateless = app_open(&(AppOptions){.is_stateless = true}, &problem);
    type(stateless, "`m");
    assert_display(stateless, "0");
    type(stateless, "\0339`M1+1\n");
    assert_not_shown(stateless, "not saved");
    app_close(stateless);
    assert_a_new_calculator_gives("`m", "7");
    assert_int_equal(saved_lines(), 0);
}

TEST(the_folder_follows_the_xdg_rules) {
    char folder[PATH_MAX];
    Problem problem;
    setenv("HOME", "/home/ada", 1);
    setenv("XDG_STATE_HOME", "/states", 1);
    assert_true(state_folder_find(folder, &problem));
    assert_string_equal(folder, "/states/c64calc");
    setenv("XDG_STATE_HOME", "relative", 1);
    assert_true(state_folder_find(folder, &problem));
    assert_string_equal(folder, "/home/ada/.local/state/c64calc");
    unsetenv("HOME");
    assert_false(state_folder_find(folder, &problem));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        app_test(each_change_is_saved_at_once),
        app_test(two_calculators_lose_none_of_each_others_variables),
        app_test(functions_are_shared_undone_and_saved),
        app_test(undo_is_saved_too),
        app_test(two_calculators_share_memory_and_the_tape),
        app_test(another_calculator_changes_no_mode_here_and_keeps_its_own_saved),
        app_test(undo_spares_what_another_calculator_did),
        app_test(processes_racing_each_other_lose_nothing),
        app_test(the_tape_keeps_its_newest_lines),
        app_test(a_damaged_file_is_kept_and_what_can_be_read_is_used),
        app_test(a_running_calculator_repairs_a_damaged_file_from_what_it_knows),
        app_test(a_newer_file_is_left_alone),
        app_test(a_failed_write_warns_and_is_made_up_for),
        app_test(quitting_tries_once_more),
        app_test(a_folder_that_cannot_be_made_only_warns),
        app_test(a_lock_that_is_never_given_back_only_warns),
        app_test(every_digit_and_the_arithmetic_are_saved),
        app_test(two_calculators_add_to_the_same_data),
        app_test(the_word_the_groups_and_a_tape_with_degrees_are_saved),
        app_test(so_is_the_page),
        app_test(a_fifo_in_place_of_the_file_only_warns),
        app_test(a_link_in_place_of_the_draft_is_not_followed),
        app_test(a_linked_file_stays_linked),
        app_test(the_file_starts_private_and_keeps_its_permissions),
        app_test(a_long_file_is_not_damaged),
        app_test(no_state_neither_reads_nor_writes),
        cmocka_unit_test(the_folder_follows_the_xdg_rules),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
