// The keys that do not come as text. Characters do, which leaves the layout to the desktop.
#ifndef UI_SDL_KEYMAP_H
#define UI_SDL_KEYMAP_H

#include <SDL.h>
#include <stdbool.h>

#include "ui/session/input_events.h"

// STROKE_NONE for a key that types a character. Any key that pastes gives CONTROL('V'). The
// character is the text that follows the key, or 0.
Keystroke keymap_stroke(SDL_Keysym key, uint32_t character);

// Whether Ctrl or the like is held, so that the key is not meant to type anything.
bool keymap_is_command(SDL_Keysym key);

// Whether text follows the key, unless it is a dead one.
bool keymap_is_for_text(SDL_Keysym key);

#endif
