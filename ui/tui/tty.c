#include "ui/tui/tty.h"

#include <curses.h>
#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

// Reports of clicks, of motion, in decimal; of focus; and marks around pasted text.
#define REPORTS(state)                                                                             \
    "\033[?1000" state "\033[?1003" state "\033[?1006" state "\033[?1004" state "\033[?2004" state

enum { SIGNAL_LIMIT = 65 };

static const int changing_signals[] = {SIGWINCH, SIGTSTP, SIGCONT};

// What signal handlers need. ncurses is not safe to call from one.
static struct termios shell_settings;
static char farewell[256];
static volatile sig_atomic_t is_taken_over, must_suspend, has_continued;

static SCREEN *screen;
static sigset_t mask_while_waiting;
static bool takes_reports;

static const char *capability(const char *name) {
    const char *value = tigetstr(name);
    return value ? value : "";
}

static void send(const char *text) {
    fputs(text, stdout);
    fflush(stdout);
}

static int add_to_farewell(int byte) {
    size_t length = strlen(farewell);
    if (length + 1 < sizeof farewell) {
        farewell[length] = (char)byte;
    }
    return byte;
}

static void prepare_farewell(void) {
    tputs(takes_reports ? REPORTS("l") : "", 1, add_to_farewell);
    tputs(capability("sgr0"), 1, add_to_farewell);
    tputs(capability("cnorm"), 1, add_to_farewell);
    tputs(capability(*capability("rmcup") ? "rmcup" : "clear"), 1, add_to_farewell);
}

static void end_by_signal(int number) {
    if (is_taken_over) {
        ssize_t written = write(STDOUT_FILENO, farewell, strlen(farewell));
        (void)written; // the write fails after a hang-up, and nothing can be done
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &shell_settings);
    }
    signal(number, SIG_DFL);
    raise(number);
}

static void note_signal(int number) {
    if (number == SIGTSTP) {
        must_suspend = 1;
    } else if (number == SIGCONT) {
        has_continued = 1;
    }
}

// Installs a handler, unless the signal is ignored (by nohup, say) or already caught (by a
// sanitizer).
static void catch_signal(int number, void (*handler)(int)) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
        action = (struct sigaction){.sa_handler = handler};
        sigaction(number, &action, NULL);
    }
}

static bool is_harmless(int number) {
    return number == SIGCHLD || number == SIGURG || number == SIGTTIN || number == SIGTTOU;
}

// This comes before ncurses starts, which then adds no handlers of its own.
static void catch_signals(void) {
    sigset_t changes;
    sigemptyset(&changes);
    for (size_t i = 0; i < sizeof changing_signals / sizeof changing_signals[0]; i++) {
        catch_signal(changing_signals[i], note_signal);
        sigaddset(&changes, changing_signals[i]);
    }
    sigprocmask(SIG_BLOCK, &changes, &mask_while_waiting);
    for (int number = 1; number < SIGNAL_LIMIT; number++) {
        if (!is_harmless(number)) {
            catch_signal(number, end_by_signal);
        }
    }
}

static bool check_terminal(Problem *problem) {
    static const char advice[] = "Try TERM=xterm, or give the keys as in c64calc '2+3'.";
    const char *name = getenv("TERM");
    int found = 0;
    if (!isatty(STDOUT_FILENO) || tcgetattr(STDIN_FILENO, &shell_settings) != 0) {
        return problem_set(problem, "this is not a terminal. Give the keys as in c64calc '2+3'.");
    }
    if (!name || !*name) {
        return problem_set(problem, "TERM is not set. %s", advice);
    }
    if (setupterm(name, STDOUT_FILENO, &found) != OK) {
        return problem_set(problem, "TERM=%s is not a known terminal. %s", name, advice);
    }
    bool is_able = *capability("cup");
    takes_reports = strstr(capability("cup"), "\033[") != NULL; // others would print the request
    prepare_farewell();
    del_curterm(cur_term);
    return is_able || problem_set(problem, "TERM=%s cannot move its cursor. %s", name, advice);
}

static void follow_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resizeterm(size.ws_row, size.ws_col);
    }
    clearok(curscr, TRUE);
}

static void take_over(void) {
    reset_prog_mode();
    is_taken_over = 1;
    send(takes_reports ? REPORTS("h") : "");
    follow_size();
}

static void hand_back(void) {
    send(takes_reports ? REPORTS("l") : "");
    endwin();
    is_taken_over = 0;
}

bool tty_open(Problem *problem) {
    setlocale(LC_CTYPE, "");
    if (!check_terminal(problem)) {
        return false;
    }
    catch_signals();
    screen = newterm(NULL, stdout, stdin);
    if (!screen) {
        return problem_set(problem, "cannot set up the terminal that TERM names");
    }
    is_taken_over = 1;
    raw(); // or a pasted Ctrl-C would be a signal
    noecho();
    typeahead(-1);
    curs_set(0);
    def_prog_mode();
    take_over();
    return true;
}

void tty_close(void) {
    hand_back();
    delscreen(screen);
}

// Stops this process, or with 0 its whole job.
static void stop_until_continued(pid_t whom) {
    sigset_t mask;
    struct sigaction action;
    hand_back();
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &action);
    kill(whom, SIGTSTP);
    sigprocmask(SIG_SETMASK, &mask_while_waiting, &mask); // it stops here
    sigprocmask(SIG_SETMASK, &mask, NULL);
    sigaction(SIGTSTP, &action, NULL);
    must_suspend = has_continued = 0;
    take_over();
}

TtyEvent tty_wait(int patience_ms) {
    struct timespec patience = {patience_ms / 1000, patience_ms % 1000 * 1000000L};
    fd_set input;
    FD_ZERO(&input);
    FD_SET(STDIN_FILENO, &input);
    int ready = pselect(STDIN_FILENO + 1, &input, NULL, NULL, patience_ms < 0 ? NULL : &patience,
                        &mask_while_waiting);
    if (ready >= 0) {
        return ready ? TTY_READABLE : TTY_QUIET;
    }
    if (errno != EINTR) {
        return TTY_GONE;
    }
    if (must_suspend) {
        stop_until_continued(getpid());
    } else if (has_continued) {
        has_continued = 0;
        take_over();
    } else {
        follow_size();
    }
    return TTY_CHANGED;
}

// The whole job stops, so that the shell also gets the terminal back from a wrapper script.
void tty_suspend(void) {
    stop_until_continued(0);
}

void tty_copy(const char *text) {
    static const char base64[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    if (!takes_reports) {
        return;
    }
    fputs("\033]52;c;", stdout);
    for (size_t at = 0, length = strlen(text); at < length; at += 3) {
        unsigned long group = 0;
        for (size_t i = at; i < at + 3; i++) {
            group = group << 8 | (i < length ? (unsigned char)text[i] : 0);
        }
        for (size_t i = 0; i < 4; i++) {
            putchar(at + i <= length ? base64[group >> (18 - 6 * i) & 63] : '=');
        }
    }
    send("\a");
}
