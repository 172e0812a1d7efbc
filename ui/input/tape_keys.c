#include "ui/input/tape_keys.h"

#include "ui/input/keypad.h"
#include "ui/input/typing.h"

enum { LINES_PER_PAGE = 8 };

static void pick(App *app, int line) {
    const int last = app->session.sync.tape.count - 1;
    line = line < 0 ? 0 : line;
    app->picked_line = line > last ? last : line;
}

void tape_keys_start_picking(App *app) {
    app_refresh(app);
    pick(app, TAPE_CAPACITY);
    if (app->picked_line == NO_LINE) {
        app_complain(app, "The tape is empty");
    }
}

void tape_keys_recall(App *app, int line) {
    const Tape *tape = &app->session.sync.tape;
    if (line < tape->count && results_is_definition(&tape->lines[line])) {
        const ExpressionText definition = tape->lines[line].calculation; // a step may move the tape
        typing_insert(app, text_of(definition.text), false);
    } else if (line < tape->count) {
        keypad_recall(app, tape->lines[line].value);
    }
}

static StepEffect delete_all(Trial *trial, void *context, Problem *why) {
    (void)context;
    trial->results.removed = *trial->results.tape;
    if (trial->results.removed.count == 0) {
        problem_set(why, "The tape is empty");
        return STEP_DROPPED;
    }
    return STEP_MAJOR;
}

void tape_keys_clear(App *app) {
    if (app_take(app, delete_all, NULL) && app->message.text[0] == '\0') {
        app_tell(app, "Tape cleared; Alt-u undoes");
    }
}

typedef struct {
    int index;
    TapeLine line;
} Picked;

// The later lines come off and go on again, so that undo puts this one back in its place.
static StepEffect delete_line(Trial *trial, void *context, Problem *why) {
    const Picked *picked = context;
    const Tape *tape = trial->results.tape;
    const int count = tape->count - picked->index;
    if (count <= 0 || !tape_lines_match(&tape->lines[picked->index], &picked->line)) {
        problem_set(why, "Another calculator has changed the tape; pick the line again");
        return STEP_DROPPED;
    }
    tape_fill(&trial->results.removed, &tape->lines[picked->index], count);
    tape_fill(&trial->results.added, &tape->lines[picked->index + 1], count - 1);
    return STEP_MAJOR;
}

bool tape_keys_handle(App *app, Keystroke stroke) {
    const int line = app->picked_line;
    switch (stroke) {
    case STROKE_UP: pick(app, line - 1); return true;
    case STROKE_DOWN: pick(app, line + 1); return true;
    case STROKE_PAGE_UP: pick(app, line - LINES_PER_PAGE); return true;
    case STROKE_PAGE_DOWN: pick(app, line + LINES_PER_PAGE); return true;
    case STROKE_HOME: pick(app, 0); return true;
    case STROKE_END: pick(app, TAPE_CAPACITY); return true;
    case WITH_ALT | STROKE_DELETE: tape_keys_clear(app); return true;
    case STROKE_DELETE:
        if (app_take(app, delete_line, &(Picked){line, app->session.sync.tape.lines[line]})) {
            pick(app, line);
        }
        return true;
    case ' ':
    case STROKE_ENTER: tape_keys_recall(app, line); return true;
    default:
        app->picked_line = NO_LINE;
        app->scroll[PAGE_TAPE] = 0;
        return stroke == STROKE_ESCAPE;
    }
}
