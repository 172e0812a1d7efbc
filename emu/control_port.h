// What is plugged into the two control ports: five switches and two potentiometers each.
//
// A joystick closes the switches. A 1351 mouse has its left button on FIRE and its right one on UP,
// and shows its position, modulo 64, in bits 1 to 6 of each pot.
#ifndef EMU_CONTROL_PORT_H
#define EMU_CONTROL_PORT_H

#include <stdint.h>

enum { CONTROL_PORT_1, CONTROL_PORT_2, CONTROL_PORTS };

enum {
    JOYSTICK_UP = 0x01,
    JOYSTICK_DOWN = 0x02,
    JOYSTICK_LEFT = 0x04,
    JOYSTICK_RIGHT = 0x08,
    JOYSTICK_FIRE = 0x10,
};

enum { POT_X, POT_Y, POT_OPEN = 0xFF };

typedef struct {
    uint8_t closed;  // These switches read as 0: port 1's at $DC01, and port 2's at $DC00.
    uint8_t pots[2]; // At $D419 and $D41A, while bit 6 (port 1) or 7 (port 2) of $DC00 is set.
} ControlPort;

#define EMPTY_CONTROL_PORT ((ControlPort){.pots = {POT_OPEN, POT_OPEN}})

#endif
