// What the mouse does. As with any button, a click counts when it is released where it began.
#ifndef UI_SHARED_POINTER_H
#define UI_SHARED_POINTER_H

#include "ui/shared/app.h"

void pointer_handle(App *app, Mouse mouse);

// What a click would act on now.
Target pointer_hovered(const App *app);

bool pointer_is_pressing(const App *app, Target target);

#endif
