// The colours of all that is not the C64's screen.
#ifndef UI_VIEW_STYLES_H
#define UI_VIEW_STYLES_H

#include "ui/session/frame.h"

static const Style STYLE_TEXT = {LIGHT_GREY, BLUE, false};
static const Style STYLE_VALUE = {WHITE, BLUE, false};
static const Style STYLE_NAME = {CYAN, BLUE, false};
static const Style STYLE_HEADING = {YELLOW, BLUE, false};
static const Style STYLE_FAINT = {LIGHT_BLUE, BLUE, false};
static const Style STYLE_PICKED = {BLACK, CYAN, true};

static const Style STYLE_TAB = {LIGHT_GREY, DARK_GREY, false};
static const Style STYLE_OPEN_TAB = {WHITE, BLUE, true};

static const Style STYLE_HINT = {GREY, BLACK, false};
static const Style STYLE_HINT_KEY = {WHITE, BLACK, false};
static const Style STYLE_PROMPT = {BLACK, LIGHT_GREY, false};
static const Style STYLE_CURSOR = {WHITE, BLUE, true};
static const Style STYLE_NEWS = {BLACK, LIGHT_GREEN, true};
static const Style STYLE_COMPLAINT = {WHITE, RED, true};

#endif
