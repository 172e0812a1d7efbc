#include "ui/input/paste.h"

#include <string.h>

#include "ui/input/prompt.h"
#include "ui/input/typing.h"

static bool is_among(char byte, const char *bytes) {
    return byte && strchr(bytes, byte);
}

static Text trimmed(Text text, const char *bytes) {
    while (text.start < text.end && is_among(text.start[0], bytes)) {
        text.start++;
    }
    while (text.start < text.end && is_among(text.end[-1], bytes)) {
        text.end--;
    }
    return text;
}

static const char *objection_to(Text text) {
    if (text_length(text) == 0) {
        return "there is no text";
    }
    for (int32_t character = 0; (character = text_take(&text)) != NO_CHARACTER;) {
        if (character == '\n' || character == '\r') {
            return "it has more than one line";
        }
        if (character == BROKEN_CHARACTER) {
            return "it is not UTF-8 text";
        }
        if ((character < ' ' && character != '\t') || (character >= 0x7F && character < 0xA0)) {
            return "it holds a control code";
        }
    }
    return NULL;
}

void paste_handle(App *app, Text text) {
    app_clear_message(app);
    app->held_letter.letter = 0;
    Text line = trimmed(text, " \t\r\n");
    const char *objection =
        text_length(text) > LONGEST_PASTE ? "it is too long" : objection_to(line);
    Problem why;
    if (objection) {
        problem_set(&why, "Not pasted: %s", objection);
        app_complain(app, why.text);
    } else if (app->is_prompting) {
        prompt_insert(app, trimmed(text, "\r\n"));
    } else if (typing_can_pause(app) &&
               app_report(app, session_paste(&app->session, line, &why), &why)) {
        app_tell_warning(app);
    }
}
