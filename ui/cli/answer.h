// Prints what came of a line: the display, the screen, or JSON.
#ifndef UI_CLI_ANSWER_H
#define UI_CLI_ANSWER_H

#include "calc/script/runner.h"

typedef struct {
    bool json, screen;
} AnswerStyle;

typedef struct {
    Text input;
    LineOutcome outcome;
    const Diagnostic *diagnostic; // see LineOutcome
    uint64_t cycles;
    const char *defined; // the head of the function that the line defines, or NULL
} Answer;

void answer_print(const Answer *answer, const Calculator *calculator, AnswerStyle style);

#endif
