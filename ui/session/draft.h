// A calculation as it is being typed: the machine as it stood before, and the text since. Each
// keystroke plays all of the text afresh, so `s` can be a sine until it becomes `sqrt`.
#ifndef UI_SESSION_DRAFT_H
#define UI_SESSION_DRAFT_H

#include "calc/driver/settings.h"
#include "calc/script/runner.h"

enum { DRAFT_CAPACITY = 1000 }; // bytes

typedef struct {
    Calculator base;
    Settings
        outcome; // of the last playing, so that changes from elsewhere can be told from its own
    char text[DRAFT_CAPACITY + 1];
} Draft;

typedef struct {
    LineOutcome outcome;
    Diagnostic remark;   // its offset counts from the start of the draft's text
    bool has_shortcuts;  // so the text is no script line
    bool has_loose_ends; // the machine knows less than the text says
} DraftReport;

// Has the text start from the calculator as it stands.
void draft_start_from(Draft *draft, const Calculator *calculator);

// Makes the calculator the base with the text played on it, and keeps its settings where they have
// changed since the last playing. To finish is to press Enter after the text.
DraftReport draft_play(Draft *draft, Calculator *calculator, bool finishes,
                       const StepObserver *observer);

// Whether both the text and someone else have changed memory, so that playing it again would not do
// the same.
bool draft_is_overtaken(const Draft *draft, const Calculator *calculator);

// Takes back what the text has done to memory and modes, until it is played again.
void draft_withdraw_settings(Draft *draft, Calculator *calculator);

#endif
