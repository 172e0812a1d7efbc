#include "ui/state/history.h"

#include <string.h>

HistoryLine *history_add(History *history, const char *text) {
    const size_t length = strlen(text);
    if (length == 0 || length >= sizeof history->lines[0].text ||
        (history->count > 0 && strcmp(history->lines[history->count - 1].text, text) == 0)) {
        return NULL;
    }
    if (history->count == HISTORY_CAPACITY) {
        memmove(&history->lines[0], &history->lines[1],
                (size_t)--history->count * sizeof(HistoryLine));
    }
    HistoryLine *line = &history->lines[history->count++];
    memcpy(line->text, text, length + 1);
    line->is_saved = false;
    return line;
}
