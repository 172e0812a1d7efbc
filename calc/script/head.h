// The head of a function's definition, such as vol(r; h).
#ifndef CALC_SCRIPT_HEAD_H
#define CALC_SCRIPT_HEAD_H

#include "calc/driver/variables.h"
#include "calc/script/text.h"

// A spreadsheet's `rate` has one more than the user's functions may.
enum { MOST_USERS_PARAMETERS = 5, MOST_PARAMETERS = 6 };

typedef struct {
    Text name;
    Text parameters[MOST_PARAMETERS];
    size_t count; // may be more than there is room for
} Head;

// Takes a head and its = off the text, if that is how it starts.
bool head_take(Text *rest, Head *head);

Head head_of_definition(const Definition *definition);

typedef struct {
    char text[(MOST_PARAMETERS + 1) * (sizeof(Name) + 2)];
} HeadText;

HeadText head_text(const Head *head);

// The text starts with a head, and has at most LONGEST_DEFINITION bytes.
Definition definition_of(Text text);

#endif
