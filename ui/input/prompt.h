// The `:` prompt, which runs a line of the script language.
#ifndef UI_INPUT_PROMPT_H
#define UI_INPUT_PROMPT_H

#include "ui/session/app.h"

// What has been typed moves into it, unless the calculator has taken all of that in.
void prompt_open(App *app);

// Opens it on the last calculation. Returns false if there has been none.
bool prompt_open_last(App *app);

void prompt_handle(App *app, Keystroke stroke);

// Its line goes to the history.
void prompt_close(App *app);

// Inserts all of the text at the cursor, or none of it.
void prompt_insert(App *app, Text text);

// Brings a result from the tape into the open prompt, or else enters it as the next operand.
void prompt_recall(App *app, int tape_line);

#endif
