// The colours of all that is not the C64's screen.
#ifndef UI_VIEW_STYLES_H
#define UI_VIEW_STYLES_H

#include "ui/session/frame.h"

static const Style STYLE_TEXT = {LIGHT_GREY, BLACK, false};
static const Style STYLE_VALUE = {WHITE, BLACK, false};
static const Style STYLE_NAME = {CYAN, BLACK, false};
static const Style STYLE_HEADING = {YELLOW, BLACK, false};
static const Style STYLE_THUMB = {LIGHT_BLUE, BLACK, false};
static const Style STYLE_PICKED = {BLACK, CYAN, true};

static const Style STYLE_TAB = {BLACK, LIGHT_GREY, false};
static const Style STYLE_OPEN_TAB = {WHITE, BLACK, true};

static const Style STYLE_HOVERED = {BLACK, LIGHT_BLUE, false};
static const Style STYLE_PRESSED = {BLACK, LIGHT_GREEN, true};

static const Style STYLE_LINE = {BLACK, WHITE, false};
static const Style STYLE_LEAD = {DARK_GREY, WHITE, false}; // what is no part of the line's text
static const Style STYLE_SELECTED = {WHITE, BLUE, true};
static const Style STYLE_CURSOR = {BLACK, LIGHT_BLUE, true};

static const Style STYLE_HINT = {LIGHT_GREY, BLUE, false};
static const Style STYLE_HINT_KEY = {WHITE, BLUE, false};
static const Style STYLE_NEWS = {BLACK, LIGHT_GREEN, true};
static const Style STYLE_WARNING = {BLACK, YELLOW, true};
static const Style STYLE_COMPLAINT = {WHITE, RED, true};

#endif
