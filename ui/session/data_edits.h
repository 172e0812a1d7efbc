// Steps that change or delete one datum of the list. The C64 works the totals out anew.
#ifndef UI_SESSION_DATA_EDITS_H
#define UI_SESSION_DATA_EDITS_H

#include "calc/driver/data_list.h"
#include "ui/session/trial.h"

// A datum by its place, and as it was when it was picked.
typedef struct {
    int index;
    Datum datum;
} PickedDatum;

typedef struct {
    PickedDatum picked;
    InputLine line; // the new datum: `x`, or `x; y`
} DatumChange;

// Actions on a DatumChange and on a PickedDatum.
StepEffect data_edit_change(Trial *trial, void *change, Problem *why);
StepEffect data_edit_delete(Trial *trial, void *picked, Problem *why);

#endif
