// Lets the display follow the line, for as much of it as can be read and worked out quickly.
#ifndef UI_INPUT_PREVIEW_H
#define UI_INPUT_PREVIEW_H

#include "ui/session/app.h"

// Brings app_shown() up to date. Edits only mark it as stale, so a burst of typing pays once.
void preview_update(App *app);

#endif
