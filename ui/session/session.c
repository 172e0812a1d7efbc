#include "ui/session/session.h"

#include <string.h>

#include "calc/driver/viewer.h"

#include "calc/driver/desktop.h"
#include "ui/state/merge.h"

// A step of fewer cycles is run again if another calculator changed memory meanwhile, so that
// neither of two m+ is lost. A longer one merges its changes with the other's.
enum { SHORT_WORK = 100000000 };

static void end_turn(Session *session) {
    state_sync_end_turn(&session->sync, &session->calculator);
    if (session->sync.folder.trouble.text[0] != '\0') {
        session->trouble = session->sync.folder.trouble;
    }
}

bool session_open(Session *session, const RomSet *roms, uint32_t seed, const char *folder,
                  Problem *why) {
    if (!calculator_start(&session->calculator, roms, why)) {
        return false;
    }
    calculator_seed(&session->calculator, seed);
    if (!state_sync_open(&session->sync, folder, &session->calculator)) {
        *why = session->calculator.failure;
        return false;
    }
    session->trouble = session->sync.folder.trouble;
    call_log_start(&session->call_log, &session->calculator.machine);
    return true;
}

void session_close(Session *session) {
    undo_clear(&session->undo);
    undo_clear(&session->redo);
}

void session_remember(Session *session, const char *text) {
    state_sync_begin_turn(&session->sync, &session->calculator);
    state_sync_remember(&session->sync, text);
    end_turn(session);
}

void session_refresh(Session *session) {
    session_remember(session, "");
}

static StepEffect work_out(Session *session, Action *action, void *context, Problem *why) {
    Trial *trial = &session->trial;
    CallLog *log = &session->call_log;
    trial->calculator = session->calculator;
    trial->line = session->line;
    results_start(&trial->results, &session->sync.tape);
    trial->remembered.text[0] = why->text[0] = '\0';
    trial->cause = NULL;
    trial->attendant = session->attendant;
    trial->is_stopped = false;
    trial_watch_work(trial);

    call_log_start(log, &trial->calculator.machine);
    calculator_trace(&trial->calculator, call_log_note_call, log);
    trial->calculator.tracer.calls_to_describe = MOST_CALLS_KEPT;
    const StepEffect effect = action(trial, context, why);
    calculator_trace(&trial->calculator, NULL, NULL);
    if (viewer_kind(&trial->calculator) != VIEW_NOTHING) {
        trial->results.added.count = 0; // a plot or a table has no value for the tape
    }
    if (trial->cause != NULL) {
        log->cause = trial->cause;
        log->cycles =
            calculator_cycles(&trial->calculator) - calculator_cycles(&session->calculator);
    }
    if (trial->is_stopped || trial->calculator.has_failed) {
        problem_set(why, "Nothing changed: %s",
                    trial->is_stopped ? "?BREAK" : trial->calculator.failure.text);
        return STEP_DROPPED;
    }
    return effect;
}

// Commits the trial. The saved state must be locked.
static bool keep(Session *session, StepEffect effect, UndoStack *stack) {
    const Trial *trial = &session->trial;
    if (effect != STEP_MINOR) {
        UndoStep *step = undo_push(stack, &trial->results.removed, &trial->results.added);
        if (step == NULL) {
            return false;
        }
        step->effect = effect;
        step->calculator = session->calculator;
        step->line = session->line;
        step->after = settings_read(&trial->calculator);
        session->line = session->settled_line = trial->line;
    }
    session->calculator = trial->calculator;
    state_sync_replace_lines(&session->sync, &trial->results.removed, &trial->results.added);
    state_sync_remember(&session->sync, trial->remembered.text);
    return true;
}

// The lock is held only to read the saved state before the work, and to save after it.
static StepEffect take(Session *session, Action *action, void *context, UndoStack *stack,
                       Problem *why) {
    desktop_close_menu(&session->calculator);
    for (session_refresh(session);; end_turn(session)) {
        const Settings before = settings_read(&session->calculator);
        StepEffect effect = work_out(session, action, context, why);
        if (effect == STEP_DROPPED) {
            return effect;
        }
        state_sync_begin_turn(&session->sync, &session->calculator);
        const Settings present = settings_read(&session->calculator);
        Settings merged = before;
        if (merge_memory_changes(&merged, &before, &present)) {
            if (session->call_log.cycles < SHORT_WORK) {
                continue;
            }
            const Settings after = settings_read(&session->trial.calculator);
            merge_all_changes(&merged, &before, &after);
            settings_write(&session->trial.calculator, &merged);
        }
        if (!keep(session, effect, stack)) {
            problem_set(why, "Nothing changed: out of memory");
            effect = STEP_DROPPED;
        }
        end_turn(session);
        return effect;
    }
}

bool session_take(Session *session, Action *action, void *context, Problem *why) {
    if (take(session, action, context, &session->undo, why) > STEP_MINOR) {
        undo_clear(&session->redo);
    }
    return why->text[0] == '\0';
}

static StepEffect reverse(Trial *trial, void *context, Problem *why) {
    (void)why;
    const UndoStep *step = context;

    // What has changed since the step is another calculator's doing, and stays.
    const Settings present = settings_read(&trial->calculator);
    Settings settings = settings_read(&step->calculator);
    merge_all_changes(&settings, &step->after, &present);
    trial->calculator = step->calculator;
    settings_write(&trial->calculator, &settings);
    calculator_release(&trial->calculator);

    trial->line = step->line;
    tape_fill(&trial->results.removed, &step->lines[step->removed_count], step->added_count);
    tape_fill(&trial->results.added, step->lines, step->removed_count);
    return step->effect;
}

static bool reverse_newest(Session *session, UndoStack *from, UndoStack *to, Problem *why) {
    UndoStep *step = undo_newest(from);
    if (step == NULL) {
        return problem_set(why, "Nothing to %s", from == &session->undo ? "undo" : "redo");
    }
    if (take(session, reverse, step, to, why) == STEP_DROPPED) {
        return false;
    }
    undo_drop_newest(from);
    return true;
}

static StepEffect restore_line(Trial *trial, void *line, Problem *why) {
    (void)why;
    trial->line = *(InputLine *)line;
    return STEP_MAJOR;
}

bool session_undo(Session *session, Problem *why) {
    if (strcmp(session->line.text, session->settled_line.text) != 0) {
        return take(session, restore_line, &session->settled_line, &session->redo, why) !=
               STEP_DROPPED;
    }
    return reverse_newest(session, &session->undo, &session->redo, why);
}

bool session_redo(Session *session, Problem *why) {
    return reverse_newest(session, &session->redo, &session->undo, why);
}
