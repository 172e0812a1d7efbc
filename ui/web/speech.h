// The frame as text, for a screen reader, which cannot read a canvas.
#ifndef UI_WEB_SPEECH_H
#define UI_WEB_SPEECH_H

#include "ui/session/app.h"

// What to say whenever it changes: a result, an error, a message or the chosen item of a menu. It
// is empty while a formula is being typed.
Problem speech_news(const App *app);

// The pane's rows, as last drawn. The text lasts until the next call.
const char *speech_pane(const App *app);

#endif
