// The pages of the pane.
#ifndef UI_VIEW_PAGES_H
#define UI_VIEW_PAGES_H

#include "ui/session/app.h"
#include "ui/view/sheet.h"

typedef void PageWriter(Sheet *sheet, const App *app);

PageWriter write_tape, write_data, write_inspector, write_help, write_table;

#endif
