// The keys that do not come as text. Characters do, which leaves the layout to the browser.
#ifndef UI_WEB_KEYMAP_H
#define UI_WEB_KEYMAP_H

#include "ui/session/input_events.h"

// The name is a character or the DOM's name for a key, perhaps after "Alt-" or "Ctrl-". Gives
// STROKE_NONE for a key that is left to the browser.
Keystroke keymap_stroke(const char *name);

#endif
