// What C asks of the page's JavaScript; page/calculator.js supplies it. Texts are UTF-8.
#ifndef UI_WEB_BROWSER_H
#define UI_WEB_BROWSER_H

#include <stdbool.h>
#include <stdint.h>

#define IMPORT(name) __attribute__((import_module("browser"), import_name(#name))) browser_##name

// The browser handles events and paints while C waits for one of these.
#define WAITING(name) __attribute__((import_module("waiting"), import_name(#name))) browser_##name

// Starts a picture. The colour is 0xRRGGBB.
void IMPORT(clear)(int width, int height, uint32_t colour);

// Enlarges an RGBA image into a box of the canvas.
void IMPORT(paint)(const void *pixels, int columns, int rows, int left, int top, int width,
                   int height);

// Hands over what the picture shows as text: the line and the part of it after the cursor, what a
// screen reader is to say now, and the pane.
void IMPORT(describe)(const char *line, const char *after_cursor, const char *news,
                      const char *pane);

// Lets the browser catch up during long work. Returns false if the user has stopped that.
bool WAITING(pause)(void);

bool WAITING(copy)(const char *text);

// A turn at the saved state is one transaction. Each of these returns NULL, or the reason why it
// failed. The caller frees that, and the saved text, which is NULL if there is none.
char *WAITING(begin_turn)(char **saved, uint32_t *length);
char *WAITING(set_aside)(uint32_t *number);
char *WAITING(save)(const char *text);
void IMPORT(end_turn)(void);

#endif
