#include "ui/session/undo.h"

#include <stdlib.h>
#include <string.h>

bool undo_push(UndoStack *stack, const Calculator *before, const Calculator *after,
               const Tape *lines) {
    size_t size_of_lines = (size_t)lines->count * sizeof(TapeLine);
    UndoStep *step = malloc(sizeof(UndoStep) + size_of_lines);
    if (!step) {
        return false;
    }
    step->before = *before;
    step->after = settings_read(after);
    step->line_count = lines->count;
    memcpy(step->lines, lines->lines, size_of_lines);

    free(stack->steps[stack->next]);
    stack->steps[stack->next] = step;
    stack->next = (stack->next + 1) % UNDO_DEPTH;
    return true;
}

UndoStep *undo_pop(UndoStack *stack) {
    stack->next = (stack->next + UNDO_DEPTH - 1) % UNDO_DEPTH;
    UndoStep *step = stack->steps[stack->next];
    stack->steps[stack->next] = NULL;
    return step;
}

void undo_clear(UndoStack *stack) {
    for (int i = 0; i < UNDO_DEPTH; i++) {
        free(undo_pop(stack));
    }
}
