// All the rows of the C64's table, for the pane and the clipboard.
#ifndef UI_SESSION_TABLE_TEXT_H
#define UI_SESSION_TABLE_TEXT_H

#include "ui/session/trial.h"

// A line for each row, with a tab between x and y. The caller frees it. If the attendant stops the
// work, or memory runs out, this returns NULL.
char *table_text(const Calculator *calculator, Attendant attendant);

#endif
