// Puts calculations into the history, as text that gives the same result at the prompt. These are
// for use during a step.
#ifndef UI_SESSION_REMEMBER_H
#define UI_SESSION_REMEMBER_H

#include "ui/session/session.h"

void remember_expression(Session *session);
void remember_draft(Session *session);
void remember_unfinished(Session *session);

#endif
