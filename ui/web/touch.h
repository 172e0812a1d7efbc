// A finger is a mouse that scrolls the pane by dragging it, and that leaves when it is lifted.
#ifndef UI_WEB_TOUCH_H
#define UI_WEB_TOUCH_H

#include "ui/web/surface.h"

typedef struct {
    bool is_on_pane;
    int y; // up to which its movement has scrolled the pane
} Finger;

void touch_handle(Finger *finger, const Surface *surface, App *app, MouseAct act, int x, int y);

// Whether a tap there is on the line or next to it, and so asks for the soft keyboard.
bool touch_is_on_line(const Surface *surface, const App *app, int x, int y);

#endif
