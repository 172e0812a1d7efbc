// The OS's pointer and menus. The 6502 finds what is under the pointer, lights it and says which
// key was chosen, but leaves pressing that key to the caller.
#ifndef CALC_DRIVER_DESKTOP_H
#define CALC_DRIVER_DESKTOP_H

#include "calc/driver/calculator.h"

// Small buttons share the row between them, so heights are in half rows.
typedef struct {
    uint8_t column, half_row;
    bool is_down;
} Pointer;

enum { OFF_SCREEN = UINT8_MAX }; // for either

// Each returns the key that was chosen, or NULL. Do not press KEY_QUIT: it exits to BASIC.
const Key *desktop_point(Calculator *calculator, Pointer pointer);

// The bit that KEY_FLIP flips. A click on a bit selects it and chooses that key.
int desktop_clicked_bit(const Calculator *calculator);
void desktop_click_bit(Calculator *calculator, int bit);

// Only for an open menu. Arrows, Space and Escape come as the codes of their keys, and a
// capital letter goes to the item that begins with it.
const Key *desktop_type_in_menu(Calculator *calculator, uint8_t code);

// No key can be pressed while a menu is open.
void desktop_toggle_menus(Calculator *calculator);
void desktop_close_menu(Calculator *calculator);
bool desktop_has_open_menu(const Calculator *calculator);

// The row of the selected item, or 0.
int desktop_menu_row(const Calculator *calculator);

// The key that the status bar explains, or NULL.
const Key *desktop_explained_key(const Calculator *calculator);

#endif
