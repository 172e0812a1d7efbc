// All of a front end but its input and its drawing. The front end reports keys (keyboard.h), the
// mouse (pointer.h) and pasted text (paste.h), and shows the frame that view_draw() makes.
#ifndef UI_SESSION_APP_H
#define UI_SESSION_APP_H

#include "calc/driver/desktop.h"
#include "ui/session/app_options.h"
#include "ui/session/data_edits.h"
#include "ui/session/frame.h"
#include "ui/session/input_events.h"
#include "ui/session/session.h"

// Beside the keypad, PAGE_HOME shows the tape. Without room for a pane it shows the keypad, and the
// other pages cover that.
typedef enum {
    PAGE_HOME,
    PAGE_TAPE,
    PAGE_INSPECTOR,
    PAGE_HELP,
    PAGE_DATA,
    PAGE_TABLE,
    PAGE_COUNT
} Page;

enum { NO_LINE = -1 };

// While a datum is being changed, the line holds its new value.
typedef enum { DATUM_NONE, DATUM_PICKED, DATUM_CHANGING } DatumUse;

// What the line would put on the display, worked out on a copy of the calculator.
typedef struct {
    Calculator calculator;
    bool is_current, is_shown;
    bool goes_on; // from the last result
} Preview;

// Why the line was refused or ended in an error. It lasts until the text changes.
typedef struct {
    Problem cause; // empty if there is none
    size_t offset;
    bool is_mistake;
} Fault;

// As last drawn, in rows.
typedef struct {
    int top;    // of the frame
    int travel; // how far the thumb can go
    int thumb_start, thumb_length;
    int hidden; // rows of the page that are out of view
    int grip;   // where the mouse holds the thumb
} ScrollBar;

typedef struct App {
    Session session;
    Frame frame; // as last drawn

    Page page, page_under_help;
    int scroll[PAGE_COUNT]; // rows from the top; on the tape, from the bottom
    int page_rows;          // how many of them show
    ScrollBar scroll_bar;
    int picked_line; // of the tape, while the arrow keys move over it
    DatumUse datum_use;
    PickedDatum picked_datum;

    char *table; // the text of the last one, or NULL

    Preview preview;
    Fault fault;
    bool has_opened_line;  // with a colon, while letters are shortcuts
    int history_age;       // of the line: 0 for a new one, 1 for the newest in the history
    InputLine newest_line; // the new one, while an older one is shown
    int line_scroll;       // in characters
    const Key *discarded;  // the function whose result the number being clicked has replaced
    bool minus_has_zoomed; // just before the line, so it may have been meant as a sign

    Problem message; // until the next input
    bool is_complaint;
    Problem warning; // the last one about the saved state

    Mouse mouse;
    Target held; // where the mouse button went down

    int64_t lit_until_ms; // 0 if no button is lit

    // An optional callback, with its context. During a long step it draws the frame, and returns
    // false if Escape or Ctrl-C has been pressed. It keeps all other input for later.
    bool (*attend)(struct App *app, void *front_end);
    void *front_end;
    int64_t attend_at_ms;
    bool is_working;

    bool cannot_quit; // set by the web page, so that no hint offers it

    // For the front end.
    bool has_copy;    // put app_copied_text() on the clipboard, and clear this
    bool is_finished; // quit
} App;

App *app_open(const AppOptions *options, Problem *problem);
void app_close(App *app);

// The calculator to draw, to point at and to copy from: the preview's, if there is one.
const Calculator *app_shown(const App *app);
Calculator *app_screen(App *app);

// Whether a character is its key's shortcut just now, rather than text.
bool app_takes_shortcuts(const App *app);

// Takes a step of the session, and shows any complaint. Returns false if there is one.
bool app_take(App *app, Action *action, void *context);
void app_undo(App *app);
void app_redo(App *app);
void app_copy(App *app);

// The table, while the pane or the C64 shows it, and otherwise the display. It lasts until the next
// call.
const char *app_copied_text(const App *app);

// The plot or the table that keys act on, which they do while the line is empty.
ViewKind app_view_in_use(const App *app);

// To be called whenever the line's text has changed other than by a step.
void app_note_edit(App *app);

// Has the front end call app_release() in a moment.
void app_light_key(App *app);

int64_t app_now_ms(void);

// How long a front end may wait for input before it calls app_release(), or -1 for ever.
int app_patience_ms(const App *app);
void app_release(App *app);

// Shows what other calculators have saved meanwhile.
void app_refresh(App *app);

#define FORMATTED __attribute__((format(printf, 2, 3)))
void app_tell(App *app, const char *format, ...) FORMATTED;
void app_complain(App *app, const char *format, ...) FORMATTED;
void app_clear_message(App *app);

// What the pane shows; PAGE_HOME if there is no pane.
Page app_page_shown(const App *app);
void app_show_page(App *app, Page page);

// Whether the pane has a tab for it: the data and a table have one while there are any.
bool app_has_page(const App *app, Page page);

// Moves the pane's text so that later rows come into view, or earlier ones if negative.
void app_scroll(App *app, int rows);
void app_scroll_to(App *app, int first_row);

Target app_under_mouse(const App *app);

// Tells the C64 where the mouse is. Returns the key that this chose, or NULL.
const Key *app_point(App *app);

// The same, for a machine whose pointer may be out of date.
void app_point_again(App *app);

// What a click would act on now.
Target app_hovered(const App *app);

bool app_is_pressing(const App *app, Target target);

#endif
