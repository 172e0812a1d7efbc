// The `:` prompt, which runs a line of the script language.
#ifndef UI_INPUT_PROMPT_H
#define UI_INPUT_PROMPT_H

#include "ui/session/app.h"

// Opens it, unless the colon can only be a part of the formula being typed. That text moves into
// it, unless the calculator has taken all of it in.
void prompt_take_colon(App *app);

// Opens it on the formula being typed, with the cursor one place back. Returns false without one.
bool prompt_edit_typing(App *app);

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
