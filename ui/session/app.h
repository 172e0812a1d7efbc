// All of a front end but its input and its drawing. The front end reports keys (keyboard.h), the
// mouse (pointer.h) and pasted text (paste.h), and shows the frame that view_draw() makes.
#ifndef UI_SESSION_APP_H
#define UI_SESSION_APP_H

#include "ui/session/app_options.h"
#include "ui/session/editor.h"
#include "ui/session/frame.h"
#include "ui/session/input_events.h"
#include "ui/session/session.h"

// Beside the keypad, PAGE_HOME shows the tape. Without room for a pane it shows the keypad, and the
// other pages cover that.
typedef enum { PAGE_HOME, PAGE_TAPE, PAGE_INSPECTOR, PAGE_HELP, PAGE_COUNT } Page;

enum { NO_LINE = -1, NO_MISTAKE = -1 };

// A command's letter, while it may yet turn out to start a word.
typedef struct {
    uint32_t letter; // 0 if there is none
    int64_t until_ms;
    bool has_undone, has_blank;
    bool starts_calculation; // or ends a word that does
    bool may_be_operand;     // so that an operator after it makes it a name
    char digits[4];          // typed since, as in u2
} HeldLetter;

enum { WORD_PATIENCE_MS = 1000 };

// As last drawn, in rows.
typedef struct {
    int top;    // of the frame
    int travel; // how far the thumb can go
    int thumb_start, thumb_length;
    int hidden; // of the page
    int grip;   // where the mouse holds the thumb
} ScrollBar;

typedef struct App {
    Session session;
    HeldLetter held_letter;
    bool repeats_undo;   // the u at hand follows another
    int64_t typed_at_ms; // the last character
    Frame frame;         // as last drawn

    Page page, page_under_help;
    int scroll[PAGE_COUNT]; // rows from the top; on the tape, from the bottom
    int page_rows;          // how many of them show
    ScrollBar scroll_bar;
    int picked_line; // of the tape, while the arrow keys move over it

    bool is_prompting;
    bool may_continue;    // the prompt's line is new, rather than an earlier calculation
    bool follows_operand; // that was typed, so the prompt's colon may be meant to divide
    Editor editor;
    int mistake; // where in the prompt's line

    Problem message; // until the next input
    bool is_complaint;
    Problem warning; // the last one about the saved state

    Mouse mouse;
    Target held; // where the mouse button went down

    int64_t lit_until_ms; // 0 if no button is lit

    // The front end may set these, for a long step to show its progress.
    void (*show)(struct App *app, void *front_end);
    void *front_end;

    // For the front end.
    bool has_copy;    // put the display's text on the clipboard, and clear this
    bool is_finished; // quit
} App;

App *app_open(const AppOptions *options, Problem *problem);
void app_close(App *app);

bool app_press(App *app, const Key *key);
bool app_undo(App *app);
bool app_redo(App *app);
void app_copy(App *app);
void app_clear_tape(App *app);

int64_t app_now_ms(void);

// How long a front end may wait for input before it calls app_release(), or -1 for ever.
int app_patience_ms(const App *app);
void app_release(App *app);

// Shows what other calculators have saved meanwhile.
void app_refresh(App *app);

// Follows each step of the session, and passes on whether that worked.
bool app_report(App *app, bool has_worked, const Problem *why);

// Shows the warning about the line just run, if there is one.
void app_tell_warning(App *app);

void app_tell(App *app, const char *text);
void app_complain(App *app, const char *text);
void app_clear_message(App *app);

// What the pane shows; PAGE_HOME if there is no pane.
Page app_page_shown(const App *app);
void app_show_page(App *app, Page page);

// Moves the pane's text so that later rows come into view, or earlier ones if negative.
void app_scroll(App *app, int rows);
void app_scroll_to(App *app, int first_row);

Target app_under_mouse(const App *app);

// Tells the C64 where the mouse is. Returns the key that this chose, or NULL.
const Key *app_point(App *app);

// What a click would act on now.
Target app_hovered(const App *app);

bool app_is_pressing(const App *app, Target target);

#endif
