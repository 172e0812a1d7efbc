// The input line, drawn over the panel's row for the calculation.
#ifndef UI_VIEW_LINE_FIELD_H
#define UI_VIEW_LINE_FIELD_H

#include "ui/session/app.h"

// Call this for each row of the screen after drawing it, with the row's place in the frame.
void line_field_draw(App *app, int screen_row, int frame_row);

#endif
