// The foot of the frame: the hint line, and over it any message that is too long for it.
#ifndef UI_VIEW_FOOTER_H
#define UI_VIEW_FOOTER_H

#include "ui/session/app.h"

typedef struct {
    Problem words; // empty if there is nothing to say
    Style style;
} Message;

Message footer_message(const App *app);

// The first row that the message takes in the pane's columns. In a frame too short for it it is
// negative.
int footer_top(const App *app);

void footer_draw(App *app);

#endif
