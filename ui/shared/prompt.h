// The `:` prompt, which runs a line of the script language.
#ifndef UI_SHARED_PROMPT_H
#define UI_SHARED_PROMPT_H

#include "ui/shared/app.h"

void prompt_handle(App *app, Keystroke stroke);

// Its line goes to the history.
void prompt_close(App *app);

// Inserts all of the text at the cursor, or none of it.
void prompt_insert(App *app, Text text);
void prompt_insert_number(App *app, const DisplayText *number);

#endif
