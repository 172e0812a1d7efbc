// The pages of the pane.
#ifndef UI_SHARED_VIEW_PAGES_H
#define UI_SHARED_VIEW_PAGES_H

#include "ui/shared/app.h"
#include "ui/shared/view/sheet.h"

typedef void PageWriter(Sheet *sheet, const App *app);

PageWriter write_tape, write_inspector, write_help;

#endif
