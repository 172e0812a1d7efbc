// What the mouse did, as either front end reports it.
#ifndef UI_SHARED_MOUSE_H
#define UI_SHARED_MOUSE_H

typedef enum { MOUSE_MOVE, MOUSE_PRESS, MOUSE_RELEASE, MOUSE_WHEEL_UP, MOUSE_WHEEL_DOWN } MouseAct;

typedef struct {
    MouseAct act;
    int row, column; // a cell, which may be outside the frame
} Mouse;

#endif
