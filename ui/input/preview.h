// The preview: the display follows the line, for as much of it as can be parsed and calculated
// quickly.
#ifndef UI_INPUT_PREVIEW_H
#define UI_INPUT_PREVIEW_H

#include "ui/session/app.h"

// Brings app_shown() up to date. Edits only mark it as stale, so a burst of typing costs one
// update.
void preview_update(App *app);

#endif
