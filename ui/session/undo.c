#include "ui/session/undo.h"

#include <stdlib.h>
#include <string.h>

UndoStep *undo_push(UndoStack *stack, const Tape *removed, const Tape *added) {
    const size_t removed_size = (size_t)removed->count * sizeof(TapeLine);
    const size_t added_size = (size_t)added->count * sizeof(TapeLine);
    UndoStep *step = malloc(sizeof(UndoStep) + removed_size + added_size);
    if (!step) {
        return NULL;
    }
    step->removed_count = removed->count;
    step->added_count = added->count;
    memcpy(step->lines, removed->lines, removed_size);
    memcpy(&step->lines[removed->count], added->lines, added_size);

    free(stack->steps[stack->next]);
    stack->steps[stack->next] = step;
    stack->next = (stack->next + 1) % UNDO_DEPTH;
    return step;
}

UndoStep *undo_newest(const UndoStack *stack) {
    return stack->steps[(stack->next + UNDO_DEPTH - 1) % UNDO_DEPTH];
}

void undo_drop_newest(UndoStack *stack) {
    stack->next = (stack->next + UNDO_DEPTH - 1) % UNDO_DEPTH;
    free(stack->steps[stack->next]);
    stack->steps[stack->next] = NULL;
}

void undo_clear(UndoStack *stack) {
    for (int i = 0; i < UNDO_DEPTH; i++) {
        undo_drop_newest(stack);
    }
}
